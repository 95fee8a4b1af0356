package dev.hotsauce.trials.faults;

import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.twitch.Deed;
import dev.hotsauce.trials.twitch.Twitch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sends numbered commands to every channel in turn, and keeps when each was answered. */
final class Echoes implements AutoCloseable {
    static final String ID = "echo-";

    private static final Pattern ANSWER = Pattern.compile("echo (\\d+)\\b");
    private static final int EVERY_MILLIS = 125;

    record Echo(int number, String channel, long sentAt, List<Long> answeredAt) {}

    private final Twitch twitch;
    private final Map<Integer, Echo> echoes = new ConcurrentSkipListMap<>();
    private final AtomicInteger numbers = new AtomicInteger();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Rig::daemon);

    Echoes(Twitch twitch, List<String> channels) {
        this.twitch = twitch;
        twitch.watch(this::note);
        var turn = new AtomicInteger();
        var unused = timer.scheduleAtFixedRate(
                () -> send(channels.get(turn.getAndIncrement() % channels.size())),
                0,
                EVERY_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    /** For a command that goes into the log by another way. */
    Echo register(String channel, long sentAt) {
        var echo = new Echo(numbers.incrementAndGet(), channel, sentAt, new CopyOnWriteArrayList<>());
        echoes.put(echo.number(), echo);
        return echo;
    }

    Stream<Echo> all() {
        return echoes.values().stream();
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void send(String channel) {
        int number = register(channel, Time.now()).number();
        if (!twitch.chat(channel, "eve", "!echo " + number, ID + number)) {
            echoes.remove(number);
        }
    }

    private void note(Deed deed) {
        Matcher answer = ANSWER.matcher(deed.text());
        if (deed.isSay() && answer.lookingAt()) {
            Optional.ofNullable(echoes.get(Integer.valueOf(answer.group(1))))
                    .ifPresent(echo -> echo.answeredAt().add(deed.at()));
        }
    }
}
