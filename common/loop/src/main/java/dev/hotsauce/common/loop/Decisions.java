package dev.hotsauce.common.loop;

import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.Occasion;
import dev.hotsauce.common.module.Effect;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.ownership.HandledIds;
import dev.hotsauce.common.trail.Trail;
import dev.hotsauce.common.wire.Wire;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the turns of one batch want written. */
final class Decisions<C> {
    private final List<HandledIds.Key> handled = new ArrayList<>();
    private final Map<String, List<C>> changes = new TreeMap<>();
    private final List<Outbox.Entry> entries = new ArrayList<>();
    private final List<Map.Entry<Event, List<Effect>>> causes = new ArrayList<>();
    private final Set<Outbox.TimerName> timersTouched = new HashSet<>();
    private final Map<Outbox.TimerName, Outbox.Entry> timersSet = new LinkedHashMap<>();

    void add(Delivery delivery, Turn<C> turn) {
        // The system's own events are remembered even when refused: in a later state a repeat might be obeyed.
        boolean fromAViewer = delivery.event().body() instanceof ChatMessage
                || delivery.event().body() instanceof Occasion;
        if (fromAViewer && turn.changes().isEmpty() && turn.effects().isEmpty()) {
            return;
        }
        String channelId = delivery.event().channelId();
        handled.add(delivery.key());
        if (!turn.changes().isEmpty()) {
            changes.computeIfAbsent(channelId, id -> new ArrayList<>()).addAll(turn.changes());
        }
        if (!turn.effects().isEmpty()) {
            causes.add(Map.entry(delivery.event(), turn.effects()));
        }
        turn.effects().forEach(effect -> add(channelId, effect));
    }

    void tell(Trail trail) {
        causes.forEach(cause -> trail.decided(cause.getKey(), cause.getValue()));
    }

    private void add(String channelId, Effect effect) {
        if (effect instanceof Effect.Act act) {
            entries.add(Outbox.Entry.now(Wire.write(act.action())));
        } else if (effect instanceof Effect.Publish publish) {
            entries.add(Outbox.Entry.now(Wire.write(publish.event())));
        } else if (effect instanceof Effect.Schedule schedule) {
            Outbox.TimerName name = new Outbox.TimerName(channelId, schedule.timer());
            timersTouched.add(name);
            timersSet.put(name, new Outbox.Entry(Wire.write(schedule.deadline()), schedule.dueAt(), schedule.timer()));
        } else if (effect instanceof Effect.Cancel cancel) {
            Outbox.TimerName name = new Outbox.TimerName(channelId, cancel.timer());
            timersTouched.add(name);
            timersSet.remove(name);
        }
    }

    boolean isEmpty() {
        return handled.isEmpty();
    }

    /** A change may put rows of its own into the outbox. */
    boolean publishes() {
        return !causes.isEmpty() || !changes.isEmpty();
    }

    List<HandledIds.Key> handled() {
        return handled;
    }

    Map<String, List<C>> changesByChannel() {
        return changes;
    }

    Set<Outbox.TimerName> timersTouched() {
        return timersTouched;
    }

    List<Outbox.Entry> entries() {
        return Stream.concat(entries.stream(), timersSet.values().stream()).toList();
    }

    Uni<Void> addTo(Outbox outbox, Transaction transaction, int lane) {
        return outbox.cancel(transaction, timersTouched).chain(() -> outbox.add(transaction, lane, entries()));
    }
}
