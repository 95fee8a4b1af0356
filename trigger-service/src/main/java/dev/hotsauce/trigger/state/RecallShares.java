package dev.hotsauce.trigger.state;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/**
 * Shares a process's memory of viewers' last lines among its channels. When they want more than there is, the largest
 * are cut to one size, and the small ones keep all of theirs. Each channel asks once in a round.
 */
public final class RecallShares {
    static final int MOST_IN_ALL = 100_000;

    private static final Duration ROUND = Duration.ofSeconds(30);

    private final int[] channelsBySize = new int[Chatters.MOST_REMEMBERED + 1];
    private Instant roundEnds = Instant.EPOCH;
    private int share = Chatters.MOST_REMEMBERED;

    /** How many a channel may keep, going by what all of them had in the round before. */
    public synchronized int shareFor(int remembered, Instant now) {
        if (!now.isBefore(roundEnds)) {
            roundEnds = now.plus(ROUND);
            share = largestThatFits();
            Arrays.fill(channelsBySize, 0);
        }
        channelsBySize[Math.min(remembered, Chatters.MOST_REMEMBERED)]++;
        return share;
    }

    private int largestThatFits() {
        long larger = Arrays.stream(channelsBySize).sum();
        long kept = 0;
        for (int size = 0; size < Chatters.MOST_REMEMBERED; size++) {
            larger -= channelsBySize[size];
            kept += larger;
            if (kept > MOST_IN_ALL) {
                return size;
            }
        }
        return Chatters.MOST_REMEMBERED;
    }
}
