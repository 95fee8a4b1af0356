package dev.hotsauce.trials.faults;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;

/**
 * One thing that can go wrong.
 *
 * @param touches two faults that touch the same are not made at once
 * @param strike returns when the fault has ended
 */
record Fault(String name, Set<String> touches, Cost cost, BiConsumer<Scene, Random> strike) {
    private static final List<String> NO_BROKER = List.of("kill-kafka", "restart-kafka", "cut-kafka");

    /** The most that it may lose. */
    enum Cost {
        NOTHING,

        /** Lines that Twitch sent while nobody listened, and says that were on their way to it. */
        LINES,

        /** What a deleted topic held. */
        RECORDS
    }

    /** A reader that has to stop while the broker is away cannot hand over the lines that it holds. */
    static Cost costOf(List<Fault> group) {
        List<String> names = group.stream().map(Fault::name).toList();
        boolean strandsLines = names.contains("roll-ingest") && !Collections.disjoint(names, NO_BROKER);
        return group.stream()
                .map(Fault::cost)
                .reduce(strandsLines ? Cost.LINES : Cost.NOTHING, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
}
