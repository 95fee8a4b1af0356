package dev.hotsauce.ingest.reader;

import dev.hotsauce.ingest.budget.Trickle;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Lets each line through once, and caps each channel far above real chat. Pure, and not thread-safe. */
final class ChatGate {
    static final int BURST = 20_000;
    static final int LINES_PER_SECOND = 1_000;

    /** By then a channel's cap is full again. */
    private static final Duration QUIET = Duration.ofMinutes(2);

    enum Verdict {
        PASS,
        REPEAT,
        OVER_CAP
    }

    private final boolean capped;
    private final RecentIds recent = new RecentIds();
    private final Map<String, Trickle> caps = new HashMap<>();
    private final Set<String> heardSinceSweep = new HashSet<>();
    private Instant nextSweep = Instant.EPOCH;

    ChatGate(boolean capped) {
        this.capped = capped;
    }

    Verdict admit(String channelId, String messageId, Instant now) {
        if (now.isAfter(nextSweep)) {
            nextSweep = now.plus(QUIET);
            caps.keySet().retainAll(heardSinceSweep);
            heardSinceSweep.clear();
        }
        if (!recent.add(channelId, messageId, now)) {
            return Verdict.REPEAT;
        }
        if (!capped) {
            return Verdict.PASS;
        }
        heardSinceSweep.add(channelId);
        return caps.computeIfAbsent(channelId, id -> new Trickle(BURST, LINES_PER_SECOND, now))
                        .take(now)
                ? Verdict.PASS
                : Verdict.OVER_CAP;
    }
}
