package dev.hotsauce.system.simulation.model;

import dev.hotsauce.system.simulation.model.Room.Gift;
import dev.hotsauce.system.simulation.model.Utterance.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What each viewer of a room should have. Nearly always that is one answer. It is several when an ending was never
 * said, or when a gift raced a stake and the pot does not tell which came first.
 */
final class Purses {
    private final Room room;
    /** Each possibility maps viewers to what they have won less what they have lost. */
    private Set<Map<String, Long>> possibleGains = Set.of(Map.of());

    Purses(Room room) {
        this.room = room;
    }

    /** Returns the lobbies that explain the round. With none, no possibility is left either. */
    List<Lobby> play(SeenRound round, List<Lobby> lobbies, boolean mayHaveBlownUnsaid) {
        Set<Map<String, Long>> after = new HashSet<>();
        List<Lobby> explaining = new ArrayList<>();
        for (Lobby lobby : lobbies) {
            List<Map<String, Long>> outcomes = new ArrayList<>();
            for (Map<String, Long> gains : possibleGains) {
                for (Map<String, Long> stakes : possibleStakes(lobby, gains, round.litBy())) {
                    if (isAsAnnounced(round, sumOf(stakes))) {
                        outcomes.addAll(outcomes(round, lobby, gains, stakes, mayHaveBlownUnsaid));
                    }
                }
            }
            after.addAll(outcomes);
            if (!outcomes.isEmpty()) {
                explaining.add(lobby);
            }
        }
        possibleGains = after;
        return explaining;
    }

    /** A viewer with nothing is left out. */
    Set<Map<String, Long>> possibleBalances() {
        Set<Map<String, Long>> possible = new HashSet<>();
        for (Map<String, Long> gains : possibleGains) {
            Map<String, Long> balances = new TreeMap<>(gains);
            room.gifts().forEach(gift -> add(balances, gift.viewer(), gift.amount()));
            possible.add(balances);
        }
        return possible;
    }

    private boolean isAsAnnounced(SeenRound round, long pot) {
        long prize = pot + room.rules().reward();
        return round.lighting()
                        .map(line -> line.pot() == pot && line.prize() == prize)
                        .orElse(true)
                && round.bang()
                        .map(line -> line.kind() != Kind.WON || line.prize() == prize)
                        .orElse(true);
    }

    private List<Map<String, Long>> outcomes(
            SeenRound round,
            Lobby lobby,
            Map<String, Long> gains,
            Map<String, Long> stakes,
            boolean mayHaveBlownUnsaid) {
        Utterance bang = round.bang().orElse(null);
        if (bang != null && bang.kind() == Kind.WON) {
            return scorers(round, lobby, bang.viewer()).contains(bang.winner())
                    ? List.of(paid(gains, stakes, bang.winner()))
                    : List.of();
        }
        List<Map<String, Long>> outcomes = new ArrayList<>(List.of(gains));
        if (mayHaveBlownUnsaid) {
            String loser = round.lastNaming().orElseThrow().what().viewer();
            scorers(round, lobby, loser).forEach(winner -> outcomes.add(paid(gains, stakes, winner)));
        }
        return outcomes;
    }

    /** Only a pass scores, and the loser cannot win. */
    private Set<String> scorers(SeenRound round, Lobby lobby, String loser) {
        return room.delivered().stream()
                .filter(each -> each.at() >= lobby.closedAt()
                        && each.at() <= round.overBy()
                        && each.line().is("!pass"))
                .map(each -> each.line().viewer())
                .filter(viewer -> lobby.mayHave(viewer) && !viewer.equals(loser))
                .collect(Collectors.toSet());
    }

    private Map<String, Long> paid(Map<String, Long> gains, Map<String, Long> stakes, String winner) {
        Map<String, Long> after = new TreeMap<>(gains);
        stakes.forEach((viewer, stake) -> add(after, viewer, -stake));
        add(after, winner, sumOf(stakes) + room.rules().reward());
        return after;
    }

    /** A bet takes at most what its viewer had at some moment between the lobby's close and the lighting. */
    private Set<Map<String, Long>> possibleStakes(Lobby lobby, Map<String, Long> gains, long litBy) {
        Set<Map<String, Long>> possible = Set.of(Map.of());
        for (String viewer : lobby.offers().keySet()) {
            Set<Map<String, Long>> longer = new HashSet<>();
            for (long given : possiblyGiven(viewer, lobby.closedAt(), litBy)) {
                long balance = given + gains.getOrDefault(viewer, 0L);
                for (long offer : lobby.offers().get(viewer)) {
                    for (Map<String, Long> others : possible) {
                        Map<String, Long> stakes = new TreeMap<>(others);
                        add(stakes, viewer, Math.max(0, Math.min(offer, balance)));
                        longer.add(stakes);
                    }
                }
            }
            possible = longer;
        }
        return possible;
    }

    private Set<Long> possiblyGiven(String viewer, long from, long to) {
        Set<Long> totals = Set.of(0L);
        for (Gift gift : room.gifts()) {
            if (gift.viewer().equals(viewer) && gift.triedAt() <= to) {
                Set<Long> next = new HashSet<>(gift.answeredAt() < from ? Set.of() : totals);
                totals.forEach(total -> next.add(total + gift.amount()));
                totals = next;
            }
        }
        return totals;
    }

    private static long sumOf(Map<String, Long> stakes) {
        return stakes.values().stream().mapToLong(Long::longValue).sum();
    }

    private static void add(Map<String, Long> amounts, String viewer, long amount) {
        amounts.merge(viewer, amount, Long::sum);
        amounts.remove(viewer, 0L);
    }
}
