package dev.hotsauce.system.simulation;

import java.time.Instant;
import java.util.PriorityQueue;
import java.util.Queue;

/** Virtual time, in milliseconds. Steps run one at a time, and those due together in the order they were set. */
final class Timeline {
    private static final long START = Instant.parse("2026-01-01T00:00:00Z").toEpochMilli();

    private record Step(long at, long number, Runnable work) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return at == other.at ? Long.compare(number, other.number) : Long.compare(at, other.at);
        }
    }

    private final Queue<Step> steps = new PriorityQueue<>();
    private long now;
    private long stepsSet;

    static long millisOf(Instant instant) {
        return instant.toEpochMilli() - START;
    }

    static Instant instantOf(long millis) {
        return Instant.ofEpochMilli(START + millis);
    }

    long now() {
        return now;
    }

    Instant instant() {
        return instantOf(now);
    }

    void after(long millis, Runnable work) {
        steps.add(new Step(now + millis, stepsSet++, work));
    }

    /** Returns whether there was nothing left to do by then. */
    boolean runUntil(long end) {
        while (!steps.isEmpty() && steps.element().at() <= end) {
            Step step = steps.remove();
            now = step.at();
            step.work().run();
        }
        return steps.isEmpty();
    }
}
