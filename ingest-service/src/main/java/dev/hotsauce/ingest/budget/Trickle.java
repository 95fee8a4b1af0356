package dev.hotsauce.ingest.budget;

import java.time.Instant;

/** A token bucket: allows a burst, and after that a steady rate. Not thread-safe. */
public final class Trickle {
    private final int burst;
    private final int perSecond;
    private double tokens;
    private Instant filledAt;

    public Trickle(int burst, int perSecond, Instant now) {
        this.burst = burst;
        this.perSecond = perSecond;
        this.tokens = burst;
        this.filledAt = now;
    }

    public double left(Instant now) {
        long millis = Math.max(0, now.toEpochMilli() - filledAt.toEpochMilli());
        return Math.min(burst, tokens + millis / 1000.0 * perSecond);
    }

    public boolean take(Instant now) {
        tokens = left(now);
        filledAt = now;
        if (tokens < 1) {
            return false;
        }
        tokens--;
        return true;
    }
}
