package dev.hotsauce.system.simulation;

import java.util.List;
import java.util.Optional;

/** A process that reads a service's partition, and believes that it is the only one. */
final class Owner<R> {
    private static final int LONGEST_FREEZE = 8_000;
    /** Without a write to fail, an old owner learns of its loss from the broker. */
    private static final int SESSION_TIMEOUT = 10_000;

    private final World world;
    private final Service<R> service;
    private final Relay relay;
    private final long epoch;
    private Service.Worker<R> worker;
    private int position;
    private int nextOffset;
    private long frozenUntil;
    private boolean polling;
    private boolean stopped;

    Owner(World world, Service<R> service, Broker broker) {
        this.world = world;
        this.service = service;
        this.relay = new Relay(world, this, service.outbox, broker);
        this.epoch = service.epoch;
        this.position = service.position;
        this.nextOffset = service.committedOffset;
    }

    void start(Service.Worker<R> fresh) {
        worker = fresh;
        relay.wake();
        wake();
    }

    void wake() {
        if (!polling && nextOffset < service.log.records().size()) {
            polling = true;
            after(meets(Fault.SLOW_CONSUMER) ? world.chance.outage() : world.chance.between(1, 25), this::poll);
        }
    }

    /** The work waits while this process is frozen, and dies with it. */
    void after(long millis, Runnable work) {
        world.time.after(millis, () -> {
            if (world.time.now() < frozenUntil) {
                after(frozenUntil - world.time.now(), work);
            } else if (!stopped) {
                work.run();
            }
        });
    }

    boolean meets(Fault fault) {
        return world.strikes(fault, fault.isOfEveryService() ? service.name : "");
    }

    boolean crashesAt(Fault fault) {
        if (!meets(fault)) {
            return false;
        }
        stop();
        if (!world.keeps(Guard.DURABLE_TIMERS)) {
            service.outbox.loseTimers();
        }
        if (isCurrent()) {
            world.time.after(world.chance.outage(), service::claim);
        }
        return true;
    }

    /** One fenced transaction. If it does not commit, this owner has stopped. */
    boolean commit(Runnable writes) {
        if (crashesAt(Fault.CRASH_BEFORE_COMMIT)) {
            return false;
        }
        if (!isCurrent()) {
            world.occurred.add(new World.Occurrence(Fault.REBALANCE, service.name));
            if (world.keeps(Guard.FENCE)) {
                stop();
                return false;
            }
        }
        writes.run();
        relay.wake();
        return true;
    }

    Outbox outbox() {
        return service.outbox;
    }

    private void poll() {
        if (isCurrent() && world.begins(Fault.REBALANCE)) {
            service.claim();
            int freeze = world.chance.oneIn(2) ? 0 : world.chance.between(0, LONGEST_FREEZE);
            frozenUntil = world.time.now() + freeze;
            after(freeze + SESSION_TIMEOUT, this::stop);
            after(freeze, this::poll);
            return;
        }
        polling = false;
        handleUpTo(service.log.records().size());
        if (!stopped) {
            if (meets(Fault.REDELIVERY)) {
                nextOffset = world.chance.oneIn(4) ? 0 : Math.max(0, nextOffset - world.chance.between(1, 30));
            }
            wake();
        }
    }

    private void handleUpTo(int end) {
        int start = world.keeps(Guard.POSITION) ? Math.max(nextOffset, position + 1) : nextOffset;
        Optional<Runnable> writes =
                worker.decide(List.copyOf(service.log.records().subList(start, end)));
        if (writes.isPresent()) {
            if (meets(Fault.ROLLBACK)) {
                if (world.keeps(Guard.FORGETTING)) {
                    worker.forget();
                }
                return;
            }
            boolean committed = commit(() -> {
                writes.get().run();
                service.position = end - 1;
            });
            if (!committed || crashesAt(Fault.CRASH_AFTER_COMMIT)) {
                return;
            }
        }
        position = end - 1;
        nextOffset = end;
        // Offsets are committed now and then, so a successor reads some records again.
        if (isCurrent() && world.chance.oneIn(10)) {
            service.committedOffset = end;
        }
    }

    private boolean isCurrent() {
        return epoch == service.epoch;
    }

    private void stop() {
        stopped = true;
        service.release(this);
    }
}
