package dev.hotsauce.trigger.fetch;

import dev.hotsauce.common.settings.Environment;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The installation's fetcher, of which each channel gets a share. */
@Singleton
public final class Fetches {
    static final int MOST_IN_A_MINUTE = 30;
    static final int MOST_AT_ONCE = 4;

    private final Fetcher fetcher;
    private final Clock clock;
    private final Map<String, Integer> startedThisMinute = new HashMap<>();
    private final Map<String, Integer> running = new HashMap<>();
    private long minute;

    @Inject
    Fetches(Vertx vertx, Environment environment, Clock clock) {
        this(
                new Fetcher(
                        new Reach(environment),
                        host -> List.of(InetAddress.getAllByName(host)),
                        new HttpDialler(vertx),
                        clock),
                clock);
    }

    Fetches(Fetcher fetcher, Clock clock) {
        this.fetcher = fetcher;
        this.clock = clock;
    }

    /** Blocks. Throws {@link InvalidField} with the reason why there is no text. */
    public String textAt(String channelId, String url) {
        begin(channelId);
        try {
            return fetcher.textAt(url);
        } finally {
            end(channelId);
        }
    }

    private synchronized void begin(String channelId) {
        if (clock.instant().getEpochSecond() / 60 != minute) {
            minute = clock.instant().getEpochSecond() / 60;
            startedThisMinute.clear();
        }
        if (startedThisMinute.getOrDefault(channelId, 0) >= MOST_IN_A_MINUTE
                || running.getOrDefault(channelId, 0) >= MOST_AT_ONCE) {
            throw Fetcher.refusal(
                    "is past the channel's " + MOST_IN_A_MINUTE + " a minute, or " + MOST_AT_ONCE + " at once");
        }
        startedThisMinute.merge(channelId, 1, Integer::sum);
        running.merge(channelId, 1, Integer::sum);
    }

    private synchronized void end(String channelId) {
        running.computeIfPresent(channelId, (same, count) -> count == 1 ? null : count - 1);
    }
}
