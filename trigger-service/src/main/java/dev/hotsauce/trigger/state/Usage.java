package dev.hotsauce.trigger.state;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a rule has been used.
 *
 * @param count what {@code $(count)} last gave
 * @param linesAtLastUse the channel's line count at that moment
 */
public record Usage(long uses, @Nullable Instant lastUsedAt, long count, long linesAtLastUse) {
    static final Usage NEVER = new Usage(0, null, 0, 0);

    public Usage usedAgain(Instant now, long lines) {
        return new Usage(uses + 1, now, count, lines);
    }

    public Usage countingLinesFrom(long lines) {
        return new Usage(uses, lastUsedAt, count, lines);
    }

    public Usage counted() {
        return countingFrom(count + 1);
    }

    public Usage countingFrom(long other) {
        return new Usage(uses, lastUsedAt, other, linesAtLastUse);
    }
}
