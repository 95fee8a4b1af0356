package dev.hotsauce.system.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What outlives a service's processes: its lease, its place in the log and its outbox. */
final class Service<R> {
    /** The memory of one owner. */
    interface Worker<R> {
        /** Returns the writes of one transaction, if any are needed. */
        Optional<Runnable> decide(List<R> records);

        /** The writes were rolled back. */
        default void forget() {}
    }

    final String name;
    final Log<R> log;
    final Outbox outbox = new Outbox();
    long epoch;
    int position = -1;
    int committedOffset;

    private final World world;
    private final Broker broker;
    private final Function<Owner<R>, Worker<R>> workers;
    private final List<Owner<R>> owners = new ArrayList<>();

    Service(String name, World world, Broker broker, Log<R> log, Function<Owner<R>, Worker<R>> workers) {
        this.name = name;
        this.world = world;
        this.broker = broker;
        this.log = log;
        this.workers = workers;
        log.onAppend(() -> owners.forEach(Owner::wake));
    }

    /** A process with nothing in its memory takes over, whether or not the last one has stopped. */
    void claim() {
        epoch++;
        Owner<R> owner = new Owner<>(world, this, broker);
        owners.add(owner);
        owner.start(workers.apply(owner));
    }

    void release(Owner<R> owner) {
        owners.remove(owner);
    }
}
