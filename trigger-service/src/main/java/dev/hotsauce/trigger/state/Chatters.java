package dev.hotsauce.trigger.state;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The soft state of a channel: who has chatted, and how each one's last line fared. Nothing here is written for a line.
 * It is drained from another thread about every 30 s, and a crash may lose it.
 */
public final class Chatters {
    static final int MOST_REMEMBERED = 2_000;

    private static final Duration SURELY_REMEMBERED_FOR = Duration.ofMinutes(1);
    private static final int MOST_VERDICTS = 8;
    private static final int MOST_HELD = 50_000;
    private static final Duration REMEMBERED_FOR = Duration.ofMinutes(30);
    private static final long NEVER = 0;

    public record Seen(Viewer viewer, Set<String> badges, int subMonths, Instant at, long lines) {
        private Seen and(Seen other) {
            Seen later = other.at.isBefore(at) ? this : other;
            return new Seen(later.viewer, later.badges, later.subMonths, later.at, lines + other.lines);
        }
    }

    /** Those who are to be saved, the channel's line count, and the new lines by the start of their minute. */
    public record Unsaved(List<Seen> seen, long lines, Map<Instant, Long> linesByMinute) {}

    /** It changes in place, so that a known viewer's line leaves the collector nothing to keep. Times are epoch milliseconds. */
    private static final class Chatter {
        private final Viewer viewer;
        private Set<String> badges = Set.of();
        private int subMonths;
        private long seenAt;
        private long unsavedLines;
        private long savedAt = NEVER;
        private List<Verdict> verdicts = List.of();
        private long judgedAt = NEVER;

        Chatter(Viewer viewer) {
            this.viewer = viewer;
        }

        long lastLineAt() {
            return Math.max(seenAt, judgedAt);
        }

        Seen save() {
            Seen seen = new Seen(viewer, badges, subMonths, Instant.ofEpochMilli(seenAt), unsavedLines);
            unsavedLines = 0;
            savedAt = seenAt;
            return seen;
        }
    }

    private Map<String, Chatter> byLogin = new HashMap<>();

    /** Those whose login has since come with another id or name. */
    private final List<Seen> displaced = new ArrayList<>(0);

    private final Map<Instant, Long> unsavedByMinute = new TreeMap<>();
    private long minute;
    private long linesOfMinute;
    private long lines;

    public synchronized long lines() {
        return lines;
    }

    public synchronized void restoreLines(long atLeast) {
        lines = Math.max(lines, atLeast);
    }

    public synchronized void saw(ChatMessage chat, Instant at) {
        lines++;
        if (at.getEpochSecond() / 60 != minute) {
            closeMinute();
            minute = at.getEpochSecond() / 60;
        }
        linesOfMinute++;
        Chatter chatter = entryOf(chat.sender());
        if (chatter.subMonths != chat.subMonths() || !chatter.badges.equals(chat.badges())) {
            chatter.badges = chat.badges();
            chatter.subMonths = chat.subMonths();
            chatter.savedAt = NEVER;
        }
        chatter.seenAt = at.toEpochMilli();
        chatter.unsavedLines++;
    }

    public synchronized void remember(Viewer sender, Instant at, List<Verdict> verdicts) {
        Chatter chatter = entryOf(sender);
        chatter.judgedAt = at.toEpochMilli();
        if (!verdicts.isEmpty() || !chatter.verdicts.isEmpty()) {
            chatter.verdicts = verdicts.size() <= MOST_VERDICTS
                    ? verdicts
                    : verdicts.stream()
                            .sorted(Comparator.comparing(verdict -> !verdict.fired()))
                            .limit(MOST_VERDICTS)
                            .toList();
        }
    }

    public synchronized void forget(String viewerId) {
        byLogin.values().removeIf(chatter -> chatter.viewer.id().equals(viewerId));
        displaced.removeIf(seen -> seen.viewer().id().equals(viewerId));
    }

    public synchronized int remembered() {
        return byLogin.size();
    }

    /** Forgets the oldest past that share, and any after 30 minutes. Those of the last minute stay, and so do the unsaved. */
    public synchronized void keepOnly(int share, Instant now) {
        long oldestKept = now.minus(REMEMBERED_FOR).toEpochMilli();
        int before = byLogin.size();
        if (before > share) {
            long[] times = byLogin.values().stream()
                    .mapToLong(Chatter::lastLineAt)
                    .sorted()
                    .toArray();
            long pastTheShare = times[before - share - 1] + 1;
            oldestKept = Math.max(
                    oldestKept,
                    Math.min(pastTheShare, now.minus(SURELY_REMEMBERED_FOR).toEpochMilli()));
        }
        long keptFrom = oldestKept;
        byLogin.values().removeIf(chatter -> chatter.unsavedLines == 0 && chatter.lastLineAt() < keptFrom);
        if (byLogin.size() < before / 4) {
            // A map never gives back the room that a raid took.
            byLogin = new HashMap<>(byLogin);
        }
    }

    public synchronized Optional<Viewer> recentlySeen(String login) {
        return judged(login).map(chatter -> chatter.viewer);
    }

    public synchronized Optional<List<Verdict>> verdictsOnLastLine(String login, Instant now) {
        return judged(login)
                .filter(chatter -> chatter.judgedAt > now.minus(REMEMBERED_FOR).toEpochMilli())
                .map(chatter -> chatter.verdicts);
    }

    /** Takes all that is unsaved. */
    public Unsaved drain() {
        return drain(Instant.ofEpochMilli(Long.MAX_VALUE));
    }

    /** Leaves for later those whose stored row is right but for its count and a time after {@code staleBy}. */
    public synchronized Unsaved drain(Instant staleBy) {
        long latestStale = staleBy.toEpochMilli();
        Map<String, Seen> byId = new HashMap<>();
        displaced.forEach(seen -> byId.merge(seen.viewer().id(), seen, Seen::and));
        displaced.clear();
        for (Chatter chatter : byLogin.values()) {
            if (chatter.unsavedLines > 0 && chatter.savedAt <= latestStale) {
                byId.merge(chatter.viewer.id(), chatter.save(), Seen::and);
            }
        }
        closeMinute();
        Unsaved drained = new Unsaved(List.copyOf(byId.values()), lines, new TreeMap<>(unsavedByMinute));
        unsavedByMinute.clear();
        return drained;
    }

    private Optional<Chatter> judged(String login) {
        return Optional.ofNullable(byLogin.get(login)).filter(chatter -> chatter.judgedAt != NEVER);
    }

    /** Past the limit, a newcomer's is not kept. */
    private Chatter entryOf(Viewer viewer) {
        Chatter known = byLogin.get(viewer.login());
        if (known != null && known.viewer.equals(viewer)) {
            return known;
        }
        if (known != null && known.unsavedLines > 0 && displaced.size() < MOST_HELD) {
            displaced.add(known.save());
        }
        Chatter fresh = new Chatter(viewer);
        if (known != null || byLogin.size() < MOST_HELD) {
            byLogin.put(viewer.login(), fresh);
        }
        return fresh;
    }

    private void closeMinute() {
        if (linesOfMinute > 0) {
            unsavedByMinute.merge(Instant.ofEpochSecond(minute * 60), linesOfMinute, Long::sum);
            linesOfMinute = 0;
        }
    }
}
