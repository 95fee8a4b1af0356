package dev.hotsauce.ingest.schedule;

import dev.hotsauce.common.action.Priority;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The waiting actions. A lane holds one channel's actions of one priority and kind, in order, and is sent from
 * its front. Kinds have separate lanes because they wait for separate limits.
 */
final class Lanes {
    private record Key(String channelId, Kind kind) {}

    private final Map<Priority, Map<Key, Deque<Pending>>> byPriority = new EnumMap<>(Priority.class);
    private final Map<String, Pending> newestInSlot = new HashMap<>();

    void add(Pending pending) {
        lanesOf(pending.action.priority())
                .computeIfAbsent(keyOf(pending), key -> new ArrayDeque<>())
                .add(pending);
        String slot = pending.slot();
        Pending older = slot == null ? null : newestInSlot.put(slot, pending);
        if (older != null) {
            older.superseded = true;
        }
    }

    void remove(Pending pending) {
        lanesOf(pending.action.priority()).computeIfPresent(keyOf(pending), (key, lane) -> {
            lane.remove(pending);
            return lane.isEmpty() ? null : lane;
        });
        newestInSlot.remove(pending.slot(), pending);
    }

    /** The lane that was served longest ago comes first. */
    List<Deque<Pending>> inTurn(Priority priority) {
        return List.copyOf(lanesOf(priority).values());
    }

    void served(Pending pending) {
        Map<Key, Deque<Pending>> lanes = lanesOf(pending.action.priority());
        Key key = keyOf(pending);
        lanes.put(key, lanes.remove(key));
    }

    Set<String> channelIds() {
        return byPriority.values().stream()
                .flatMap(lanes -> lanes.keySet().stream())
                .map(Key::channelId)
                .collect(Collectors.toSet());
    }

    Stream<String> channelsWith(Priority priority, Kind kind) {
        return lanesOf(priority).keySet().stream()
                .filter(key -> key.kind() == kind)
                .map(Key::channelId);
    }

    int size() {
        return byPriority.values().stream()
                .flatMap(lanes -> lanes.values().stream())
                .mapToInt(Deque::size)
                .sum();
    }

    private Map<Key, Deque<Pending>> lanesOf(Priority priority) {
        return byPriority.computeIfAbsent(priority, absent -> new LinkedHashMap<>());
    }

    private static Key keyOf(Pending pending) {
        return new Key(pending.action.channelId(), pending.kind());
    }
}
