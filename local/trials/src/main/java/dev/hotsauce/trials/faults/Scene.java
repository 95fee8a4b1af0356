package dev.hotsauce.trials.faults;

import dev.hotsauce.trials.rig.Node;
import dev.hotsauce.trials.rig.Place;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Service;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.twitch.Deed;
import dev.hotsauce.trials.twitch.Players;
import dev.hotsauce.trials.twitch.Twitch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Two replicas of each service, with games, gifts and commands running. */
final class Scene implements AutoCloseable {
    static final List<String> CHANNELS =
            IntStream.range(0, 8).mapToObj(number -> "stage" + number).toList();

    /** The fuse has one length, so that the checks know when it ended. */
    static final Players.Pace PACE = new Players.Pace(2, 4, 4, 2_500);

    final Rig rig;
    final Twitch twitch;
    final Map<String, String> idsByChannel = new HashMap<>();
    final Queue<Deed> deeds = new ConcurrentLinkedQueue<>();
    final AtomicInteger garbage = new AtomicInteger();

    /** By their beginnings, the ends of the faults that can cut off a call to Twitch. */
    final NavigableMap<Long, Long> cutOffs = new TreeMap<>();

    final Echoes echoes;
    final Gifts gifts;
    final Players players;

    private volatile int victim;

    Scene(Rig rig, long seed) {
        this.rig = rig;
        Rig.start(rig.servers());
        twitch = new Twitch(rig);
        twitch.watch(deeds::add);
        Rig.start(rig.services());
        for (String channel : CHANNELS) {
            idsByChannel.put(channel, twitch.idOfChannel(channel));
            rig.channels(Service.INGEST).put(channel, Map.of());
            rig.channels(Service.TRIGGER).put(channel + "/commands/echo", Map.of("response", "echo $(1)"));
            rig.channels(Service.GAME).put(channel + "/game/settings", PACE.settings());
        }
        Time.await(
                "every channel to be read",
                Duration.ofMinutes(1),
                () -> CHANNELS.stream().allMatch(twitch::isRead));
        echoes = new Echoes(twitch, CHANNELS);
        gifts = new Gifts(rig, CHANNELS, seed);
        players = new Players(twitch, CHANNELS, PACE);
        Time.await("the first rounds", Duration.ofMinutes(1), () -> players.bangs() >= 1);
    }

    static Rig.Plan plan(Path checkout, Path folder) {
        // Starting is most of what a run costs, and checking the bytecode is a good part of that.
        List<String> small = List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-PrintWarnings",
                "-XX:-BytecodeVerificationRemote",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=128m",
                "-Xms64m",
                "-Xmx384m");
        return new Rig.Plan(
                checkout,
                folder,
                Place.newSecret(),
                2,
                program -> small,
                Map.of("HOTSAUCE_TWITCH_VERIFIED_BOT", "true"),
                /* cabled= */ true);
    }

    /** Faults that strike together choose replicas of one number, since a replica calls only those of its own. */
    void chooseVictims(Random random) {
        victim = random.nextInt(2);
    }

    Node victim(Service service) {
        return rig.replicas(service).get(victim);
    }

    Node survivor(Service service) {
        return rig.replicas(service).get(1 - victim);
    }

    String idOf(String channel) {
        return Objects.requireNonNull(idsByChannel.get(channel));
    }

    @Override
    public void close() {
        players.close();
        gifts.close();
        echoes.close();
        twitch.close();
    }
}
