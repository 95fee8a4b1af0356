CREATE INDEX accounts_by_balance ON accounts (channel_id, balance, account) WHERE balance > 0 AND account LIKE 'viewer:%';

-- Who made an adjustment. It is null for a round's transfers.
ALTER TABLE transfers ADD author text;

-- What Twitch last called those who were shown on a leaderboard. login is null for an account that is gone.
CREATE TABLE viewer_names (
    viewer_id    text PRIMARY KEY,
    login        text,
    display_name text,
    checked_at   timestamptz NOT NULL
);

CREATE FUNCTION points_settings_json(settings points_settings) RETURNS jsonb LANGUAGE sql AS $$
    SELECT jsonb_build_object('answerInChat', coalesce(settings.answer_in_chat, false),
                              'answerDuringRounds', coalesce(settings.answer_during_rounds, false))
$$;

CREATE FUNCTION log_points_settings() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    PERFORM note_change(coalesce(NEW.channel_id, OLD.channel_id), 'points-settings',
                        points_settings_json(OLD), points_settings_json(NEW));
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON points_settings
    FOR EACH ROW EXECUTE FUNCTION log_points_settings();
