package dev.hotsauce.common.loop;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.module.ChannelModule;
import dev.hotsauce.common.ownership.Lease;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Writes what a partition's instances gather without writing. The channels take turns, so that each write is small. */
final class SoftState<M extends ChannelModule<C>, C> {
    private static final int TURNS = 10;
    private static final Duration TURN_EVERY = Duration.ofSeconds(3);

    private final ChannelLoops.Parts parts;
    private final ModuleStore<M, C> store;
    private final Lease lease;
    private final Map<String, M> instances;
    private final AtomicBoolean writing = new AtomicBoolean();
    private final AtomicInteger turns = new AtomicInteger();
    private final long timer;

    SoftState(ChannelLoops.Parts parts, ModuleStore<M, C> store, Lease lease, Map<String, M> instances) {
        this.parts = parts;
        this.store = store;
        this.lease = lease;
        this.instances = instances;
        // The partitions keep out of step, so that they do not all want the database at once.
        long firstAfter = 1 + Math.floorMod(lease.partition() * 250L, TURN_EVERY.toMillis());
        this.timer = parts.vertx().setPeriodic(firstAfter, TURN_EVERY.toMillis(), ignored -> takeTurn());
    }

    /** It then drops the instances. An ended assignment can stay reachable, and would keep a second copy of each channel. */
    void close() {
        parts.vertx().cancelTimer(timer);
        parts.lastFlushes().start(flush(channelId -> true, /* last= */ true).eventually(instances::clear));
    }

    Uni<Void> save(Map<String, M> drainedFrom, boolean last) {
        Map<String, List<C>> soft = new TreeMap<>();
        drainedFrom.forEach((channelId, module) ->
                soft.put(channelId, store.drainSoftState(module, parts.clock().instant(), last)));
        soft.values().removeIf(List::isEmpty);
        if (soft.isEmpty()) {
            return Flow.done();
        }
        return Transaction.run(
                parts.pool(),
                transaction -> lease.fence(transaction).chain(() -> {
                    // An instance that is gone by now may have been purged, and must leave no rows behind.
                    soft.keySet().removeIf(channelId -> instances.get(channelId) != drainedFrom.get(channelId));
                    return store.saveAll(transaction, soft);
                }));
    }

    private void takeTurn() {
        if (writing.compareAndSet(false, true)) {
            int turn = Math.floorMod(turns.getAndIncrement(), TURNS);
            flush(channelId -> Math.floorMod(channelId.hashCode(), TURNS) == turn, /* last= */ false)
                    .subscribe()
                    .with(flushed -> writing.set(false));
        }
    }

    /** If it fails, that much soft state is lost, as it would be in a crash. */
    private Uni<Void> flush(Predicate<String> chosen, boolean last) {
        Map<String, M> some = new HashMap<>();
        instances.forEach((channelId, module) -> {
            if (chosen.test(channelId)) {
                some.put(channelId, module);
            }
        });
        return Uni.createFrom()
                .deferred(() -> save(some, last))
                .onFailure()
                .invoke(failure -> Log.warnf("Soft state was not saved: %s", failure.toString()))
                .onFailure()
                .recoverWithNull();
    }
}
