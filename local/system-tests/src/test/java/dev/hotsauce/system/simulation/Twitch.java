package dev.hotsauce.system.simulation;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.ingest.schedule.Call;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.system.simulation.model.Promise;
import dev.hotsauce.system.simulation.model.Room;
import dev.hotsauce.system.simulation.model.Utterance;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Takes the bot's calls, and notes in each room what reached it. A room's calls arrive in the order they were made. */
final class Twitch {
    static final int LONGEST_TRIP = 3_000;
    private static final int CALL_TIMEOUT = 10_000;

    private record Fate(boolean takesEffect, Answer answer) {}

    private final World world;
    private final Map<String, Room> rooms;
    private final BiConsumer<Room, Utterance> viewers;
    private final Map<String, Long> lastArrivals = new HashMap<>();
    private final Set<String> linesShown = new HashSet<>();

    Twitch(World world, Map<String, Room> rooms, BiConsumer<Room, Utterance> viewers) {
        this.world = world;
        this.rooms = rooms;
        this.viewers = viewers;
    }

    void call(Call call, Consumer<Answer> answered) {
        if (world.strikes(Fault.CALL_NOT_REACHED)) {
            world.time.after(trip(), () -> answered.accept(new Answer.NotReached("No connection")));
            return;
        }
        if (world.strikes(Fault.CALL_THROTTLED)) {
            world.time.after(trip(), () -> answered.accept(new Answer.Throttled("429", null)));
            return;
        }
        Room room = rooms.get(call.action().channelId());
        Fate fate = fateOf(call, room);
        long now = world.time.now();
        int trip = world.strikes(Fault.CALL_SLOW) ? world.chance.between(500, LONGEST_TRIP) : trip();
        long wait = lastArrivals.merge(room.name(), now + trip, Math::max) - now;
        world.time.after(wait, () -> receive(call, room, fate.takesEffect()));
        world.time.after(
                fate.answer() instanceof Answer.Unanswered ? CALL_TIMEOUT : wait + trip(),
                () -> answered.accept(fate.answer()));
    }

    private Fate fateOf(Call call, Room room) {
        if (call.body() instanceof ActionBody.Timeout && !room.rules().botModerates()) {
            return new Fate(false, new Answer.Refused("The bot is no moderator", 403));
        }
        if (world.strikes(Fault.CALL_REFUSED)) {
            return new Fate(false, new Answer.Refused("400", 400));
        }
        if (world.strikes(Fault.CALL_FAILED)) {
            return new Fate(world.chance.oneIn(2), new Answer.Failed("500"));
        }
        if (world.strikes(Fault.CALL_UNANSWERED)) {
            return new Fate(false, new Answer.Unanswered("No answer"));
        }
        return new Fate(
                true,
                world.strikes(Fault.CALL_TOOK_EFFECT_UNANSWERED) ? new Answer.Unanswered("No answer") : Answer.TAKEN);
    }

    private void receive(Call call, Room room, boolean takesEffect) {
        Utterance what = read(call.body());
        room.received().add(new Room.Request(world.time.now(), what, takesEffect));
        if (takesEffect && what.kind() != Utterance.Kind.TIMEOUT) {
            world.findings.require(
                    linesShown.add(call.action().id()),
                    Promise.NO_LINE_SENT_TWICE,
                    room.name(),
                    world.time.now(),
                    what);
            viewers.accept(room, what);
        }
    }

    private int trip() {
        return world.chance.between(10, 80);
    }

    private static Utterance read(ActionBody body) {
        if (body instanceof ActionBody.Timeout timeout) {
            return Utterance.timeout(timeout.viewer().id());
        }
        return body instanceof ActionBody.Whisper whisper
                ? Utterance.whispered(whisper.to().id(), whisper.text())
                : Utterance.said(((ActionBody.Say) body).text());
    }
}
