package dev.hotsauce.system.simulation;

import java.time.Instant;
import java.util.List;

/** One owner's relay. No fence stops it, so an old owner's can publish beside the new one's. */
final class Relay {
    private final World world;
    private final Owner<?> owner;
    private final Outbox outbox;
    private final Broker broker;
    private boolean running;
    private long alarmAt;

    Relay(World world, Owner<?> owner, Outbox outbox, Broker broker) {
        this.world = world;
        this.owner = owner;
        this.outbox = outbox;
        this.broker = broker;
    }

    void wake() {
        if (!running) {
            running = true;
            relayDueRows();
        }
    }

    private void relayDueRows() {
        List<Outbox.Row> rows = outbox.dueBy(world.time.now());
        if (rows.isEmpty()) {
            rest();
            return;
        }
        int wait = owner.meets(Fault.PUBLISHED_LATE) ? world.chance.outage() : world.chance.between(1, 15);
        // A deadline is stamped once the broker answers. Anything else may wait with its stamp on.
        boolean hasTimer = rows.get(rows.size() - 1).timer() != null;
        Instant stamp = world.time.instant().plusMillis(hasTimer ? wait : 0);
        owner.after(wait, () -> publish(rows, stamp));
    }

    private void publish(List<Outbox.Row> rows, Instant stamp) {
        rows.forEach(row -> broker.publish(row.record(), stamp));
        if (owner.crashesAt(Fault.CRASH_BETWEEN_PUBLISH_AND_DELETE)) {
            return;
        }
        if (!owner.meets(Fault.PUBLISHED_TWICE)) {
            outbox.remove(rows);
        }
        relayDueRows();
    }

    private void rest() {
        running = false;
        outbox.first()
                .filter(next -> next.dueAt() != alarmAt && world.keeps(Guard.RELAY_ALARM))
                .ifPresent(next -> {
                    alarmAt = next.dueAt();
                    owner.after(alarmAt - world.time.now(), this::wake);
                });
    }
}
