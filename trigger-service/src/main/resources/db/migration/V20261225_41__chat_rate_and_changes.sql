-- Soft, like line_counts. slot is the minute's number modulo 180, so a channel's rows are reused and never pile up.
CREATE TABLE chat_minutes (
    channel_id text        NOT NULL,
    slot       integer     NOT NULL,
    minute     timestamptz NOT NULL,
    lines      bigint      NOT NULL,
    PRIMARY KEY (channel_id, slot)
);

-- In each of these, OLD is null for an insert and NEW for a deletion.
CREATE FUNCTION log_item() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    holds_sql boolean := 'query' IN (OLD.body #>> '{on,type}', NEW.body #>> '{on,type}');
BEGIN
    PERFORM note_change(coalesce(NEW.channel_id, OLD.channel_id),
                        coalesce(NEW.kind, OLD.kind) || 's/' || coalesce(NEW.name, OLD.name), OLD.body, NEW.body,
                        CASE WHEN holds_sql THEN 'OPERATOR' ELSE 'MODERATOR' END);
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON items FOR EACH ROW EXECUTE FUNCTION log_item();

-- Takes the start of the setting's route, the column that ends it or '', and the column that holds its JSON.
CREATE FUNCTION log_body() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    stored jsonb := coalesce(to_jsonb(NEW), to_jsonb(OLD));
BEGIN
    PERFORM note_change(stored ->> 'channel_id', TG_ARGV[0] || coalesce(stored ->> TG_ARGV[1], ''),
                        (to_jsonb(OLD) ->> TG_ARGV[2])::jsonb, (to_jsonb(NEW) ->> TG_ARGV[2])::jsonb);
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON filters
    FOR EACH ROW EXECUTE FUNCTION log_body('filters/', 'name', 'body');
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON filter_settings
    FOR EACH ROW EXECUTE FUNCTION log_body('filter-settings', '', 'body');
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON overrides
    FOR EACH ROW EXECUTE FUNCTION log_body('built-ins/', 'command', 'body');
CREATE TRIGGER log AFTER INSERT OR UPDATE ON memory
    FOR EACH ROW WHEN (NEW.part = 'modes') EXECUTE FUNCTION log_body('modes', '', 'body');
-- Counting in chat is a counter's use, and no edit.
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON counter_values
    FOR EACH ROW WHEN (current_setting('hotsauce.via', true) IN ('api', 'dashboard'))
    EXECUTE FUNCTION log_body('counters/', 'name', 'value');

CREATE FUNCTION log_person() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    PERFORM note_change(coalesce(NEW.channel_id, OLD.channel_id),
                        coalesce(NEW.list, OLD.list) || '/' || coalesce(NEW.login, OLD.login),
                        to_jsonb(OLD.login), to_jsonb(NEW.login));
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON people FOR EACH ROW EXECUTE FUNCTION log_person();
