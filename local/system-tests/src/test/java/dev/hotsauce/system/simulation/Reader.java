package dev.hotsauce.system.simulation;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.schedule.Standing;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.system.simulation.model.Room;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Carries chat from Twitch into the log, over one connection that can lag or drop. */
final class Reader {
    private static final int PING_PATIENCE = 2_000;

    private final World world;
    private final Map<String, Room> rooms;
    private final Log<Event> events;
    private final Map<String, Standing> standings = new HashMap<>();
    private boolean connected;
    private int connection;
    private long lastArrival;

    Reader(World world, Map<String, Room> rooms, Log<Event> events) {
        this.world = world;
        this.rooms = rooms;
        this.events = events;
        connect();
    }

    Map<String, Standing> standings() {
        return standings;
    }

    void carry(Room room, Room.Typed line) {
        if (connected && world.strikes(Fault.READER_GAP)) {
            disconnect(true);
        } else if (connected && world.strikes(Fault.READER_KILLED)) {
            disconnect(false);
        }
        int lag = world.strikes(Fault.CHAT_LATE) ? world.chance.between(500, 6_000) : world.chance.between(5, 60);
        send(lag, () -> {
            deliver(room, line, false);
            if (world.strikes(Fault.CHAT_REPEATED)) {
                world.time.after(world.chance.between(0, 4_000), () -> deliver(room, line, true));
            }
        });
    }

    /** The answer to a ping comes behind every line that Twitch sent before it. */
    void confirm(String channelId, ActionBody.ConfirmReading question, Consumer<Answer> answered) {
        if (!world.keeps(Guard.CATCHING_UP)) {
            answered.accept(Answer.TAKEN);
            return;
        }
        AtomicBoolean open = new AtomicBoolean(true);
        Consumer<Answer> unlessAnswered = answer -> {
            if (open.getAndSet(false)) {
                answered.accept(answer);
            }
        };
        send(world.chance.between(20, 120), () -> {
            String doubt = standings.get(channelId).doubt(question);
            unlessAnswered.accept(doubt == null ? Answer.TAKEN : new Answer.Refused(doubt));
        });
        world.time.after(
                PING_PATIENCE, () -> unlessAnswered.accept(new Answer.NotReached("The reader has not caught up")));
    }

    private void send(int lag, Runnable arrive) {
        if (!connected) {
            return;
        }
        int sentOn = connection;
        lastArrival = Math.max(lastArrival, world.time.now() + lag);
        world.time.after(lastArrival - world.time.now(), () -> {
            if (connection == sentOn) {
                arrive.run();
            }
        });
    }

    private void deliver(Room room, Room.Typed line, boolean repeat) {
        room.delivered().add(new Room.Delivery(world.time.now(), line, repeat));
        Viewer sender = new Viewer(line.viewer(), line.viewer(), line.viewer());
        ChatMessage chat = ChatMessage.plain(sender, line.text(), line.moderator() ? Set.of("moderator") : Set.of());
        events.append(new Event(line.id(), world.time.instant(), room.name(), chat, Timeline.instantOf(line.at())));
    }

    private void disconnect(boolean reportsIt) {
        connected = false;
        connection++;
        standings.replaceAll((channelId, standing) -> new Standing(true, Role.NONE, null));
        ReaderGap gap = new ReaderGap(world.time.instant(), "The connection dropped");
        world.time.after(world.chance.between(100, 5_000), () -> {
            if (reportsIt) {
                rooms.keySet()
                        .forEach(channelId ->
                                events.append(new Event("gap-" + connection, world.time.instant(), channelId, gap)));
            }
            connect();
        });
    }

    private void connect() {
        connected = true;
        rooms.forEach((channelId, room) -> standings.put(
                channelId,
                new Standing(true, room.rules().botModerates() ? Role.MODERATOR : Role.NONE, world.time.instant())));
    }
}
