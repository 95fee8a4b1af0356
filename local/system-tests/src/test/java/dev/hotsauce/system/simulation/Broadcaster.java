package dev.hotsauce.system.simulation;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.system.simulation.model.Room;
import java.util.Map;

/** Gives and takes points in one room, and now and then switches the game off and straight on again. */
final class Broadcaster {
    private record Adjustment(String key, String viewer, long amount) {}

    private final World world;
    private final Chance chance;
    private final Room room;
    private final PointsTables points;
    private final Log<Event> events;
    private int requests;

    Broadcaster(World world, Room room, PointsTables points, Log<Event> events) {
        this.world = world;
        this.chance = world.chance;
        this.room = room;
        this.points = points;
        this.events = events;
    }

    static ChannelSettings settingsOf(Room room, boolean gameOn) {
        return new ChannelSettings(
                room.name(), room.name(), 1, 0, true, "!", "UTC", "bot", "hotsauce", Map.of("game", gameOn), Map.of());
    }

    void start() {
        for (String viewer : Audience.VIEWERS) {
            if (!chance.oneIn(4)) {
                give(viewer, chance.between(1, 300));
            }
        }
        goOn();
    }

    private void goOn() {
        world.time.after(chance.between(500, 10_000), () -> {
            if (!world.isBusy()) {
                return;
            }
            give(chance.pick(Audience.VIEWERS), chance.between(1, 100) * (chance.oneIn(3) ? -1L : 1L));
            if (world.strikes(Fault.GAME_SWITCHED_OFF)) {
                switchGame(false);
                switchGame(true);
            }
            goOn();
        });
    }

    private void give(String viewer, long amount) {
        tryUntilAnswered(new Adjustment("gift-" + requests++, viewer, amount), world.time.now());
    }

    private void tryUntilAnswered(Adjustment gift, long firstTriedAt) {
        if (world.strikes(Fault.GIFT_UNANSWERED)) {
            boolean wasHandled = chance.oneIn(2);
            if (wasHandled) {
                send(gift);
            }
            world.time.after(chance.between(100, 3_000), () -> tryUntilAnswered(gift, firstTriedAt));
        } else if (send(gift)) {
            room.gifts().add(new Room.Gift(firstTriedAt, world.time.now(), gift.viewer(), gift.amount()));
            if (world.strikes(Fault.GIFT_REPEATED)) {
                world.time.after(chance.between(0, 20_000), () -> send(gift));
            }
        }
    }

    private boolean send(Adjustment gift) {
        return points.adjust(room.name(), gift.key(), gift.viewer(), gift.amount());
    }

    private void switchGame(boolean on) {
        events.append(new Event(
                "switch-" + requests++, world.time.instant(), room.name(), new ChannelChanged(settingsOf(room, on))));
    }
}
