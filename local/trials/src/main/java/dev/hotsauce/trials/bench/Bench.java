package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Logs;
import dev.hotsauce.trials.rig.Node;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.rig.Usage;
import dev.hotsauce.trials.twitch.Players;
import dev.hotsauce.trials.twitch.Twitch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The benchmark's stack, with the bare pipe or with Hotsauce behind the simulator. */
final class Bench implements AutoCloseable {
    static final int GAMES = 100;
    static final int VIEWERS_PER_CHANNEL = 20;

    /** The game's own defaults, with no cooldown to speak of. */
    static final Players.Pace PACE = new Players.Pace(30, 30, 60, 10_000);

    final Rig rig;
    final Twitch twitch;
    final Setup setup;
    final Expectations expectations = new Expectations();

    private @Nullable Players players;

    Bench(Path checkout, Path folder, String secret) {
        rig = new Rig(new Rig.Plan(
                checkout,
                folder,
                secret,
                1,
                Bench::javaOptions,
                Map.of("HOTSAUCE_TWITCH_UNLIMITED", "true", "HOTSAUCE_TWITCH_TRANSPORT", "irc"),
                /* cabled= */ false));
        Rig.start(rig.servers());
        twitch = new Twitch(rig);
        twitch.watch(expectations::saw);
        setup = new Setup(rig, twitch);
    }

    /** Runs the bare pipe for as long as the work takes. */
    <T> T withBarePipe(int channels, Function<Load, T> work) {
        List.of(BarePipe.LINES, BarePipe.ANSWERS).forEach(topic -> rig.logs().create(topic, Logs.PARTITIONS));
        String token = twitch.controls()
                .post("/users/hotsauce/tokens", Map.of())
                .path("accessToken")
                .asText();
        Setup.logins(channels).forEach(twitch::idOfChannel);
        Node pipe = rig.program(
                "bare-pipe",
                BarePipe.class,
                rig.logs().address(),
                rig.web(rig.simulator()).base(),
                twitch.idOfUser("hotsauce"),
                token,
                "" + channels);
        pipe.start();
        pipe.awaitListening();
        Time.await("the bare pipe to join", Duration.ofMinutes(2), () -> twitch.isRead(Setup.login(channels - 1)));
        T result = work.apply(new Load(
                rig,
                twitch,
                expectations,
                () -> rig.logs().lagOf(BarePipe.LINES, BarePipe.LINES),
                call -> Chat.Call.REPLY));
        pipe.kill();
        List.of(BarePipe.LINES, BarePipe.ANSWERS).forEach(rig.logs()::delete);
        return result;
    }

    /** Starts Hotsauce with that many channels, and games in the largest. */
    Load startHotsauce(int channels) {
        Time.tell("Starting Hotsauce with %,d channels".formatted(channels));
        Rig.start(rig.services());
        setup.addTemplate();
        setup.addChannels(0, channels);
        setup.addGames(Math.min(GAMES, channels), PACE);
        play(channels);
        return load();
    }

    Load load() {
        return new Load(rig, twitch, expectations, setup::lag, UnaryOperator.identity());
    }

    void play(int channels) {
        players = new Players(twitch, Setup.logins(Math.min(GAMES, channels)), PACE);
    }

    Players players() {
        return Objects.requireNonNull(players);
    }

    /** Lets the compilers do their work, and gives about the rate that the system takes by then. */
    static int warmUp(Load load, Chat chat, int seconds) {
        Time.tell("Warming up");
        int rate = 1_000;
        for (long until = Time.now() + seconds * 1000L; Time.now() < until; ) {
            rate = Math.max(Search.LOWEST, load.run(chat, rate, 5).held() ? rate * 3 / 2 : rate * 4 / 5);
        }
        return rate * 2 / 3;
    }

    void collectGarbage() {
        rig.running().stream()
                .filter(node -> !node.equals(rig.postgres()))
                .forEach(node -> Usage.jcmd(node.handle(), "GC.run"));
    }

    /** By service, after a full collection. */
    Map<String, Long> liveHeapBytes() {
        Map<String, Long> bytes = new LinkedHashMap<>();
        rig.services().forEach(node -> bytes.put(node.name(), Usage.liveHeapBytes(node.handle())));
        return bytes;
    }

    @Override
    public void close() {
        Optional.ofNullable(players).ifPresent(Players::close);
        twitch.close();
        rig.close();
    }

    private static List<String> javaOptions(String program) {
        // A batch must die young. Otherwise it fills the old space, whose collection stops a process for seconds.
        int megabytes = switch (program) {
            case "simulator" -> 3_072;
            case "trigger" -> 2_048;
            case "ingest", "bare-pipe" -> 1_024;
            case "dashboard" -> 128;
            default -> 384;
        };
        // Twitch's stand-in and the broker are compiled fully. Hotsauce and the bare pipe run as the launcher runs a
        // service.
        int compilers = List.of("simulator", "kafka").contains(program) ? 4 : 1;
        return List.of(
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + compilers,
                "-XX:ReservedCodeCacheSize=240m",
                "-Xmn" + Math.min(256, megabytes / 4) + "m",
                "-XX:SurvivorRatio=4",
                "-XX:MaxTenuringThreshold=2",
                // A virtual machine may take seconds to find the pages for a gigabyte.
                "-XX:+AlwaysPreTouch",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-Xms" + megabytes + "m",
                "-Xmx" + megabytes + "m");
    }
}
