package dev.hotsauce.simulator.rooms;

import dev.hotsauce.simulator.storage.Journal;
import dev.hotsauce.simulator.users.User;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Who follows which channel, and since when. */
public final class Follows {
    private static final String KIND = "follow";

    private final Journal journal;
    private final Map<String, Long> since;

    public Follows(Journal journal) {
        this.journal = journal;
        this.since = journal.restore(KIND, Long.class);
    }

    public Optional<Instant> since(Room room, User user) {
        return Optional.ofNullable(since.get(keyOf(room, user))).map(Instant::ofEpochMilli);
    }

    public long countIn(Room room) {
        return since.keySet().stream()
                .filter(key -> key.startsWith(room.id() + "/"))
                .count();
    }

    public void put(Room room, User user, long millis) {
        journal.put(KIND, keyOf(room, user), millis);
        since.put(keyOf(room, user), millis);
    }

    private static String keyOf(Room room, User user) {
        return room.id() + "/" + user.id();
    }
}
