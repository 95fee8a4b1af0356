package dev.hotsauce.system.simulation.model;

import dev.hotsauce.system.simulation.model.Room.Request;
import dev.hotsauce.system.simulation.model.Utterance.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whether those who were timed out in a room had a fair chance. */
final class Losses {
    /** After a pass at the last moment, the next holder may be told this long after the fuse. */
    private static final long GRACE = 5_000;

    private final Room room;
    private final Findings findings;
    private final List<Request> timeouts;
    private final Set<Request> deserved = new HashSet<>();

    Losses(Room room, Findings findings) {
        this.room = room;
        this.findings = findings;
        this.timeouts = room.received().stream()
                .filter(request -> request.what().kind() == Kind.TIMEOUT)
                .toList();
    }

    /** Whether all the signs of a bang are there, but for its line. */
    boolean mayHaveBlownUnsaid(SeenRound round) {
        return round.endingMayBeLost()
                && toldHolder(round)
                        .filter(naming -> !timeoutsAfter(naming).isEmpty())
                        .isPresent();
    }

    /** The fuse is hidden, but it was not lit before the lobby closed, and is no shorter than the minimum. */
    void judge(SeenRound round, long lobbyClosedAt) {
        long fuseEndsFrom = lobbyClosedAt + room.rules().minSeconds() * 1_000L;
        Optional<Request> told = toldHolder(round);
        boolean passed =
                told.filter(naming -> passedBetween(naming, fuseEndsFrom)).isPresent();
        List<Request> punishments = told.map(this::timeoutsAfter).orElse(List.of());
        round.bang().ifPresent(bang -> {
            boolean loserWasTold = told.filter(naming -> naming.what().viewer().equals(bang.viewer()))
                    .isPresent();
            findings.require(loserWasTold, Promise.LOSER_WAS_TOLD, room.name(), round.next());
            findings.require(!passed, Promise.LOSER_DID_NOT_PASS_IN_TIME, room.name(), round.next());
            findings.require(
                    !loserWasTold || !punishments.isEmpty(),
                    Promise.TIMEOUTS_MATCH_LOSSES,
                    room.name(),
                    "no timeout for",
                    round.next());
        });
        // One loss can explain several, since a timeout is sent until it is known to have arrived.
        if (round.bang().isPresent() || (round.endingMayBeLost() && !passed)) {
            deserved.addAll(punishments);
        }
    }

    void requireNoOtherTimeout() {
        timeouts.forEach(timeout -> findings.require(
                deserved.contains(timeout), Promise.TIMEOUTS_MATCH_LOSSES, room.name(), "no loss for", timeout));
    }

    private Optional<Request> toldHolder(SeenRound round) {
        long latest = round.litBy() + room.rules().maxSeconds() * 1_000L + GRACE;
        return round.lastNaming().filter(naming -> naming.tookEffect() && naming.at() <= latest);
    }

    private boolean passedBetween(Request naming, long end) {
        String holder = naming.what().viewer();
        return room.typed().stream()
                .anyMatch(line -> line.at() >= naming.at()
                        && line.at() < end
                        && line.is("!pass")
                        && line.viewer().equals(holder));
    }

    private List<Request> timeoutsAfter(Request naming) {
        return timeouts.stream()
                .filter(timeout -> timeout.at() >= naming.at()
                        && timeout.what().viewer().equals(naming.what().viewer()))
                .toList();
    }
}
