-- A dump holds no roles. Loaded without this one, it gives the function to a user who can read every table.
DO $restored$
BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('hotsauce_query'));
    IF EXISTS (SELECT FROM pg_proc
               WHERE oid = to_regprocedure('run_query(text)')
                 AND (proowner IS DISTINCT FROM to_regrole('hotsauce_query')
                      OR NOT has_table_privilege(proowner, 'chatters', 'SELECT'))) THEN
        DROP FUNCTION run_query(text);
    END IF;
END $restored$;

-- Sets up the function that runs operators' queries. It needs a role of its own, which not every database user may
-- create. So it is tried at each start until it has worked, and everything but queries runs without it.
DO $setup$
BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('hotsauce_query'));
    IF to_regprocedure('run_query(text)') IS NOT NULL THEN
        RETURN;
    END IF;
    IF to_regrole('hotsauce_query') IS NULL THEN
        CREATE ROLE hotsauce_query NOLOGIN;
        GRANT hotsauce_query TO CURRENT_USER;
    END IF;

    -- Inside a security definer no statement can change the role. The loop opens a cursor, which takes one statement.
    CREATE FUNCTION run_query(query text) RETURNS text
    LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, trigger, pg_temp AS $body$
    DECLARE
        found_row record;
        result    jsonb := '[]';
    BEGIN
        FOR found_row IN EXECUTE query LOOP
            result := result || jsonb_build_array(jsonb_strip_nulls(to_jsonb(found_row)));
            IF length(result::text) > 65536 THEN
                RAISE program_limit_exceeded USING MESSAGE = 'its rows are larger than 64 KB';
            END IF;
            EXIT WHEN jsonb_array_length(result) = 100;
        END LOOP;
        RETURN result::text;
    END $body$;

    REVOKE ALL ON FUNCTION run_query(text) FROM PUBLIC;
    GRANT SELECT ON chatters, counters, command_use TO hotsauce_query;
    GRANT USAGE, CREATE ON SCHEMA trigger TO hotsauce_query;
    ALTER FUNCTION run_query(text) OWNER TO hotsauce_query;
    REVOKE CREATE ON SCHEMA trigger FROM hotsauce_query;
EXCEPTION WHEN insufficient_privilege THEN
    RAISE WARNING 'Query triggers are unavailable: %', SQLERRM;
END $setup$;
