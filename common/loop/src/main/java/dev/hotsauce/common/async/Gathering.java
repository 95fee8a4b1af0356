package dev.hotsauce.common.async;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Paces a loop whose turns cost much the same whatever they carry. The busier it is, the longer its work may gather
 * between two turns; when it is quiet, nothing waits. Not thread-safe.
 */
public final class Gathering {
    private static final long RATE_OVER_NANOS = Duration.ofMillis(500).toNanos();

    private final double fullRate;
    private final long longestNanos;
    private long countedFrom;
    private long counted;
    private long periodNanos;
    private long turnBegan;

    /** The time from one turn to the next rises with the square of the rate, to {@code longest} at {@code fullRate} items a second. */
    public Gathering(int fullRate, Duration longest) {
        this(fullRate, longest, System.nanoTime());
    }

    Gathering(int fullRate, Duration longest, long now) {
        this.fullRate = fullRate;
        this.longestNanos = longest.toNanos();
        this.countedFrom = now;
        this.turnBegan = now;
    }

    public void count(int items) {
        counted += items;
    }

    /** Call it before each turn. */
    public void await() {
        LockSupport.parkNanos(nanosToWait(System.nanoTime()));
    }

    long nanosToWait(long now) {
        if (now - countedFrom >= RATE_OVER_NANOS) {
            double perSecond = counted * 1e9 / (now - countedFrom);
            periodNanos = (long) (longestNanos * Math.pow(Math.min(1, perSecond / fullRate), 2));
            countedFrom = now;
            counted = 0;
        }
        long wait = Math.max(0, turnBegan + periodNanos - now);
        turnBegan = now + wait;
        return wait;
    }
}
