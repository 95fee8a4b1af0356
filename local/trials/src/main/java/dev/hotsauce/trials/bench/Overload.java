package dev.hotsauce.trials.bench;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.trials.rig.Logs;
import dev.hotsauce.trials.rig.Node;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Service;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.rig.Web;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Five minutes of chat are put into the log while the services stand still. Then they go on, and so does chat.
 *
 * @param recoverySeconds until the lag was under two seconds of chat
 * @param countedLate lines that trigger-service counted as too old for a command
 * @param countedExpired lines that it counted as too old for moderation too
 */
record Overload(
        int linesPerSecond,
        int liveLinesPerSecond,
        long recoverySeconds,
        long offences,
        long offencesMissed,
        long commands,
        long commandsMissed,
        long countedLate,
        long countedExpired,
        long liveMegabytesBefore,
        long mostLiveMegabytes,
        Run afterwards,
        List<String> faults)
        implements Finding {
    private static final Duration BACKLOG = Duration.ofMinutes(5);
    private static final Duration ANSWERED_FOR = Duration.ofSeconds(30);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** A system at its highest rate has nothing left to catch up with. */
    private static final double LIVE_SHARE = 0.5;

    static Overload measure(Bench bench, int channels, int seconds, @Nullable Integer knownRate) {
        Load load = bench.startHotsauce(channels);
        var chat = new Chat(channels, channels * Bench.VIEWERS_PER_CHANNEL);
        int warm = Bench.warmUp(load, chat, seconds * 2 / 3);
        int rate = knownRate != null
                ? knownRate
                : Search.highest((tried, length) -> load.run(chat, tried, length), warm, seconds)
                        .linesPerSecond();
        int liveRate = (int) (rate * LIVE_SHARE);
        long heapBefore = heapOf(bench);

        List<Node> consumers = Stream.of(Service.TRIGGER, Service.GAME, Service.POINTS)
                .flatMap(service -> bench.rig.replicas(service).stream())
                .toList();
        var delays = new Expectations.Delays();
        consumers.forEach(Node::freeze);
        fill(bench, chat, channels, rate, delays);
        consumers.forEach(Node::thaw);

        long began = Time.now();
        var recovered = new AtomicBoolean();
        var live = CompletableFuture.supplyAsync(
                () -> load.send(
                        chat,
                        liveRate,
                        (int) (PATIENCE.toSeconds() * Load.TICKS_PER_SECOND),
                        delays,
                        () -> !recovered.get()),
                work -> Rig.daemon(work).start());
        long mostHeap = heapBefore;
        while (!live.isDone() && !Time.holdsWithin(Duration.ofSeconds(20), () -> bench.setup.lag() < 2L * liveRate)) {
            mostHeap = Math.max(mostHeap, heapOf(bench));
            Time.tell("Lag %,d, most live heap %d MB".formatted(bench.setup.lag(), mostHeap));
        }
        long recoveredAt = Time.now();
        List<String> faults = new ArrayList<>(live.isDone() ? List.of("It did not catch up") : List.of());
        recovered.set(true);
        live.join();
        load.awaitWhatIsOwed();
        List<Expectations.Owed> missed = bench.expectations.writeOff();
        List<Long> offencesMissed = missed.stream()
                .filter(owed -> owed.call() == Chat.Call.TIMEOUT)
                .map(Expectations.Owed::dueAt)
                .toList();
        int commandsMissed = missed.size() - offencesMissed.size();

        Web trigger = bench.rig.web(bench.rig.replicas(Service.TRIGGER).get(0));
        long late = (long) trigger.metric("hotsauce_chat_expired_total", "commands");
        long expired = (long) trigger.metric("hotsauce_chat_expired_total", "everything");
        Run afterwards = load.run(chat, liveRate, seconds / 2);
        Map.of(
                        "An offence went unpunished although it was under five minutes old",
                        offencesMissed.stream().anyMatch(at -> at > recoveredAt - BACKLOG.toMillis()),
                        "A stale command was answered",
                        delays.replies.getMaxValue()
                                > ANSWERED_FOR.plusSeconds(5).toMillis(),
                        "Fewer lines were counted than were too old",
                        late + expired < rate * BACKLOG.minus(ANSWERED_FOR).toSeconds(),
                        "Memory grew by half",
                        mostHeap > 1.5 * heapBefore,
                        "It did not hold the rate afterwards",
                        !afterwards.held())
                .forEach((fault, happened) -> {
                    if (happened) {
                        faults.add(fault);
                    }
                });
        faults.addAll(Finding.faults(
                load.lost(),
                bench.expectations.wrong(),
                bench.twitch.violations().size()));
        long answered = delays.replies.getTotalCount();
        return new Overload(
                rate,
                liveRate,
                (recoveredAt - began) / 1000,
                delays.count() - answered + offencesMissed.size(),
                offencesMissed.size(),
                answered + commandsMissed,
                commandsMissed,
                late,
                expired,
                heapBefore,
                mostHeap,
                afterwards,
                faults);
    }

    @Override
    public String summary() {
        return """
                Five minutes at %,d lines a second, and then %,d live: caught up in %d s.
                Missed %,d of %,d offences, and %,d of %,d commands.
                Counted %,d lines as too old for commands, and %,d as too old for anything.
                The live heap went from %d MB to at most %d.""".formatted(
                        linesPerSecond,
                        liveLinesPerSecond,
                        recoverySeconds,
                        offencesMissed,
                        offences,
                        commandsMissed,
                        commands,
                        countedLate,
                        countedExpired,
                        liveMegabytesBefore,
                        mostLiveMegabytes);
    }

    /** The first line is five minutes old as it is written, and the last is new. */
    private static void fill(Bench bench, Chat chat, int channels, int rate, Expectations.Delays delays) {
        long lines = rate * BACKLOG.toSeconds();
        Time.tell("Filling the log with %,d lines".formatted(lines));
        List<String> ids =
                Setup.logins(channels).stream().map(bench.twitch::idOfChannel).toList();
        try (var producer = Logs.producer(bench.rig.logs().address())) {
            for (long left = lines; left > 0; left--) {
                Chat.Line line = chat.next();
                long at = Time.now() - left * 1000 / rate;
                // Twitch times out only those whom it knows.
                String userId = line.call() == Chat.Call.TIMEOUT
                        ? bench.twitch.idOfUser(line.user())
                        : "9" + line.user().replaceAll("\\D", "");
                if (line.call() != Chat.Call.NOTHING) {
                    bench.expectations.expect(line, line.call(), at, delays, 0);
                }
                var message = ChatMessage.plain(
                        new Viewer(userId, line.user(), line.user()),
                        line.saying().text(),
                        Set.of());
                var unused = producer.send(Logs.recordOf(
                        new Event("backlog-" + left, Instant.ofEpochMilli(at), ids.get(line.channel()), message)));
            }
        }
    }

    private static long heapOf(Bench bench) {
        return bench.liveHeapBytes().values().stream().mapToLong(bytes -> bytes).sum() >> 20;
    }
}
