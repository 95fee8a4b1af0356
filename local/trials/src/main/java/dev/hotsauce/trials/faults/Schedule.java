package dev.hotsauce.trials.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** Draws the faults of a long run. Pure. */
final class Schedule {
    private Schedule() {}

    /** Each fault has its turn before any has another. Those of a group strike at once. */
    static List<List<Fault>> draw(List<Fault> kinds, int count, int mostAtOnce, Random random) {
        List<Fault> waiting = new ArrayList<>();
        while (waiting.size() < count) {
            List<Fault> deck = new ArrayList<>(kinds);
            Collections.shuffle(deck, random);
            waiting.addAll(deck.subList(0, Math.min(deck.size(), count - waiting.size())));
        }
        List<List<Fault>> groups = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Fault> group = new ArrayList<>(List.of(waiting.remove(0)));
            for (Iterator<Fault> others = waiting.iterator(); others.hasNext() && group.size() < mostAtOnce; ) {
                Fault other = others.next();
                // Beside a fault that may lose more, a loss would go unnoticed.
                if (group.stream()
                        .allMatch(member -> Collections.disjoint(member.touches(), other.touches())
                                && member.cost() == other.cost())) {
                    group.add(other);
                    others.remove();
                }
            }
            groups.add(group);
        }
        return groups;
    }
}
