package dev.hotsauce.common.loop;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.LogRecord;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.ownership.HandledIds;
import dev.hotsauce.common.ownership.Lease;
import dev.hotsauce.common.problem.Outages;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * Writes what several partitions decided in one pass of the event loop as one transaction, with one statement for
 * each table. If anything but an outage goes wrong, each is told to write alone, which finds out whose fault it was.
 */
final class GroupCommit<C> {
    private record Share<C>(Lease lease, LogRecord last, Decisions<C> decisions, CompletableFuture<Boolean> written) {}

    private final ChannelLoops.Parts parts;
    private final ModuleStore<?, C> store;
    private final Queue<Share<C>> waiting = new ConcurrentLinkedQueue<>();

    GroupCommit(ChannelLoops.Parts parts, ModuleStore<?, C> store) {
        this.parts = parts;
        this.store = store;
    }

    /** False if nothing was written. */
    Uni<Boolean> write(Lease lease, LogRecord last, Decisions<C> decisions) {
        return Flow.onCallersContext(Uni.createFrom().completionStage(() -> {
            var share = new Share<>(lease, last, decisions, new CompletableFuture<>());
            waiting.add(share);
            parts.vertx().runOnContext(ignored -> writeWhatWaits());
            return share.written();
        }));
    }

    private void writeWhatWaits() {
        List<Share<C>> shares =
                Stream.generate(waiting::poll).takeWhile(Objects::nonNull).toList();
        if (shares.isEmpty()) {
            return;
        }
        Transaction.run(parts.pool(), transaction -> write(transaction, shares))
                .subscribe()
                .with(
                        done -> shares.forEach(share -> share.written().complete(true)),
                        failure -> shares.forEach(share -> {
                            if (Outages.isOutage(failure)) {
                                share.written().completeExceptionally(failure);
                            } else {
                                share.written().complete(false);
                            }
                        }));
    }

    private Uni<Void> write(Transaction transaction, List<Share<C>> shares) {
        List<HandledIds.Key> handled = new ArrayList<>();
        Map<Lease, LogRecord> lastRecords = new TreeMap<>(Comparator.comparingInt(Lease::partition));
        Map<String, List<C>> changes = new TreeMap<>();
        List<Outbox.TimerName> timers = new ArrayList<>();
        Map<Integer, List<Outbox.Entry>> entries = new TreeMap<>();
        for (Share<C> share : shares) {
            handled.addAll(share.decisions().handled());
            lastRecords.put(share.lease(), share.last());
            changes.putAll(share.decisions().changesByChannel());
            timers.addAll(share.decisions().timersTouched());
            entries.put(share.lease().partition(), share.decisions().entries());
        }
        return parts.handled()
                .addAndAdvance(transaction, handled, lastRecords)
                .chain(all -> all && lastRecords.size() == shares.size()
                        ? store.saveAll(transaction, changes)
                        : Uni.createFrom().failure(new IllegalStateException("A repeat or a stale owner")))
                .chain(() -> parts.outbox().cancel(transaction, timers))
                .chain(() -> parts.outbox().add(transaction, entries));
    }
}
