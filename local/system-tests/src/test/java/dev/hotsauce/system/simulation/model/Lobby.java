package dev.hotsauce.system.simulation.model;

import dev.hotsauce.system.simulation.model.Room.Delivery;
import dev.hotsauce.system.simulation.model.Room.Typed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One way in which a round may have gathered. Chat does not show which of several commands opened it.
 *
 * @param offers what each viewer may have bet: 0 if they only joined, and {@link #ABSENT} if they did not
 */
record Lobby(long closedAt, Map<String, Set<Long>> offers) {
    static final long ABSENT = -1;

    private static final Pattern BET = Pattern.compile("!(?:bet|wager) (\\d+)");
    private static final int DIGITS_THAT_FIT = 18;

    /** Those that opened no earlier than one time, and had closed by another. */
    static List<Lobby> between(Room room, long earliest, long litBy) {
        List<Lobby> lobbies = new ArrayList<>();
        List<Delivery> delivered = room.delivered();
        for (int i = 0; i < delivered.size(); i++) {
            Delivery opener = delivered.get(i);
            long closedAt = opener.at() + room.rules().joinSeconds() * 1_000L;
            if (opener.at() >= earliest
                    && closedAt <= litBy
                    && (opener.line().is("!gotato") || opener.line().resets())) {
                gather(delivered.subList(i + 1, delivered.size()), closedAt, litBy)
                        .ifPresent(lobbies::add);
            }
        }
        return lobbies;
    }

    /** What is left of it once the players have been named, if it can have led to those. */
    Optional<Lobby> narrowedTo(List<String> players) {
        Map<String, Set<Long>> narrowed = new TreeMap<>();
        offers.forEach((viewer, possible) -> narrowed.put(
                viewer,
                possible.stream()
                        .filter(offer -> (offer != ABSENT) == players.contains(viewer))
                        .collect(Collectors.toSet())));
        return narrowed.keySet().containsAll(players)
                        && narrowed.values().stream().noneMatch(Set::isEmpty)
                ? Optional.of(new Lobby(closedAt, narrowed))
                : Optional.empty();
    }

    boolean mayHave(String viewer) {
        return offers.getOrDefault(viewer, Set.of()).stream().anyMatch(offer -> offer != ABSENT);
    }

    private static Optional<Lobby> gather(List<Delivery> following, long closedAt, long litBy) {
        Map<String, Set<Long>> offers = new TreeMap<>();
        for (Delivery delivery : following) {
            if (delivery.at() >= closedAt) {
                break;
            }
            // A repeat counts only if its first copy did nothing, and a line that had to wait may have expired.
            boolean mayNotCount = delivery.repeat() || delivery.at() + Room.COMMAND_LIFE < litBy;
            if (delivery.line().resets() && !mayNotCount) {
                return Optional.empty();
            }
            long offer = offerIn(delivery.line());
            if (offer != ABSENT) {
                Set<Long> before = offers.getOrDefault(delivery.line().viewer(), Set.of(ABSENT));
                Set<Long> after = new HashSet<>(mayNotCount ? before : Set.of());
                before.forEach(earlier -> after.add(earlier > 0 ? earlier : offer));
                offers.put(delivery.line().viewer(), after);
            }
        }
        return Optional.of(new Lobby(closedAt, offers));
    }

    private static long offerIn(Typed line) {
        Matcher bet = BET.matcher(line.text());
        if (bet.matches()) {
            return bet.group(1).length() > DIGITS_THAT_FIT ? Long.MAX_VALUE : Long.parseLong(bet.group(1));
        }
        return line.is("!join") ? 0 : ABSENT;
    }
}
