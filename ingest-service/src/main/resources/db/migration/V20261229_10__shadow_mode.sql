ALTER TABLE channels ADD shadow boolean NOT NULL DEFAULT false;

CREATE OR REPLACE FUNCTION channel_json(channel channels) RETURNS jsonb LANGUAGE sql AS $$
    SELECT jsonb_build_object('prefix', channel.prefix, 'timeZone', channel.time_zone, 'enabled', channel.enabled,
                              'language', channel.language, 'shadow', channel.shadow)
    WHERE channel.version <> channel.last_deleted_version
$$;
