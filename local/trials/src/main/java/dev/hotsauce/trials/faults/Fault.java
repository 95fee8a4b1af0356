package dev.hotsauce.trials.faults;

import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * One thing that can go wrong.
 *
 * @param touches two faults that touch the same are not made at once
 * @param strike returns when the fault has ended
 */
record Fault(String name, Set<String> touches, Cost cost, BiConsumer<Scene, Random> strike) {
    /** The most that it may lose. */
    enum Cost {
        NOTHING,

        /** Lines that Twitch sent while nobody listened, and says that were on their way to it. */
        LINES,

        /** What a deleted topic held. */
        RECORDS
    }
}
