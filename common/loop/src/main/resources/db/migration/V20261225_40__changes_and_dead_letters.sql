-- Who changed which setting. setting is its route below the channel, and a null value means absent or the default.
CREATE TABLE changes (
    revision    bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    channel_id  text        NOT NULL,
    setting     text        NOT NULL,
    before      jsonb,
    after       jsonb,
    author      text        NOT NULL,
    via         text        NOT NULL,
    least_level text        NOT NULL,
    at          timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX changes_by_channel ON changes (channel_id, revision);
CREATE INDEX changes_by_age ON changes (at);

-- Triggers on a service's tables of settings call this, so that no way of writing one can skip the log or the check.
-- The class Edit sets what it reads. A transaction without an author, such as a purge, is not logged.
CREATE FUNCTION note_change(channel text, item text, was jsonb, becomes jsonb, seen_from text DEFAULT 'MODERATOR')
RETURNS void LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    IF coalesce(current_setting('hotsauce.author', true), '') = '' THEN
        RETURN;
    END IF;
    IF was IS NOT NULL AND current_setting('hotsauce.only_new')::boolean THEN
        RAISE SQLSTATE '22H13' USING MESSAGE = 'the setting exists';
    END IF;
    IF was IS NOT DISTINCT FROM becomes THEN
        RETURN;
    END IF;
    -- So that a channel's revisions become visible in their order.
    PERFORM pg_advisory_xact_lock(7400, hashtext(current_schema() || channel));
    IF EXISTS (SELECT FROM changes WHERE channel_id = channel AND setting = item
               AND revision > current_setting('hotsauce.unchanged_since')::bigint) THEN
        RAISE SQLSTATE '22H12' USING MESSAGE = 'the setting has changed';
    END IF;
    INSERT INTO changes (channel_id, setting, before, after, author, via, least_level)
    VALUES (channel, item, was, becomes, current_setting('hotsauce.author'), current_setting('hotsauce.via'), seen_from);
END $$;

-- This service's own share of the dead-letter topic, until each is retried or discarded. letter is JSON.
CREATE TABLE dead_letters (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    record_key text        NOT NULL,
    letter     text        NOT NULL,
    at         timestamptz NOT NULL
);
