package dev.hotsauce.trials.twitch;

import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Time;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Plays hot potato without a break, going only by what the bot says. */
public final class Players implements AutoCloseable {
    public static final List<String> LOGINS = List.of("ann", "bob", "cat", "dan");
    public static final int REWARD = 100;

    /** A holder passes after up to {@code longestHoldMillis}. */
    public record Pace(int joinSeconds, int minSeconds, int maxSeconds, int longestHoldMillis) {
        public Map<String, Integer> settings() {
            return Map.of(
                    "joinSeconds",
                    joinSeconds,
                    "minSeconds",
                    minSeconds,
                    "maxSeconds",
                    maxSeconds,
                    "timeoutSeconds",
                    1,
                    "cooldownSeconds",
                    1,
                    "baseReward",
                    REWARD);
        }
    }

    /** A pass that Twitch had taken by then. */
    public record Pass(String channel, String player, long at) {}

    private final Twitch twitch;
    private final Pace pace;
    private final Map<String, Long> startAt = new ConcurrentHashMap<>();
    private final Queue<Pass> passes = new ConcurrentLinkedQueue<>();
    private final AtomicLong bangs = new AtomicLong();
    private final AtomicLong calledOff = new AtomicLong();
    private final ScheduledExecutorService timers = Executors.newSingleThreadScheduledExecutor(Rig::daemon);

    /** The first rounds start over the length of one, so that the channels do not play in step. */
    public Players(Twitch twitch, List<String> channels, Pace pace) {
        this.twitch = twitch;
        this.pace = pace;
        channels.forEach(channel -> startAt.put(channel, Time.now() + upTo(1000 * pace.maxSeconds())));
        twitch.watch(deed -> {
            if (startAt.containsKey(deed.channel()) && !timers.isShutdown()) {
                GameNews.in(deed).ifPresent(news -> react(news, deed));
            }
        });
        var unused = timers.scheduleWithFixedDelay(this::startRounds, 0, 100, TimeUnit.MILLISECONDS);
    }

    public List<Pass> passes() {
        return List.copyOf(passes);
    }

    public long bangs() {
        return bangs.get();
    }

    public long calledOff() {
        return calledOff.get();
    }

    @Override
    public void close() {
        timers.shutdownNow();
    }

    private void startRounds() {
        startAt.forEach((channel, at) -> {
            if (at <= Time.now()) {
                startAt.put(channel, Time.now() + 3_000);
                say(channel, LOGINS.get(0), "!gotato");
            }
        });
    }

    private void react(GameNews news, Deed deed) {
        String channel = deed.channel();
        switch (news) {
            case OPENED ->
                LOGINS.forEach(player ->
                        after(upTo(300 * pace.joinSeconds()), () -> say(channel, player, "!bet " + upTo(50))));
            case LIT, PASSED ->
                GameNews.holderIn(deed)
                        .ifPresent(holder -> after(upTo(pace.longestHoldMillis()), () -> pass(channel, holder)));
            case WON, DRAWN -> bangs.incrementAndGet();
            case CALLED_OFF -> calledOff.incrementAndGet();
        }
        boolean underWay = news.compareTo(GameNews.PASSED) <= 0;
        startAt.put(channel, Time.now() + (underWay ? 1000L * (pace.joinSeconds() + pace.maxSeconds() + 2) : 1_300));
    }

    private void pass(String channel, String holder) {
        if (twitch.chat(channel, holder, "!pass", UUID.randomUUID().toString())) {
            passes.add(new Pass(channel, holder, Time.now()));
        }
    }

    private void say(String channel, String player, String text) {
        var unused = twitch.chat(channel, player, text, UUID.randomUUID().toString());
    }

    private void after(int millis, Runnable move) {
        var unused = timers.schedule(move, millis, TimeUnit.MILLISECONDS);
    }

    private static int upTo(int most) {
        return ThreadLocalRandom.current().nextInt(most + 1);
    }
}
