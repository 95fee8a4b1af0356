package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.ingest.account.AppToken;
import dev.hotsauce.ingest.background.Chore;
import dev.hotsauce.ingest.budget.Trickle;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.ingest.twitch.Broadcasts;
import dev.hotsauce.ingest.twitch.CallFailed;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Polls Helix for the streams of the active channels while this process holds the first share. It writes to no table. */
@Singleton
final class StreamPoller {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration AFTER_THROTTLING = Duration.ofSeconds(5);

    private final ChannelDirectory channels;
    private final Broadcasts broadcasts;
    private final AppToken app;
    private final Feed feed;
    private final Clock clock;
    private final Duration doubt;
    private final Chore poller = new Chore("poll the streams", this::poll);
    private final AtomicBoolean channelsChanged = new AtomicBoolean();
    private final Set<String> retitledIds = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable StreamWatch> onDuty = new AtomicReference<>();

    // Touched by the poller only.
    private final Trickle pace;
    private @Nullable StreamWatch followed;
    private Instant pausedUntil = Instant.EPOCH;

    StreamPoller(
            ChannelDirectory channels,
            Broadcasts broadcasts,
            AppToken app,
            Feed feed,
            TwitchSettings twitch,
            Clock clock) {
        // The simulator has no caches.
        this.doubt = twitch.simulator() == null ? StreamWatch.TWITCHS_DOUBT : Duration.ZERO;
        this.channels = channels;
        this.broadcasts = broadcasts;
        this.app = app;
        this.feed = feed;
        this.clock = clock;
        // However often it is woken.
        this.pace = new Trickle(10, 2, clock.instant());
    }

    void start() {
        channels.onChange(channel -> {
            channelsChanged.set(true);
            poller.wake();
        });
        poller.start();
    }

    void stop() {
        poller.stop();
    }

    /** Another reader may have published meanwhile, so every channel's state is news again. */
    void begin() {
        onDuty.set(new StreamWatch(doubt));
        poller.wake();
    }

    void end() {
        onDuty.set(null);
    }

    void lookAgain(String channelId) {
        retitledIds.add(channelId);
        poller.wake();
    }

    private Duration poll() {
        StreamWatch watch = onDuty.get();
        Instant now = clock.instant();
        if (watch == null) {
            return Chore.UNTIL_WOKEN;
        }
        if (now.isBefore(pausedUntil) || !pace.take(now)) {
            return Duration.ofMillis(100);
        }
        if (channelsChanged.getAndSet(false) || !watch.equals(followed)) {
            followed = watch;
            watch.follow(channels.all().stream()
                    .filter(channel -> channel.active() && !channel.bridged())
                    .toList());
        }
        for (String channelId : List.copyOf(retitledIds)) {
            retitledIds.remove(channelId);
            watch.lookAgain(channelId);
        }
        try {
            watch.poll(
                    ids -> app.call(token -> broadcasts.live(token, ids)),
                    ids -> app.call(token -> broadcasts.offline(token, ids)),
                    (channelId, state) -> watch.equals(onDuty.get()) && feed.stream(channelId, state),
                    now);
        } catch (CallFailed failed) {
            if (failed.answer() instanceof Answer.Throttled) {
                pausedUntil = now.plus(AFTER_THROTTLING);
            }
            throw failed;
        }
        // A small installation makes two calls each time, and a large one mostly one.
        return watch.fitsOneCall() ? SECOND : SECOND.dividedBy(2);
    }
}
