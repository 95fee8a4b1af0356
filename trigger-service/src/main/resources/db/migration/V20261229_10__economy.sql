CREATE TABLE economy_settings (
    channel_id text PRIMARY KEY,
    body       text NOT NULL
);
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON economy_settings
    FOR EACH ROW EXECUTE FUNCTION log_body('economy-settings', '', 'body');
