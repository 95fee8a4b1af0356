package dev.hotsauce.trigger.storage;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.Cooldown;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a batch's changes, with one round trip for each run of like statements on a table. */
final class ChangeWriter {
    private static final String REMEMBER = """
            INSERT INTO memory (channel_id, part, key, body) VALUES ($1, $2, $3, $4)
            ON CONFLICT (channel_id, part, key) DO UPDATE SET body = $4""";

    private static final String EDIT_COMMAND = """
            INSERT INTO items AS stored (channel_id, kind, name, label, body, names, level)
            VALUES ($1, 'command', $2, $2, $3::text::jsonb, $6, $4)
            ON CONFLICT (channel_id, kind, name) DO UPDATE SET
                body = stored.body || (SELECT coalesce(jsonb_object_agg(key, value), '{}')
                                       FROM jsonb_each(excluded.body) WHERE key = ANY($5)),
                level = CASE WHEN 'level' = ANY($5) THEN $4 ELSE stored.level END,
                names = CASE WHEN 'aliases' = ANY($5) AND stored.names <> '{}' THEN $6 ELSE stored.names END""";

    private static final String START_COOLDOWN = """
            INSERT INTO cooldowns (channel_id, rule, slot, viewer_id, started_at, until) VALUES ($1, $2, $3, $4, $5, $6)
            ON CONFLICT (channel_id, rule, slot, viewer_id) DO UPDATE SET started_at = $5, until = $6""";

    private static final String MOVE_COUNTER = """
            INSERT INTO counter_values AS stored (channel_id, name, value) VALUES ($1, $2, $3)
            ON CONFLICT (channel_id, name) DO UPDATE SET value = stored.value + $3""";

    private record Statements(String sql, List<List<?>> arguments) {}

    private final String channelId;
    private final Map<String, Deque<Statements>> byTable;
    private final Map<List<String>, Stored> memory = new LinkedHashMap<>();
    private @Nullable Instant cooldownsEndedBy;

    private ChangeWriter(String channelId, Map<String, Deque<Statements>> byTable) {
        this.channelId = channelId;
        this.byTable = byTable;
    }

    static Uni<Void> write(Transaction transaction, Map<String, List<Change>> byChannel) {
        Map<String, Deque<Statements>> byTable = new TreeMap<>();
        byChannel.forEach((channelId, changes) -> {
            ChangeWriter writer = new ChangeWriter(channelId, byTable);
            changes.forEach(writer::add);
            writer.finish();
        });
        return Flow.each(
                byTable.values().stream().flatMap(Collection::stream).toList(),
                statements ->
                        transaction.executeEach(statements.sql(), statements.arguments(), arguments -> arguments));
    }

    private void add(Change change) {
        Stored.memoryOf(change).ifPresent(row -> memory.put(List.of(row.part(), row.key()), row));
        if (change instanceof Change.CommandEdited edit) {
            add(
                    "items",
                    EDIT_COMMAND,
                    edit.name(),
                    Specs.write(edit.command()),
                    edit.command().level().level().name(),
                    edit.fields().toArray(String[]::new),
                    Stream.concat(Stream.of(edit.name()), edit.command().aliases().stream())
                            .toArray(String[]::new));
        } else if (change instanceof Change.ViewerErased erased) {
            add("viewers", Tables.ERASE_VIEWER, erased.viewerId());
        } else if (change instanceof Change.CommandRemoved removed) {
            add("items", "DELETE FROM items WHERE channel_id = $1 AND kind = 'command' AND name = $2", removed.name());
        } else if (change instanceof Change.Forgotten forgotten) {
            add(
                    "cooldowns",
                    "DELETE FROM cooldowns WHERE channel_id = $1 AND rule = $2",
                    forgotten.rule().id());
        } else if (change instanceof Change.CooldownStarted started) {
            addCooldown(started.cooldown());
        } else if (change instanceof Change.CounterMoved moved) {
            add("counters", MOVE_COUNTER, moved.name(), moved.by());
        } else if (change instanceof Change.CounterSet set) {
            add("counters", Tables.SET_COUNTER, set.name(), set.value());
        } else if (change instanceof Change.CounterRemoved removed) {
            add("counters", Tables.REMOVE_COUNTER, removed.name());
        }
    }

    private void addCooldown(Cooldown cooldown) {
        Cooldown.Key key = cooldown.key();
        cooldownsEndedBy = cooldown.startedAt();
        add(
                "cooldowns",
                START_COOLDOWN,
                key.rule(),
                key.slot(),
                key.viewerId(),
                Transaction.timestamp(cooldown.startedAt()),
                Transaction.timestamp(cooldown.until()));
    }

    private void finish() {
        for (Stored row : memory.values()) {
            if (row.body() == null) {
                add(
                        "forgetting",
                        "DELETE FROM memory WHERE channel_id = $1 AND part = $2 AND key = $3",
                        row.part(),
                        row.key());
            } else {
                add("memory", REMEMBER, row.part(), row.key(), row.body());
            }
        }
        if (cooldownsEndedBy != null) {
            add(
                    "ended cooldowns",
                    "DELETE FROM cooldowns WHERE channel_id = $1 AND until <= $2",
                    Transaction.timestamp(cooldownsEndedBy));
        }
    }

    private void add(String table, String sql, Object... arguments) {
        Deque<Statements> runs = byTable.computeIfAbsent(table, first -> new ArrayDeque<>());
        if (runs.isEmpty() || !runs.getLast().sql().equals(sql)) {
            runs.add(new Statements(sql, new ArrayList<>()));
        }
        runs.getLast()
                .arguments()
                .add(Stream.concat(Stream.of(channelId), Arrays.stream(arguments))
                        .toList());
    }
}
