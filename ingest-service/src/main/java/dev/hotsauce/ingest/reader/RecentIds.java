package dev.hotsauce.ingest.reader;

import java.time.Duration;
import java.time.Instant;

/**
 * The messages of the last two minutes, or in a flood at least the last half million. Each is kept as a hash of 64
 * bits, so that they cost the collector nothing: a new line is taken for an old one once in 10^13. Not thread-safe.
 */
final class RecentIds {
    static final int SURELY_KEPT = 1 << 19;

    private static final Duration MEMORY = Duration.ofMinutes(2);
    private static final int FIRST_SIZE = 1 << 10;
    private static final long EMPTY = 0;

    private long[] newer = new long[FIRST_SIZE];
    private long[] older = new long[FIRST_SIZE];
    private int count;
    private Instant turnAt = Instant.EPOCH;

    /** False if it was there. */
    boolean add(String channelId, String messageId, Instant now) {
        if (count == SURELY_KEPT || now.isAfter(turnAt)) {
            older = newer;
            newer = new long[FIRST_SIZE];
            count = 0;
            turnAt = now.plus(MEMORY);
        }
        long hash = mix(mix(0, channelId), messageId) | 1;
        int place = placeOf(hash, newer);
        if (newer[place] == hash || older[placeOf(hash, older)] == hash) {
            return false;
        }
        newer[place] = hash;
        if (++count * 2 > newer.length) {
            grow();
        }
        return true;
    }

    private void grow() {
        long[] larger = new long[2 * newer.length];
        for (long hash : newer) {
            if (hash != EMPTY) {
                larger[placeOf(hash, larger)] = hash;
            }
        }
        newer = larger;
    }

    /** Where it is, or would go. */
    private static int placeOf(long hash, long[] table) {
        int place = (int) (hash >>> 32) & (table.length - 1);
        while (table[place] != EMPTY && table[place] != hash) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }

    private static long mix(long start, String text) {
        long hash = start + text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }
}
