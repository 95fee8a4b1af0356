package dev.hotsauce.common.ownership;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.LogRecord;
import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.outbox.Relay;
import dev.hotsauce.common.wire.Topic;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One assignment of one partition: skips what was handled, waits out outages, and sets bad records aside. */
final class OwnedPartition {
    record Parts(Pool pool, Topics topics, Relay relay, DeadLetters deadLetters, LogHandler handler) {}

    private record Claim(Lease lease, LogHandler.Worker worker) {}

    private final Parts parts;
    private final Topic topic;
    private final int partition;
    private final Uni<Claim> claim;
    private @Nullable Claim opened;
    private volatile boolean revoked;
    private volatile boolean inDoubt;

    OwnedPartition(Parts parts, Topic topic, int partition, Runnable onLoss) {
        this.parts = parts;
        this.topic = topic;
        this.partition = partition;
        Runnable lossWhileAssigned = () -> {
            if (!revoked) {
                onLoss.run();
            }
        };
        this.claim = Flow.waitingOutOutages(
                        "claim a partition",
                        () -> parts.topics()
                                .idOf(topic)
                                .invoke(this::requireAssigned)
                                .chain(id -> Transaction.run(
                                        parts.pool(),
                                        transaction -> Lease.claim(transaction, partition, id, lossWhileAssigned))))
                .map(this::open)
                .memoize()
                .indefinitely();
    }

    /** Claims without waiting for a record, since the partition's timers and unpublished rows must run regardless. */
    Uni<Void> claim() {
        return claim.replaceWithVoid();
    }

    synchronized void revoke() {
        revoked = true;
        if (opened != null) {
            parts.relay().release(partition);
            opened.worker().close();
            opened = null;
        }
    }

    /** Fails only with {@link StaleOwner}, in which case the records must not be acknowledged. */
    Uni<Void> handle(List<LogRecord> read) {
        List<LogRecord> records = read.stream().map(parts.deadLetters()::unwrap).toList();
        return Flow.onCallersContext(claim)
                .chain(held -> noticeNewTopic(held.lease(), records.get(0))
                        .chain(() -> apply(held, records))
                        .onFailure(OwnedPartition::blamesARecord)
                        .recoverWithUni(() -> Flow.each(records, record -> applyAlone(held, record))));
    }

    private synchronized Claim open(Lease lease) {
        requireAssigned();
        Claim held = new Claim(lease, parts.handler().open(lease));
        opened = held;
        parts.relay().take(partition);
        return held;
    }

    private Uni<Void> noticeNewTopic(Lease lease, LogRecord first) {
        if (!lease.hasHandled(first)) {
            return Flow.done();
        }
        return Flow.waitingOutOutages("look up a topic", () -> parts.topics().idOf(topic))
                .invoke(lease::nowReading)
                .replaceWithVoid();
    }

    private Uni<Void> apply(Claim held, List<LogRecord> records) {
        return attempt(held, records, held.worker()::apply);
    }

    private Uni<Void> applyAlone(Claim held, LogRecord record) {
        Lease lease = held.lease();
        return apply(held, List.of(record))
                .onFailure(OwnedPartition::blamesARecord)
                .recoverWithUni(failure -> attempt(
                        held,
                        List.of(record),
                        ignored -> parts.deadLetters()
                                .add(record, failure, partition, transaction -> lease.advance(transaction, record))));
    }

    private Uni<Void> attempt(Claim held, List<LogRecord> records, Function<List<LogRecord>, Uni<Void>> work) {
        Lease lease = held.lease();
        return Flow.waitingOutOutages(
                "handle " + topic.kafkaName(),
                () -> settleDoubt(lease)
                        .chain(() -> {
                            List<LogRecord> fresh = records.stream()
                                    .filter(record -> !lease.hasHandled(record))
                                    .toList();
                            return fresh.isEmpty() ? Flow.done() : work.apply(fresh);
                        })
                        .invoke(() -> lease.passed(records.get(records.size() - 1)))
                        .onFailure()
                        .invoke(() -> {
                            inDoubt = true;
                            held.worker().forget();
                        }));
    }

    private Uni<Void> settleDoubt(Lease lease) {
        requireAssigned();
        return inDoubt ? Transaction.run(parts.pool(), lease::reread).invoke(() -> inDoubt = false) : Flow.done();
    }

    private void requireAssigned() {
        if (revoked) {
            throw new StaleOwner(partition);
        }
    }

    private static boolean blamesARecord(Throwable failure) {
        return !(failure instanceof StaleOwner);
    }
}
