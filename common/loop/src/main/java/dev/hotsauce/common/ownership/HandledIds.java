package dev.hotsauce.common.ownership;

import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.LogRecord;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The ids of the records that have had their effect. They outlive the topics' retention, so no repeat can slip by. */
@Singleton
public final class HandledIds {
    private static final Duration KEPT = Duration.ofDays(7);

    private static final String INSERT = """
            INSERT INTO handled_ids (scope, id) SELECT * FROM unnest($1::text[], $2::text[])
            ON CONFLICT DO NOTHING RETURNING scope, id""";

    private static final String ADVANCE_AND_INSERT = """
            WITH advanced AS (
                UPDATE log_positions AS stored SET topic_id = next.topic_id, position = next.position
                FROM unnest($1::bigint[], $2::bigint[], $3::text[], $4::bigint[]) AS next (partition, epoch, topic_id, position)
                WHERE stored.partition = next.partition AND stored.epoch = next.epoch RETURNING 1),
            added AS (
                INSERT INTO handled_ids (scope, id) SELECT * FROM unnest($5::text[], $6::text[]) ON CONFLICT DO NOTHING RETURNING 1)
            SELECT (SELECT count(*) FROM advanced), (SELECT count(*) FROM added)""";

    /** An id is unique within its scope, which for an event is its channel. */
    public record Key(String scope, String id) {}

    /** Stores the keys, and gives those that were there already. */
    public Uni<Set<Key>> addAndFindRepeats(Transaction transaction, Collection<Key> keys) {
        String[] scopes = Transaction.texts(keys, Key::scope);
        String[] ids = Transaction.texts(keys, Key::id);
        return transaction.query(INSERT, scopes, ids).map(added -> {
            Set<Key> repeats = new HashSet<>(keys);
            added.forEach(row -> repeats.remove(new Key(row.getString("scope"), row.getString("id"))));
            return repeats;
        });
    }

    /**
     * Also does what {@link Lease#advance} does, for several partitions. False if an owner is stale or a key was there
     * already, and then the caller must roll back.
     */
    public Uni<Boolean> addAndAdvance(
            Transaction transaction, Collection<Key> keys, Map<Lease, LogRecord> lastRecords) {
        Set<Map.Entry<Lease, LogRecord>> next = lastRecords.entrySet();
        return transaction
                .query(
                        ADVANCE_AND_INSERT,
                        Transaction.numbers(next, each -> each.getKey().partition()),
                        Transaction.numbers(next, each -> each.getKey().epoch()),
                        Transaction.texts(next, each -> each.getKey().topicId()),
                        Transaction.numbers(next, each -> each.getValue().offset()),
                        Transaction.texts(keys, Key::scope),
                        Transaction.texts(keys, Key::id))
                .map(rows ->
                        rows.get(0).getLong(0) == next.size() && rows.get(0).getLong(1) == keys.size());
    }

    void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        sweeps.keep("handled_ids", "handled_at", KEPT);
    }
}
