package dev.hotsauce.system.simulation;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.game.potato.Game;
import dev.hotsauce.game.potato.HotPotato;
import dev.hotsauce.ingest.schedule.Progress;
import dev.hotsauce.points.bank.Bank;
import dev.hotsauce.system.simulation.model.Findings;
import dev.hotsauce.system.simulation.model.Onlooker;
import dev.hotsauce.system.simulation.model.Promise;
import dev.hotsauce.system.simulation.model.RateLimits;
import dev.hotsauce.system.simulation.model.Room;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One seed's run: a busy minute with faults, then quiet until all has come to rest, and then the checks. */
final class Simulation {
    private static final long AT_REST_BY = Duration.ofMinutes(5).toMillis();

    private final World world;
    private final Map<String, Room> rooms = new TreeMap<>();
    private final GameTables games = new GameTables(rooms);
    private final PointsTables points;
    private final Broker broker;
    private final Audience audience;
    private final Egress egress;
    private final List<Service<?>> services;
    private int roomsWithOneAnswer;

    private Simulation(long seed, Set<Guard> switchedOff) {
        world = new World(seed, switchedOff);
        Map<String, Channel> channels = new HashMap<>();
        for (String name : List.of("garden", "kitchen", "cellar").subList(0, world.chance.between(2, 3))) {
            Room room = new Room(name, anyRules());
            rooms.put(name, room);
            channels.put(name, Channel.of(Broadcaster.settingsOf(room, true)));
        }
        points = new PointsTables(world);
        broker = new Broker(world);
        Reader reader = new Reader(world, rooms, broker.events);
        audience = new Audience(world, reader);
        egress = new Egress(world, new Twitch(world, rooms, audience::see), reader);
        Dice dice = new Dice("seed " + seed);
        services = List.of(
                new Service<>(
                        "game",
                        world,
                        broker,
                        broker.events,
                        new ModuleLoop<>(world, HotPotato.SUBSCRIPTION, games, channels, dice)::workerFor),
                new Service<>(
                        "points",
                        world,
                        broker,
                        broker.events,
                        new ModuleLoop<>(world, Bank.SUBSCRIPTION, points, channels, dice)::workerFor),
                new Service<>("egress", world, broker, broker.actions, egress::workerFor));
    }

    static Simulation run(long seed, Set<Guard> switchedOff) {
        Simulation simulation = new Simulation(seed, switchedOff);
        simulation.play();
        simulation.checkInside();
        simulation.checkAgainstTheModel();
        return simulation;
    }

    Findings findings() {
        return world.findings;
    }

    Set<World.Occurrence> faultsThatOccurred() {
        return world.occurred;
    }

    List<Room> rooms() {
        return List.copyOf(rooms.values());
    }

    /** Those in which the model allowed exactly one set of balances. */
    int roomsWithOneAnswer() {
        return roomsWithOneAnswer;
    }

    List<Event> events() {
        return broker.events.records();
    }

    String transcript() {
        return rooms.values().stream().map(Room::transcript).collect(Collectors.joining("\n"));
    }

    /** A fuse of one length lets the model tell almost exactly which passes were in time. */
    private Room.Rules anyRules() {
        Chance chance = world.chance;
        int minSeconds = chance.between(2, 6);
        int maxSeconds = minSeconds + (chance.oneIn(3) ? chance.between(1, 3) : 0);
        // Without a role the budget is so short that it cancels rounds by itself.
        boolean botModerates = world.hasOnlyDuplicates() || !chance.oneIn(8);
        return new Room.Rules(
                chance.between(2, 5),
                minSeconds,
                maxSeconds,
                chance.between(1, 3),
                chance.pick(List.of(0, 7, 100)),
                botModerates);
    }

    private void play() {
        services.forEach(Service::claim);
        for (Room room : rooms.values()) {
            new Broadcaster(world, room, points, broker.events).start();
            audience.enter(room);
        }
        world.findings.require(
                world.time.runUntil(AT_REST_BY), Promise.EVERYTHING_COMES_TO_REST, "still busy at", AT_REST_BY);
    }

    private void checkInside() {
        Findings findings = world.findings;
        for (Service<?> service : services) {
            Optional<Outbox.Row> left = service.outbox.first();
            findings.require(left.isEmpty(), Promise.OUTBOXES_EMPTY, service.name, left);
        }
        for (String name : rooms.keySet()) {
            Map<String, Long> pots = points.potsIn(name);
            findings.require(pots.isEmpty(), Promise.NO_POT_STRANDED, name, pots);
            findings.require(
                    games.gameIn(name).equals(Game.IDLE), Promise.EVERYTHING_COMES_TO_REST, name, games.gameIn(name));
        }
        List<Progress> unfinished = egress.unfinished();
        findings.require(unfinished.isEmpty(), Promise.EVERYTHING_COMES_TO_REST, unfinished);
    }

    private void checkAgainstTheModel() {
        RateLimits.check(rooms(), world.findings);
        for (Room room : rooms.values()) {
            Onlooker onlooker = new Onlooker(room, world.findings);
            onlooker.checkReplies(Twitch.LONGEST_TRIP);
            if (world.hasOnlyDuplicates()) {
                onlooker.requireNoCancellation();
            }
            Set<Map<String, Long>> expected = onlooker.followRounds();
            Map<String, Long> balances = points.balancesIn(room.name());
            // With no expectation, the round that made no sense has been reported.
            world.findings.require(
                    expected.isEmpty() || expected.contains(balances),
                    Promise.BALANCES_MATCH_THE_MODEL,
                    room.name(),
                    "has",
                    balances,
                    "and not one of",
                    expected);
            roomsWithOneAnswer += expected.size() == 1 ? 1 : 0;
        }
    }
}
