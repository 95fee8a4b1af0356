package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Role;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rooms of one connection: which to join or part next, within the account's limits. Not thread-safe. */
final class Rooms {
    /** Twitch answers a join to a channel that does not exist with silence. */
    static final Duration JOIN_PATIENCE = Duration.ofSeconds(10);

    private static final Duration LONGEST_RETRY_PAUSE = Duration.ofMinutes(5);

    private static final String BANNED = "The bot is banned in the channel. Have a moderator unban it";

    /** An unanswered join may mean that the login has changed. */
    record Moves(List<String> join, List<String> part, List<String> unanswered) {}

    private static final class Room {
        /** Set while a join is on its way. */
        private @Nullable String joinId;

        /** Set once Twitch has confirmed the join. */
        private @Nullable String roomId;

        private Role role = Role.NONE;
        private Instant dueAt = Instant.EPOCH;
        private int failures;
        private String trouble = "";

        boolean isDue(Instant now) {
            return !isOrMayBeIn() && !now.isBefore(dueAt);
        }

        boolean isOrMayBeIn() {
            return joinId != null || roomId != null;
        }
    }

    private final String accountId;
    private final Supplier<Allowance> allowance;
    private final JoinPasses passes;
    private final Map<String, Room> byLogin = new HashMap<>();

    Rooms(String accountId, Supplier<Allowance> allowance, JoinPasses passes) {
        this.accountId = accountId;
        this.allowance = allowance;
        this.passes = passes;
    }

    /** The bot's role by room id. */
    Map<String, Role> joined() {
        Map<String, Role> roles = new HashMap<>();
        byLogin.values().stream()
                .filter(room -> room.roomId != null)
                .forEach(room -> roles.put(room.roomId, room.role));
        return roles;
    }

    Moves plan(Set<String> wantedLogins, Instant now) {
        Moves moves = new Moves(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        byLogin.forEach((login, room) -> {
            if (room.joinId != null && now.isAfter(room.dueAt)) {
                settle(room, now);
                retryLater(room, now);
                room.trouble =
                        "Twitch did not answer the join. The channel may be suspended or renamed, or the bot banned there";
                moves.unanswered().add(login);
            }
            if (room.joinId == null && !wantedLogins.contains(login)) {
                moves.part().add(login);
            }
        });
        moves.part().forEach(byLogin::remove);

        int counted = (int) byLogin.values().stream()
                .filter(room -> room.isOrMayBeIn() && room.role != Role.MODERATOR)
                .count();
        wantedLogins.forEach(login -> byLogin.computeIfAbsent(login, absent -> new Room()));
        List<String> due =
                wantedLogins.stream().filter(login -> roomOf(login).isDue(now)).toList();
        Iterator<String> logins = due.iterator();
        for (String pass : passes.take(new JoinPasses.Need(accountId, allowance.get(), due.size(), counted), now)) {
            String login = logins.next();
            roomOf(login).joinId = pass;
            roomOf(login).dueAt = now.plus(JOIN_PATIENCE);
            moves.join().add(login);
        }
        return moves;
    }

    /** Why the bot is not in that room. */
    String obstacle(String login) {
        Room room = byLogin.get(login);
        if (room != null && !room.trouble.isEmpty()) {
            return room.trouble;
        }
        return passes.roomsAreFull(accountId) && room != null && !room.isOrMayBeIn()
                ? "The bot's account is in as many rooms as Twitch allows. Make it a moderator in some, or add an account"
                : "The reader is joining the room, as fast as Twitch allows";
    }

    /** A notice from a room that the bot is already in is about something else. */
    void refused(String login, String cause, Instant now) {
        Room room = byLogin.get(login);
        if (room != null && room.joinId != null) {
            settle(room, now);
            retryLater(room, now);
            room.trouble = switch (cause) {
                case "msg_banned" -> BANNED;
                case "msg_channel_suspended" -> "The channel is suspended or closed";
                default -> "Twitch refused the join (" + ChatText.shorten(ChatText.oneLine(cause), 60) + ")";
            };
        }
    }

    void confirmed(String login, String roomId, Instant now) {
        Room room = byLogin.get(login);
        if (room != null) {
            settle(room, now);
            room.roomId = roomId;
            room.trouble = "";
        }
    }

    /** Whether that is news. */
    boolean roleByLogin(String login, Role role) {
        Room room = byLogin.get(login);
        if (room == null || room.role == role) {
            return false;
        }
        room.role = role;
        return true;
    }

    boolean isIn(String login) {
        Room room = byLogin.get(login);
        return room != null && room.roomId != null;
    }

    /** Twitch put the bot out, as it does on a ban. The echo of our own part finds no confirmed room. */
    void putOut(String login, Instant now) {
        Room room = byLogin.get(login);
        if (room != null && room.roomId != null) {
            room.roomId = null;
            room.trouble = BANNED;
            retryLater(room, now);
        }
    }

    void abandon(Instant now) {
        byLogin.values().forEach(room -> settle(room, now));
        byLogin.clear();
    }

    private Room roomOf(String login) {
        return Objects.requireNonNull(byLogin.get(login));
    }

    private void settle(Room room, Instant now) {
        if (room.joinId != null) {
            passes.settle(accountId, allowance.get(), room.joinId, now);
            room.joinId = null;
        }
    }

    private static void retryLater(Room room, Instant now) {
        Duration pause = Duration.ofSeconds(5L << Math.min(room.failures++, 10));
        room.dueAt = now.plus(Collections.min(List.of(pause, LONGEST_RETRY_PAUSE)));
    }
}
