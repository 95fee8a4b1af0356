package dev.hotsauce.trigger.storage;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.shorthand.Item;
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

    public static final String SET_ECONOMY =
            "INSERT INTO economy_settings (channel_id, body) VALUES ($1, $2) ON CONFLICT (channel_id) DO UPDATE SET body = $2";
    public static final String SET_OVERRIDE = """
            INSERT INTO overrides (channel_id, command, body) VALUES ($1, $2, $3)
            ON CONFLICT (channel_id, command) DO UPDATE SET body = $3""";
    public static final String STORE_ITEM = """
            INSERT INTO items (channel_id, kind, name, label, body, names, level, weight)
            VALUES ($1, $2, $3, $4, $5::text::jsonb, $6, $7, $8)
            ON CONFLICT (channel_id, kind, name) DO UPDATE
            SET label = $4, body = excluded.body, names = $6, level = $7, weight = $8""";
    public static final String ERASE_VIEWER = """
            WITH listed AS (DELETE FROM people WHERE channel_id = $1 AND user_id = $2),
            cooling AS (DELETE FROM cooldowns WHERE channel_id = $1 AND viewer_id = $2),
            struck AS (DELETE FROM standings WHERE channel_id = $1 AND viewer_id = $2),
            hit AS (DELETE FROM filter_hits WHERE channel_id = $1 AND body::jsonb #>> '{viewer,id}' = $2)
            DELETE FROM seen_viewers WHERE channel_id = $1 AND user_id = $2""";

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
            "economy_settings",
            "standings",
            "filter_hits");

    private Tables() {}

    /** For {@link #STORE_ITEM}. */
    public static List<Object> argumentsOf(ChannelSettings channel, Item item, Rule rule) {
        return List.of(
                channel.id(),
                item.kind().label(),
                item.key().name(),
                item.name(),
                Specs.write(item.definition()),
                rule.namesUnder(channel.prefix()).toArray(String[]::new),
                rule.audience().level().name(),
                rule.weight());
    }
}
