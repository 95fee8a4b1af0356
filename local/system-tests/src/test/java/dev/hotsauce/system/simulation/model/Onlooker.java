package dev.hotsauce.system.simulation.model;

import dev.hotsauce.system.simulation.model.Room.Request;
import dev.hotsauce.system.simulation.model.Utterance.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Follows one room by the published rules of the game, knowing nothing of how the bot works. */
public final class Onlooker {
    private final Room room;
    private final Findings findings;

    public Onlooker(Room room, Findings findings) {
        this.room = room;
        this.findings = findings;
    }

    /** Returns each set of balances that the room may have ended with. There is none if a round made no sense. */
    public Set<Map<String, Long>> followRounds() {
        Purses purses = new Purses(room);
        Losses losses = new Losses(room, findings);
        long lastClosedAt = 0;
        for (SeenRound round : SeenRound.allIn(room)) {
            List<Lobby> lobbies = Lobby.between(room, lastClosedAt, round.litBy()).stream()
                    .flatMap(
                            lobby -> round
                                    .lighting()
                                    .map(line -> lobby.narrowedTo(line.players()))
                                    .orElse(Optional.of(lobby))
                                    .stream())
                    .toList();
            List<Lobby> explaining = purses.play(round, lobbies, losses.mayHaveBlownUnsaid(round));
            findings.require(!explaining.isEmpty(), Promise.ROUNDS_ADD_UP, room.name(), round);
            if (explaining.isEmpty()) {
                return Set.of();
            }
            lastClosedAt = explaining.get(0).closedAt();
            losses.judge(round, lastClosedAt);
        }
        losses.requireNoOtherTimeout();
        return purses.possibleBalances();
    }

    /** A reply may be older than a command's life by the time that its call takes to reach Twitch. */
    public void checkReplies(long longestTrip) {
        Replies.check(room, longestTrip, findings);
    }

    /** Even a sound bot can get a pass just after the bang. */
    public void requireNoCancellation() {
        for (Request request : room.received()) {
            Kind kind = request.what().kind();
            findings.require(
                    !kind.cancels() || kind == Kind.CANCELLED_FOR_A_LATE_PASS,
                    Promise.DUPLICATES_CANCEL_NOTHING,
                    room.name(),
                    request);
        }
    }
}
