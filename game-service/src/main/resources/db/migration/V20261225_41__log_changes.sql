CREATE FUNCTION game_settings_json(settings game_settings) RETURNS jsonb LANGUAGE sql AS $$
    SELECT nullif(jsonb_strip_nulls(jsonb_build_object(
        'joinSeconds', settings.join_seconds, 'minSeconds', settings.min_seconds, 'maxSeconds', settings.max_seconds,
        'timeoutSeconds', settings.timeout_seconds, 'cooldownSeconds', settings.cooldown_seconds,
        'baseReward', settings.base_reward)), '{}')
$$;

CREATE FUNCTION log_game_settings() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    PERFORM note_change(coalesce(NEW.channel_id, OLD.channel_id), 'game/settings',
                        game_settings_json(OLD), game_settings_json(NEW));
    RETURN NULL;
END $$;
CREATE TRIGGER log AFTER INSERT OR UPDATE OR DELETE ON game_settings
    FOR EACH ROW EXECUTE FUNCTION log_game_settings();
