package dev.hotsauce.trigger.state;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Shares a process's memory of viewers' last lines among its channels. When they want more than there is, the largest
 * are cut to one size, and the small ones keep all of theirs. Each channel asks once in a round.
 */
public final class RecallShares {
    static final int MOST_IN_ALL = 100_000;

    /** With more viewers than this, saving each one's time in every round would be a good part of the database's work. */
    private static final int CROWD = 20_000;

    private static final Duration ROUND = Duration.ofSeconds(30);

    private final int[] channelsBySize = new int[Chatters.MOST_REMEMBERED + 1];
    private Instant roundEnds = Instant.EPOCH;
    private int share = Chatters.MOST_REMEMBERED;
    private boolean crowded;

    /** How many a channel may keep, going by what all of them had in the round before. */
    public synchronized int shareFor(int remembered, Instant now) {
        if (!now.isBefore(roundEnds)) {
            roundEnds = now.plus(ROUND);
            share = largestThatFits();
            crowded = IntStream.range(0, channelsBySize.length)
                            .mapToLong(size -> (long) size * channelsBySize[size])
                            .sum()
                    > CROWD;
            Arrays.fill(channelsBySize, 0);
        }
        channelsBySize[Math.min(remembered, Chatters.MOST_REMEMBERED)]++;
        return share;
    }

    public synchronized boolean isCrowded() {
        return crowded;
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
