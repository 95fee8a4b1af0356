package dev.hotsauce.common.outbox;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** Publishes the due outbox rows of the lanes that this replica owns, in order, and then deletes them. */
@Singleton
public final class Relay {
    private static final int BATCH = 500;
    private static final Duration IDLE_LOOK = Duration.ofSeconds(1);
    private static final String SOON_DUE = """
            SELECT id, due_at, topic, record_key, headers, value FROM outbox
            WHERE lane = ANY($1) AND due_at <= $2 ORDER BY due_at, id LIMIT $3""";

    private final Pool pool;
    private final Outbox outbox;
    private final Publisher publisher;
    private final Topics topics;
    private final Clock clock;
    private final Context context;
    private final Set<Integer> lanes = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean woken = new AtomicBoolean();

    // Touched on the context only.
    private boolean running;
    private boolean wokenMeanwhile;
    private long alarm = -1;

    Relay(Pool pool, Outbox outbox, Publisher publisher, Topics topics, Clock clock, Vertx vertx) {
        this.pool = pool;
        this.outbox = outbox;
        this.publisher = publisher;
        this.topics = topics;
        this.clock = clock;
        this.context = Flow.ownContext(vertx);
    }

    public void take(int lane) {
        lanes.add(lane);
        wake();
    }

    public void release(int lane) {
        lanes.remove(lane);
    }

    /** Many calls in a row count as one. */
    public void wake() {
        if (woken.compareAndSet(false, true)) {
            context.runOnContext(ignored -> {
                woken.set(false);
                run();
            });
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        lanes.clear();
    }

    private void run() {
        if (running) {
            wokenMeanwhile = true;
            return;
        }
        running = true;
        wokenMeanwhile = false;
        context.owner().cancelTimer(alarm);
        Flow.waitingOutOutages("relay the outbox", this::relayOnce).subscribe().with(this::rest, failure -> {
            Log.error("The outbox could not be relayed", failure);
            rest(IDLE_LOOK);
        });
    }

    private void rest(Duration pause) {
        running = false;
        if (wokenMeanwhile || pause.toMillis() < 1) {
            wake();
        } else if (!lanes.isEmpty()) {
            alarm = context.owner().setTimer(pause.toMillis(), ignored -> run());
        }
    }

    /** Gives the time until there may be more to do. */
    private Uni<Duration> relayOnce() {
        if (lanes.isEmpty()) {
            return Uni.createFrom().item(IDLE_LOOK);
        }
        Instant horizon = clock.instant().plus(IDLE_LOOK);
        return Transaction.single(
                        pool,
                        transaction -> transaction.query(
                                SOON_DUE, lanes.toArray(Integer[]::new), Transaction.timestamp(horizon), BATCH))
                .chain(rows -> {
                    Instant now = clock.instant();
                    List<Row> due = rows.stream()
                            .takeWhile(row -> !dueAt(row).isAfter(now))
                            .toList();
                    Instant next = due.size() == BATCH
                            ? now
                            : due.size() < rows.size() ? dueAt(rows.get(due.size())) : horizon;
                    return publish(due).map(ignored -> min(Duration.between(clock.instant(), next), IDLE_LOOK));
                });
    }

    private Uni<Void> publish(List<Row> rows) {
        if (rows.isEmpty()) {
            return Flow.done();
        }
        // A deadline's time says how late it is, so it is not stamped and then left to wait for the broker.
        boolean hasTimer = rows.stream().anyMatch(row -> dueAt(row).isAfter(Instant.EPOCH));
        return (hasTimer ? topics.reachBroker() : Flow.done())
                .map(reached -> clock.instant())
                .chain(now -> publisher.publish(rows.stream()
                        .map(row -> Wire.entering(recordOf(row), now))
                        .toList()))
                .chain(() -> outbox.remove(
                        rows.stream().map(row -> row.getLong("id")).toList()));
    }

    private static Duration min(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }

    private static Instant dueAt(Row row) {
        return row.getOffsetDateTime("due_at").toInstant();
    }

    private static WireRecord recordOf(Row row) {
        return new WireRecord(
                Topic.named(row.getString("topic")),
                row.getString("record_key"),
                Json.readTexts(row.getString("headers")),
                row.getString("value"));
    }
}
