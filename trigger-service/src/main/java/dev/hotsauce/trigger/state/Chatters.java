package dev.hotsauce.trigger.state;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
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
    private static final int MOST_UNSAVED = 50_000;
    private static final Duration REMEMBERED_FOR = Duration.ofMinutes(30);

    public record Seen(Viewer viewer, Set<String> badges, int subMonths, Instant at, long lines) {}

    /** Those seen since the last drain, the channel's line count, and the new lines by the start of their minute. */
    public record Unsaved(List<Seen> seen, long lines, Map<Instant, Long> linesByMinute) {}

    private record LastLine(Viewer sender, Instant at, List<Verdict> verdicts) {}

    private Map<String, Seen> unsaved = new HashMap<>();
    private final Map<String, LastLine> lastLines = new LinkedHashMap<>();
    private final Map<Long, Long> unsavedByMinute = new HashMap<>();
    private long lines;

    public synchronized long lines() {
        return lines;
    }

    public synchronized void restoreLines(long atLeast) {
        lines = Math.max(lines, atLeast);
    }

    public synchronized void saw(ChatMessage chat, Instant at) {
        lines++;
        unsavedByMinute.merge(at.getEpochSecond() / 60, 1L, Long::sum);
        Seen before = unsaved.get(chat.sender().id());
        if (before != null || unsaved.size() < MOST_UNSAVED) {
            unsaved.put(
                    chat.sender().id(),
                    new Seen(
                            chat.sender(),
                            chat.badges(),
                            chat.subMonths(),
                            at,
                            before == null ? 1 : before.lines() + 1));
        }
    }

    public synchronized void remember(Viewer sender, Instant at, List<Verdict> verdicts) {
        List<Verdict> kept = verdicts.size() <= MOST_VERDICTS
                ? verdicts
                : verdicts.stream()
                        .sorted(Comparator.comparing(verdict -> !verdict.fired()))
                        .limit(MOST_VERDICTS)
                        .toList();
        lastLines.remove(sender.login());
        lastLines.put(sender.login(), new LastLine(sender, at, kept.isEmpty() ? List.of() : kept));
        if (lastLines.size() > MOST_REMEMBERED) {
            expire(at);
        }
    }

    public synchronized int remembered() {
        return lastLines.size();
    }

    /** Forgets the oldest, but none of the last minute. */
    public synchronized void keepOnly(int share, Instant now) {
        Iterator<LastLine> oldestFirst = lastLines.values().iterator();
        while (lastLines.size() > share
                && oldestFirst.next().at().plus(SURELY_REMEMBERED_FOR).isBefore(now)) {
            oldestFirst.remove();
        }
    }

    public synchronized Optional<Viewer> recentlySeen(String login) {
        return Optional.ofNullable(lastLines.get(login)).map(LastLine::sender);
    }

    public synchronized Optional<List<Verdict>> verdictsOnLastLine(String login, Instant now) {
        expire(now);
        return Optional.ofNullable(lastLines.get(login)).map(LastLine::verdicts);
    }

    public synchronized boolean hasUnsaved() {
        return !unsaved.isEmpty();
    }

    public synchronized Unsaved drain() {
        Map<Instant, Long> byMinute = new TreeMap<>();
        unsavedByMinute.forEach((minute, count) -> byMinute.put(Instant.ofEpochSecond(minute * 60), count));
        unsavedByMinute.clear();
        Unsaved drained = new Unsaved(List.copyOf(unsaved.values()), lines, byMinute);
        unsaved = new HashMap<>();
        return drained;
    }

    public synchronized void expire(Instant now) {
        Iterator<LastLine> oldestFirst = lastLines.values().iterator();
        while (oldestFirst.hasNext()) {
            if (oldestFirst.next().at().plus(REMEMBERED_FOR).isAfter(now) && lastLines.size() <= MOST_REMEMBERED) {
                return;
            }
            oldestFirst.remove();
        }
    }
}
