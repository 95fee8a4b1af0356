package dev.hotsauce.system.simulation.model;

import dev.hotsauce.system.simulation.model.Room.Request;
import dev.hotsauce.system.simulation.model.Room.Typed;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each reply that viewers saw a recent command of its own. */
final class Replies {
    private Replies() {}

    static void check(Room room, long longestTrip, Findings findings) {
        Set<String> answered = new HashSet<>();
        Map<String, Long> lastDelivered = new HashMap<>();
        room.delivered().forEach(delivery -> lastDelivered.put(delivery.line().id(), delivery.at()));
        for (Request reply : room.received()) {
            Predicate<Typed> asksForIt = commandFor(reply.what());
            if (asksForIt == null || !reply.tookEffect()) {
                continue;
            }
            long oldest = reply.at() - Room.COMMAND_LIFE - longestTrip;
            List<String> recent = room.delivered().stream()
                    .filter(each -> each.at() >= oldest && each.at() <= reply.at() && asksForIt.test(each.line()))
                    .map(each -> each.line().id())
                    .toList();
            // Taking the one that expires first leaves the most for later replies.
            Optional<String> unanswered =
                    recent.stream().filter(id -> !answered.contains(id)).min(Comparator.comparing(lastDelivered::get));
            unanswered.ifPresent(answered::add);
            findings.require(!recent.isEmpty(), Promise.NO_STALE_REPLY, room.name(), reply);
            findings.require(
                    recent.isEmpty() || unanswered.isPresent(), Promise.ONE_REPLY_TO_A_COMMAND, room.name(), reply);
        }
    }

    /** Null for what is no reply. */
    private static Predicate<Typed> commandFor(Utterance reply) {
        return switch (reply.kind()) {
            case OPENED -> line -> line.is("!gotato");
            case RESET -> Typed::resets;
            case CAUGHT, JUGGLED, SIZZLING -> line -> line.is("!pass");
            case BALANCE_IN_CHAT, BALANCE_WHISPERED ->
                line -> line.is("!points") && line.viewer().equals(reply.viewer());
            default -> null;
        };
    }
}
