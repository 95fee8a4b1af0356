package dev.hotsauce.system.simulation.model;

import dev.hotsauce.system.simulation.model.Room.Request;
import dev.hotsauce.system.simulation.model.Utterance.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Twitch's limits for an ordinary account, as far as a few channels can reach them. */
public final class RateLimits {
    private record Counted(long at, boolean limited) {}

    private RateLimits() {}

    public static void check(List<Room> rooms, Findings findings) {
        List<Counted> lines = new ArrayList<>();
        List<Counted> whispers = new ArrayList<>();
        for (Room room : rooms) {
            List<Counted> inRoom = new ArrayList<>();
            for (Request request : room.received()) {
                if (request.what().kind() == Kind.BALANCE_WHISPERED) {
                    whispers.add(new Counted(request.at(), true));
                } else if (request.what().kind() != Kind.TIMEOUT) {
                    inRoom.add(new Counted(request.at(), !room.rules().botModerates()));
                }
            }
            atMost(1, 1_000, inRoom, "lines in " + room.name(), findings);
            lines.addAll(inRoom);
        }
        // Every line counts toward the 20, though only one without a role is refused for it.
        atMost(20, 30_000, lines, "lines", findings);
        atMost(3, 1_000, whispers, "whispers", findings);
    }

    private static void atMost(int most, long window, List<Counted> calls, String what, Findings findings) {
        calls.sort(Comparator.comparingLong(Counted::at));
        for (int i = most; i < calls.size(); i++) {
            Counted call = calls.get(i);
            boolean kept = !call.limited() || call.at() - calls.get(i - most).at() > window;
            findings.require(kept, Promise.RATE_LIMITS_KEPT, "over", most, what, "in", window, "ms at", call.at());
        }
    }
}
