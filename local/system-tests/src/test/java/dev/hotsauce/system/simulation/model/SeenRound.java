package dev.hotsauce.system.simulation.model;

import dev.hotsauce.system.simulation.model.Room.Request;
import dev.hotsauce.system.simulation.model.Utterance.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A lit round, as Twitch heard of it. Any of its lines may be missing.
 *
 * @param namings the lines that name a holder
 * @param next the line that follows them, or null. It is this round's ending unless that was lost
 */
record SeenRound(List<Request> namings, Request next) {
    static List<SeenRound> allIn(Room room) {
        List<SeenRound> rounds = new ArrayList<>();
        List<Request> namings = new ArrayList<>();
        for (Request request : room.received()) {
            Kind kind = request.what().kind();
            boolean boundary = kind.endsARound() || kind == Kind.OPENED || kind == Kind.LIT;
            if (kind.isABang() || (boundary && !namings.isEmpty())) {
                rounds.add(new SeenRound(namings, request));
                namings = new ArrayList<>();
            }
            if (kind.namesTheHolder()) {
                namings.add(request);
            }
        }
        if (!namings.isEmpty()) {
            rounds.add(new SeenRound(namings, null));
        }
        return rounds;
    }

    /** The stakes had been taken, and the fuse lit, by this time. */
    long litBy() {
        return (namings.isEmpty() ? next : namings.get(0)).at();
    }

    long overBy() {
        return next == null ? Long.MAX_VALUE : next.at();
    }

    Optional<Utterance> lighting() {
        return namings.stream()
                .map(Request::what)
                .filter(line -> line.kind() == Kind.LIT)
                .findFirst();
    }

    Optional<Request> lastNaming() {
        return namings.isEmpty() ? Optional.empty() : Optional.of(namings.get(namings.size() - 1));
    }

    Optional<Utterance> bang() {
        return Optional.ofNullable(next)
                .map(Request::what)
                .filter(line -> line.kind().isABang());
    }

    /** A cancellation long afterwards may be a later round's, whose other lines went stale. */
    boolean endingMayBeLost() {
        if (bang().isPresent()) {
            return false;
        }
        return next == null
                || !(next.what().kind().cancels() || next.what().kind() == Kind.RESET)
                || next.at() > lastNaming().orElseThrow().at() + Room.COMMAND_LIFE;
    }
}
