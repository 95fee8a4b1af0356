package dev.hotsauce.trigger.storage;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.directory.ModuleDirectory;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.pack.Packs;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Platform;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.List;

/** Builds a channel's engine from the database, and brings one up to date after a REST write. */
@Singleton
public final class EngineLoader {
    /** Gives rows in the form of {@link Stored}. */
    public static final String CONFIG = """
            SELECT 'item' AS part, kind || '/' || name AS key, json_build_object('label', label, 'definition', body)::text AS body
                FROM items WHERE channel_id = $1
            UNION ALL SELECT 'counter', name, value::text FROM counter_values WHERE channel_id = $1
            UNION ALL SELECT 'person', list || '/' || user_id, '' FROM people WHERE channel_id = $1
            UNION ALL SELECT 'filter', name, json_build_object(
                'label', label, 'definition', body, 'editedAt', (extract(epoch FROM edited_at) * 1000)::bigint)::text
            FROM filters WHERE channel_id = $1
            UNION ALL SELECT 'filter-settings', '', body FROM filter_settings WHERE channel_id = $1
            UNION ALL SELECT 'economy-settings', '', body FROM economy_settings WHERE channel_id = $1
            """;

    private static final String EVERYTHING = CONFIG + """
            UNION ALL SELECT part, key, body FROM memory WHERE channel_id = $1
            UNION ALL SELECT 'lines', '', lines::text FROM line_counts WHERE channel_id = $1
            UNION ALL SELECT 'standing', viewer_id, json_build_object(
                'strikes', strikes,
                'strikesLapse', (extract(epoch FROM strikes_lapse) * 1000)::bigint,
                'permitEnds', (extract(epoch FROM permit_ends) * 1000)::bigint)::text
            FROM standings WHERE channel_id = $1
            UNION ALL SELECT 'cooldown', '', json_build_object(
                    'key', json_build_object('rule', rule, 'slot', slot, 'viewerId', viewer_id),
                    'startedAt', (extract(epoch FROM started_at) * 1000)::bigint,
                    'until', (extract(epoch FROM until) * 1000)::bigint)::text
                FROM cooldowns WHERE channel_id = $1""";

    private static final String CHANGED = """
            SELECT part, key, stored.body FROM unnest($2::text[], $3::text[]) AS changed (part, key)
            LEFT JOIN (%s) stored USING (part, key)""".formatted(CONFIG);

    private final Platform platform;
    private final ModuleDirectory modules;
    private final Packs packs;

    EngineLoader(Platform platform, ModuleDirectory modules, Packs packs) {
        this.packs = packs;
        this.platform = platform;
        this.modules = modules;
    }

    /** What a config event names: a part, a slash and a key. */
    public static String itemOf(String part, String key) {
        return part + "/" + key;
    }

    public Uni<Engine> load(Transaction transaction, String channelId) {
        Engine engine = new Engine(new ChannelState(platform));
        return modules.loaded()
                .chain(packs::loaded)
                .chain(() -> transaction.query(EVERYTHING, channelId))
                .chain(rows -> restore(rows, engine, channelId))
                .replaceWith(engine);
    }

    Uni<Void> refresh(Transaction transaction, Engine engine, String channelId, List<String> changedItems) {
        List<String[]> changed = changedItems.stream()
                .map(item -> item.startsWith(Engine.REMOVED)
                        ? itemOf(Stored.ITEM, item.substring(Engine.REMOVED.length()))
                        : item)
                .distinct()
                .map(item -> item.split("/", 2))
                .filter(partAndKey -> partAndKey.length == 2)
                .toList();
        if (changed.isEmpty()) {
            return Flow.done();
        }
        String[] parts = changed.stream().map(each -> each[0]).toArray(String[]::new);
        String[] keys = changed.stream().map(each -> each[1]).toArray(String[]::new);
        return transaction.query(CHANGED, channelId, parts, keys).chain(rows -> restore(rows, engine, channelId));
    }

    /** Compiling takes long enough to matter, so it stays off the event loop. A bad item costs only itself. */
    private static Uni<Void> restore(List<Row> rows, Engine engine, String channelId) {
        return rows.isEmpty()
                ? Flow.done()
                : Flow.onAWorker(() -> {
                            for (Row row : rows) {
                                Stored stored =
                                        new Stored(row.getString("part"), row.getString("key"), row.getString("body"));
                                try {
                                    stored.restoreInto(engine);
                                } catch (InvalidField | UncheckedIOException bad) {
                                    Log.warnf(
                                            "Channel %s: %s %s is ignored: %s",
                                            channelId,
                                            stored.part(),
                                            stored.key(),
                                            ChatText.oneLine(String.valueOf(bad.getMessage())));
                                }
                            }
                            return engine;
                        })
                        .replaceWithVoid();
    }
}
