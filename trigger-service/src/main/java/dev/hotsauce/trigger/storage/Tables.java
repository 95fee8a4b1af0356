package dev.hotsauce.trigger.storage;

import java.util.List;

/** What the loop and the REST routes both write. */
public final class Tables {
    public static final String SET_COUNTER = """
            INSERT INTO counter_values (channel_id, name, value) VALUES ($1, $2, $3)
            ON CONFLICT (channel_id, name) DO UPDATE SET value = $3""";

    public static final String REMOVE_COUNTER =
            "DELETE FROM counter_values WHERE channel_id = $1 AND name = $2 RETURNING 1";

    public static final String ADD_PERSON = """
            INSERT INTO people (channel_id, list, user_id, login) VALUES ($1, $2, $3, $4)
            ON CONFLICT (channel_id, list, user_id) DO UPDATE SET login = $4""";
    public static final String REMOVE_PERSON =
            "DELETE FROM people WHERE channel_id = $1 AND list = $2 AND user_id = $3 RETURNING 1";

    static final List<String> OF_A_CHANNEL = List.of(
            "items",
            "counter_values",
            "people",
            "overrides",
            "memory",
            "cooldowns",
            "seen_viewers",
            "line_counts",
            "chat_minutes",
            "filters",
            "filter_settings",
            "standings",
            "filter_hits");

    private Tables() {}
}
