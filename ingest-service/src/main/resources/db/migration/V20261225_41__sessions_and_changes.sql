-- People who are signed in to the dashboard. moderates is what Twitch said at confirmed_at, as channel ids.
CREATE TABLE sessions (
    id           text PRIMARY KEY,
    user_id      text        NOT NULL,
    login        text        NOT NULL,
    sealed       bytea       NOT NULL,
    moderates    text[]      NOT NULL,
    confirmed_at timestamptz NOT NULL,
    asked_at     timestamptz NOT NULL,
    expires_at   timestamptz NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (user_id);

-- One-time links that sign the operator in, by the SHA-256 of their codes.
CREATE TABLE sign_in_links (
    fingerprint text PRIMARY KEY,
    expires_at  timestamptz NOT NULL
);

CREATE FUNCTION channel_json(channel channels) RETURNS jsonb LANGUAGE sql AS $$
    SELECT jsonb_build_object('prefix', channel.prefix, 'timeZone', channel.time_zone, 'enabled', channel.enabled,
                              'language', channel.language)
    WHERE channel.version <> channel.last_deleted_version
$$;

-- One row holds several settings. OLD is null for an insert.
CREATE FUNCTION log_channel() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    IF channel_json(OLD) IS DISTINCT FROM channel_json(NEW) THEN
        PERFORM note_change(NEW.id, 'channel', channel_json(OLD), channel_json(NEW));
    END IF;
    IF channel_json(OLD) IS NOT NULL AND OLD.bot_login <> NEW.bot_login THEN
        PERFORM note_change(NEW.id, 'account', to_jsonb(OLD.bot_login), to_jsonb(NEW.bot_login));
    END IF;
    PERFORM note_change(NEW.id, 'modules/' || key, was.value, becomes.value)
    FROM jsonb_each(OLD.switches::jsonb -> 'modules') was FULL JOIN jsonb_each(NEW.switches::jsonb -> 'modules') becomes USING (key)
    WHERE was.value IS DISTINCT FROM becomes.value;
    PERFORM note_change(NEW.id, 'strings/' || key, was.value, becomes.value)
    FROM jsonb_each(OLD.strings::jsonb) was FULL JOIN jsonb_each(NEW.strings::jsonb) becomes USING (key)
    WHERE was.value IS DISTINCT FROM becomes.value;
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR UPDATE ON channels FOR EACH ROW EXECUTE FUNCTION log_channel();

CREATE FUNCTION log_token() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    token api_tokens := coalesce(NEW, OLD);
    shown jsonb := jsonb_build_object('name', token.name, 'level', lower(token.level), 'relaysChat', token.relays_chat);
BEGIN
    PERFORM note_change(token.channel_id, 'tokens/' || token.id, CASE TG_OP WHEN 'DELETE' THEN shown END,
                        CASE TG_OP WHEN 'INSERT' THEN shown END, token.level);
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR DELETE ON api_tokens FOR EACH ROW EXECUTE FUNCTION log_token();

CREATE FUNCTION log_transport() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    PERFORM note_change(coalesce(NEW.channel_id, OLD.channel_id), 'transport',
                        CASE WHEN OLD.channel_id IS NOT NULL THEN '"irc"'::jsonb END,
                        CASE WHEN NEW.channel_id IS NOT NULL THEN '"irc"'::jsonb END);
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON irc_choices FOR EACH ROW EXECUTE FUNCTION log_transport();
