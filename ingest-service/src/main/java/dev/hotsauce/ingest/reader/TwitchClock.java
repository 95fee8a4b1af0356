package dev.hotsauce.ingest.reader;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Turns Twitch's stamp on a line into our own time. The clocks may differ by any amount, so the quickest line so far
 * counts as having taken no time. A new reader's first lines may all be slow, so until it has seen enough, a stamp that
 * is earlier still is believed. Pure, and not thread-safe.
 */
final class TwitchClock {
    /** Clocks drift apart by less than one part in this many. */
    private static final long DRIFT = 5_000;

    private static final int ENOUGH_SECONDS_WITH_LINES = 10;

    private @Nullable Duration leastOffset;
    private long lastSecond;
    private int secondsWithLines;
    private Instant measuredAt = Instant.EPOCH;

    /** When a line that is read now would have been read, had nothing held it up. */
    Instant ourTime(Instant sentAt, Instant now) {
        Instant estimate = byTheQuickestLine(sentAt, now);
        if (secondsWithLines < ENOUGH_SECONDS_WITH_LINES && now.getEpochSecond() != lastSecond) {
            lastSecond = now.getEpochSecond();
            secondsWithLines++;
        }
        return secondsWithLines < ENOUGH_SECONDS_WITH_LINES && sentAt.isBefore(estimate) ? sentAt : estimate;
    }

    private Instant byTheQuickestLine(Instant sentAt, Instant now) {
        Duration offset = Duration.between(sentAt, now);
        if (leastOffset != null) {
            Duration expected = leastOffset.plusMillis(
                    Duration.between(measuredAt, now).abs().toMillis() / DRIFT);
            if (expected.compareTo(offset) < 0) {
                return sentAt.plus(expected);
            }
        }
        leastOffset = offset;
        measuredAt = now;
        return now;
    }
}
