package dev.hotsauce.common.outbox;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.changes.Edit;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.problem.Outages;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.WireRecord;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stores records in the transaction of the change that they announce. Each row has a lane, which is a partition of the
 * service's own topic, and the {@link Relay} of that partition's owner publishes it.
 */
@Singleton
public final class Outbox {
    /** For rows that belong to no partition. Their order does not matter. */
    public static final int SHARED_LANE = 0;

    /** Below Kafka's limit of 1 MiB. A row that the broker refused would hold up its lane for good. */
    private static final int LARGEST_VALUE_BYTES = 900_000;

    private static final Duration REQUEST_PATIENCE = Duration.ofSeconds(10);
    private static final String BROKER_AWAY =
            "The change is saved, but Kafka is not answering. It takes effect when Kafka is back.";
    private static final String INSERT = """
            INSERT INTO outbox (lane, due_at, timer, topic, record_key, headers, value)
            SELECT lane, due_at, timer, topic, record_key, headers, value
            FROM unnest($1::integer[], $2::timestamptz[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[])
                WITH ORDINALITY AS entry (lane, due_at, timer, topic, record_key, headers, value, place)
            ORDER BY place""";

    /** Should a crash undo this, the records are published again and their ids catch them. */
    private static final String REMOVE = """
            WITH removed AS (DELETE FROM outbox WHERE id = ANY($1))
            SELECT set_config('synchronous_commit', 'off', true)""";

    /** A record to publish once {@code dueAt} has come. With a timer's name it can be moved or cancelled. */
    public record Entry(
            WireRecord record, Instant dueAt, @Nullable String timer) {
        public Entry {
            if (record.value().getBytes(StandardCharsets.UTF_8).length > LARGEST_VALUE_BYTES) {
                throw new IllegalArgumentException(
                        "A record of over " + LARGEST_VALUE_BYTES + " bytes cannot be published");
            }
        }

        public static Entry now(WireRecord record) {
            return new Entry(record, Instant.EPOCH, null);
        }
    }

    /** A channel's timer. */
    public record TimerName(String channelId, String timer) {}

    private final Pool pool;
    private final Publisher publisher;
    private final Clock clock;

    Outbox(Pool pool, Publisher publisher, Clock clock) {
        this.pool = pool;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** Call {@link Relay#wake} after the commit, or the rows wait for up to a second. */
    public Uni<Void> add(Transaction transaction, int lane, Collection<Entry> entries) {
        return add(transaction, Map.of(lane, List.copyOf(entries)));
    }

    public Uni<Void> add(Transaction transaction, Map<Integer, List<Entry>> byLane) {
        List<Integer> lanes = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        byLane.forEach((lane, own) -> {
            lanes.addAll(Collections.nCopies(own.size(), lane));
            entries.addAll(own);
        });
        return entries.isEmpty()
                ? Flow.done()
                : insert(transaction, INSERT, lanes, entries).replaceWithVoid();
    }

    private static Uni<List<Row>> insert(
            Transaction transaction, String sql, List<Integer> lanes, List<Entry> entries) {
        return transaction.query(
                sql,
                lanes.toArray(Integer[]::new),
                Transaction.times(entries, Entry::dueAt),
                Transaction.texts(entries, Entry::timer),
                Transaction.texts(entries, entry -> entry.record().topic().kafkaName()),
                Transaction.texts(entries, entry -> entry.record().key()),
                Transaction.texts(entries, entry -> Json.write(entry.record().headers())),
                Transaction.texts(entries, entry -> entry.record().value()));
    }

    public Uni<Void> cancel(Transaction transaction, Collection<TimerName> timers) {
        return transaction.executeEach(
                "DELETE FROM outbox WHERE record_key = $1 AND timer = $2",
                timers,
                name -> List.of(name.channelId(), name.timer()));
    }

    public Uni<Void> cancelAllTimers(Transaction transaction, String channelId) {
        return transaction.execute("DELETE FROM outbox WHERE record_key = $1 AND timer IS NOT NULL", channelId);
    }

    /**
     * Runs a REST write in a Hibernate transaction together with the records that it hands to the consumer, and answers
     * once they are in their topics. This replica sends them itself; the rows are there in case it dies first.
     */
    public <T> Uni<T> commit(Function<Consumer<WireRecord>, Uni<T>> write) {
        return outlastingDeadlocks(() -> {
            List<WireRecord> records = new ArrayList<>();
            List<OutboxRow> rows = new ArrayList<>();
            Consumer<WireRecord> announce = record -> {
                records.add(record);
                rows.add(new OutboxRow(SHARED_LANE, clock.instant().plus(REQUEST_PATIENCE), record));
            };
            return Panache.withTransaction(() -> Edit.ofRequest(() -> write.apply(announce))
                            .call(() -> Flow.each(rows, row -> row.persist())))
                    .call(() -> publishCommitted(
                            records, rows.stream().map(row -> row.id).toList()));
        });
    }

    /** The same for a write in plain SQL, which gives its records. */
    public Uni<Void> commitBySql(Function<Transaction, Uni<List<WireRecord>>> write) {
        return outlastingDeadlocks(() -> {
            List<Long> ids = new ArrayList<>();
            Instant dueAt = clock.instant().plus(REQUEST_PATIENCE);
            return Transaction.run(
                            pool,
                            transaction -> Edit.ofRequest(transaction, () -> write.apply(transaction))
                                    .call(records -> records.isEmpty()
                                            ? Flow.done()
                                            : insert(
                                                            transaction,
                                                            INSERT + " RETURNING id",
                                                            Collections.nCopies(records.size(), SHARED_LANE),
                                                            records.stream()
                                                                    .map(record -> new Entry(record, dueAt, null))
                                                                    .toList())
                                                    .invoke(rows -> rows.forEach(row -> ids.add(row.getLong("id"))))))
                    .chain(records -> publishCommitted(records, ids));
        });
    }

    /** Waits briefly until what a channel's decisions put in the log so far has arrived there. */
    public Uni<Void> drained(String channelId) {
        String sql = "SELECT 1 FROM outbox WHERE due_at = 'epoch' AND record_key = $1 LIMIT 1";
        return Flow.until(
                        Duration.ofSeconds(1),
                        () -> pool.preparedQuery(sql)
                                .execute(Tuple.of(channelId))
                                .map(rows -> rows.size() == 0))
                .replaceWithVoid();
    }

    Uni<Void> remove(List<Long> ids) {
        return Transaction.single(pool, transaction -> transaction.execute(REMOVE, (Object) ids.toArray(Long[]::new)));
    }

    /** A write of many rows, such as a channel's deletion, can cross a batch of the loop's. The loser was rolled back whole. */
    private static <T> Uni<T> outlastingDeadlocks(Supplier<Uni<? extends T>> write) {
        return Uni.createFrom()
                .<T>deferred(write)
                .onFailure(failure -> Outages.hasSqlState(failure, "40P01"))
                .retry()
                .atMost(3);
    }

    /** Whether a write that failed so was stored all the same, and lacks only its announcement. */
    public static boolean isSavedAnyway(Throwable failure) {
        return failure instanceof Refusal refusal && refusal.problem().detail().equals(BROKER_AWAY);
    }

    private Uni<Void> publishCommitted(List<WireRecord> records, List<Long> ids) {
        if (records.isEmpty()) {
            return Flow.done();
        }
        Refusal brokerAway = Problem.of(503, BROKER_AWAY).refusal();
        return Flow.onCallersContext(publisher
                .publish(records)
                .ifNoItem()
                .after(REQUEST_PATIENCE)
                .fail()
                .onFailure()
                .transform(failure -> brokerAway)
                .chain(() -> remove(ids).onFailure().recoverWithNull()));
    }
}
