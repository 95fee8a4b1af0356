package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.rig.Usage;
import dev.hotsauce.trials.twitch.Twitch;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Sends chat open-loop: lines fall due by the clock, whether or not the system has dealt with those before. */
final class Load {
    static final int TICKS_PER_SECOND = 100;

    private static final int TICK_MILLIS = 1000 / TICKS_PER_SECOND;
    private static final int MOST_TICKS_AT_ONCE = 20;

    /** A run that is this far behind is given up, long before anything expires. */
    private static final int HOPELESS_MILLIS = 6_000;

    /** The median delay of a run's last fifth may exceed that of its best fifth by this much. */
    private static final int GROWTH_MILLIS = 250;

    private static final int LONGEST_MEDIAN_MILLIS = 1_000;

    private final Rig rig;
    private final Twitch twitch;
    private final Expectations expectations;
    private final LongSupplier lag;
    private final UnaryOperator<Chat.Call> owes;
    private long lost;

    /** {@code owes} turns what a line calls for into what this system does about it. */
    Load(Rig rig, Twitch twitch, Expectations expectations, LongSupplier lag, UnaryOperator<Chat.Call> owes) {
        this.rig = rig;
        this.twitch = twitch;
        this.expectations = expectations;
        this.lag = lag;
        this.owes = owes;
    }

    /** Over all runs so far. */
    long lost() {
        return lost;
    }

    Run run(Chat chat, int rate, int seconds) {
        var delays = new Expectations.Delays();
        Map<String, Long> cpuBefore = each(Usage::cpuMillis);
        long began = Time.now();
        int ticks = seconds * 1000 / TICK_MILLIS;
        int sent = send(chat, rate, ticks, delays, () -> expectations.longestWaitMillis() < HOPELESS_MILLIS);
        boolean onTime = sent == ticks && Time.now() - began < seconds * 1000L + LONGEST_MEDIAN_MILLIS;
        Map<String, Double> cpu = new LinkedHashMap<>();
        double lines = (double) rate * sent * TICK_MILLIS / 1000;
        each(Usage::cpuMillis)
                .forEach((name, millis) ->
                        cpu.put(name, Math.round((millis - cpuBefore.getOrDefault(name, 0L)) * 10_000 / lines) / 10.0));
        // The services acknowledge twice a second, so some lag is always there.
        boolean caughtUp = lag.getAsLong() < 2L * rate;
        int missing = drain();
        List<Long> medians = delays.fifths.stream()
                .map(fifth -> fifth.getValueAtPercentile(50))
                .toList();
        boolean steady = medians.get(4) <= Math.min(LONGEST_MEDIAN_MILLIS, Collections.min(medians) + GROWTH_MILLIS);
        var run = new Run(
                rate,
                seconds,
                onTime && caughtUp && steady && missing == 0,
                missing + delays.count(),
                missing,
                delays.replies.getValueAtPercentile(50),
                delays.replies.getValueAtPercentile(99),
                cpu,
                each(process -> Usage.residentBytes(process) >> 20));
        Time.tell(run.summary());
        return run;
    }

    /** Gives the number of ticks that were sent before it was told to stop. */
    int send(Chat chat, int rate, int ticks, Expectations.Delays delays, BooleanSupplier goOn) {
        long startNanos = System.nanoTime();
        long startMillis = Time.now();
        int tick = 0;
        while (tick < ticks && goOn.getAsBoolean()) {
            Time.passUntil(startNanos + TimeUnit.MILLISECONDS.toNanos((long) tick * TICK_MILLIS));
            long due = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) / TICK_MILLIS + 1;
            var body = new StringJoiner(",", "{\"lines\":[", "]}");
            for (long until = Math.min(Math.min(due, ticks), tick + MOST_TICKS_AT_ONCE); tick < until; tick++) {
                for (long count = linesBy(tick + 1, rate) - linesBy(tick, rate); count > 0; count--) {
                    Chat.Line line = chat.next();
                    if (line.call() != Chat.Call.NOTHING) {
                        expectations.expect(
                                line,
                                owes.apply(line.call()),
                                startMillis + (long) tick * TICK_MILLIS,
                                delays,
                                tick * 5 / ticks);
                    }
                    body.add(json(line));
                }
            }
            long unread = twitch.controls()
                    .post("/chat", body.toString())
                    .path("unread")
                    .asLong();
            if (unread > 0) {
                lost += unread;
                Time.tell(unread + " lines had no reader");
            }
        }
        return tick;
    }

    /** Gives the number of actions that never came. */
    int drain() {
        awaitWhatIsOwed();
        int missing = expectations.writeOff().size();
        lost += missing;
        return missing;
    }

    /** For as long as some of it keeps coming. */
    void awaitWhatIsOwed() {
        int before = Integer.MAX_VALUE;
        while (expectations.owed() > 0 && expectations.owed() < before) {
            before = expectations.owed();
            var unused = Time.holdsWithin(Duration.ofSeconds(20), () -> expectations.owed() == 0);
        }
    }

    private static long linesBy(int tick, int rate) {
        return (long) tick * rate * TICK_MILLIS / 1000;
    }

    /** Generated text has nothing that needs an escape. */
    private static String json(Chat.Line line) {
        Chat.Saying saying = line.saying();
        String badges =
                saying.badges().isEmpty() ? "" : ",\"badges\":[\"" + String.join("\",\"", saying.badges()) + "\"]";
        return "{\"channel\":\"" + Setup.login(line.channel()) + "\",\"user\":\"" + line.user() + "\",\"text\":\""
                + saying.text() + "\"" + badges + "}";
    }

    private Map<String, Long> each(ToLongFunction<ProcessHandle> measure) {
        Map<String, Long> found = new LinkedHashMap<>();
        rig.running().forEach(node -> found.put(node.name(), measure.applyAsLong(node.handle())));
        found.put(Run.GENERATOR, measure.applyAsLong(ProcessHandle.current()));
        return found;
    }
}
