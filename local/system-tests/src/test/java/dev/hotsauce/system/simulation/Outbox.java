package dev.hotsauce.system.simulation;

import dev.hotsauce.common.module.Effect;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** A service's outbox table. */
final class Outbox {
    /** Only a timer has a name and a due time. */
    record Row(long id, long dueAt, String timer, Effect record) {}

    private final NavigableSet<Row> rows =
            new TreeSet<>(Comparator.comparingLong(Row::dueAt).thenComparingLong(Row::id));
    private long ids;

    void add(String channelId, Effect effect) {
        if (effect instanceof Effect.Schedule schedule) {
            String timer = channelId + "/" + schedule.timer();
            cancel(timer);
            rows.add(new Row(
                    ids++, Timeline.millisOf(schedule.dueAt()), timer, new Effect.Publish(schedule.deadline())));
        } else if (effect instanceof Effect.Cancel cancel) {
            cancel(channelId + "/" + cancel.timer());
        } else {
            rows.add(new Row(ids++, 0, null, effect));
        }
    }

    List<Row> dueBy(long now) {
        return List.copyOf(rows.headSet(new Row(Long.MAX_VALUE, now, null, null)));
    }

    Optional<Row> first() {
        return rows.isEmpty() ? Optional.empty() : Optional.of(rows.first());
    }

    void remove(List<Row> published) {
        published.forEach(rows::remove);
    }

    void loseTimers() {
        rows.removeIf(row -> row.timer() != null);
    }

    private void cancel(String timer) {
        rows.removeIf(row -> timer.equals(row.timer()));
    }
}
