package dev.hotsauce.ingest.punishment;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.async.Gathering;
import dev.hotsauce.ingest.background.Chore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes what the reader sees of bans and timeouts, the bot's own included, and stores it on a thread of its own. No
 * call blocks. In each, {@code stamp} is Twitch's own time, and {@code by} the moderator's id if Twitch gives it.
 */
@Singleton
public final class Sightings {
    private static final int MOST_WAITING = 50_000;
    private static final int MOST_WATCHED = 200_000;
    private static final int STORED_AT_ONCE = 100;
    private static final Duration LOOK_EVERY = Duration.ofSeconds(5);

    /** A row's time is that of its transaction's start, so it may appear after later ones. */
    private static final Duration OVERLAP = Duration.ofSeconds(30);

    private record Waiting(Dockets.Key key, Sighting sighting) {}

    private final Dockets dockets;
    private final Clock clock;
    private final Counter lost;
    private final BlockingQueue<Waiting> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Chore clerk = new Chore("store bans and timeouts", this::work);

    /** Those whose next line is news, each with the time until which that holds. */
    private final Cache<Dockets.Key, Instant> watched = Caffeine.newBuilder()
            .maximumSize(MOST_WATCHED)
            .executor(Runnable::run)
            .build();

    // Touched by the clerk only.
    private final List<Waiting> batch = new ArrayList<>();
    private final Gathering gathering = new Gathering(50, Duration.ofMillis(250));
    private Instant knownUpTo = Instant.EPOCH;
    private Instant lookAt = Instant.EPOCH;

    Sightings(Dockets dockets, MeterRegistry meters, Clock clock) {
        this.dockets = dockets;
        this.clock = clock;
        this.lost = meters.counter("hotsauce.punishments.lost");
    }

    void start(@Observes StartupEvent start) {
        clerk.start();
    }

    void stop(@Observes ShutdownEvent stop) {
        clerk.stop();
    }

    public void timedOut(
            String channelId, String viewerId, long seconds, @Nullable String by, @Nullable Instant stamp) {
        long length = Math.max(1, Math.min(seconds, ActionBody.LONGEST_TIMEOUT_SECONDS));
        note(
                new Dockets.Key(channelId, viewerId),
                new Sighting(Sighting.Kind.TIMEOUT, length, by, stamp, clock.instant()));
    }

    public void banned(String channelId, String viewerId, @Nullable String by, @Nullable Instant stamp) {
        note(new Dockets.Key(channelId, viewerId), new Sighting(Sighting.Kind.BAN, 0, by, stamp, clock.instant()));
    }

    /** For a timeout or a ban of which Twitch says only that the viewer's lines were cleared. */
    public void cleared(String channelId, String viewerId, @Nullable Instant stamp) {
        note(
                new Dockets.Key(channelId, viewerId),
                new Sighting(Sighting.Kind.CLEARING, 0, null, stamp, clock.instant()));
    }

    public void lifted(String channelId, String viewerId, @Nullable String by, @Nullable Instant stamp) {
        note(new Dockets.Key(channelId, viewerId), new Sighting(Sighting.Kind.LIFTING, 0, by, stamp, clock.instant()));
    }

    /** For every line. It writes only if the viewer was thought to be punished. */
    public void chatted(String channelId, String viewerId, @Nullable Instant stamp) {
        Dockets.Key key = new Dockets.Key(channelId, viewerId);
        Instant until = watched.getIfPresent(key);
        if (until != null && until.isAfter(clock.instant())) {
            note(key, new Sighting(Sighting.Kind.CHAT, 0, null, stamp, clock.instant()));
        }
    }

    private void note(Dockets.Key key, Sighting sighting) {
        if (!isId(key.viewerId())) {
            return;
        }
        Punishment punishment = sighting.punishment();
        if (punishment != null) {
            watched.put(key, punishment.trustedUntil());
        }
        if (waiting.offer(new Waiting(key, sighting))) {
            clerk.wake();
        } else {
            lost.increment();
        }
    }

    /** One that PostgreSQL refused would hold up all the others. */
    private static boolean isId(String id) {
        return !id.isEmpty() && id.length() <= 100 && id.chars().noneMatch(Character::isISOControl);
    }

    private Duration work() {
        if (waiting.size() < STORED_AT_ONCE) {
            gathering.await();
        }
        gathering.count(waiting.drainTo(batch, STORED_AT_ONCE - batch.size()));
        if (!batch.isEmpty()) {
            Map<Dockets.Key, List<Sighting>> byViewer = batch.stream()
                    .collect(Collectors.groupingBy(
                            Waiting::key, Collectors.mapping(Waiting::sighting, Collectors.toList())));
            watched.putAll(dockets.record(byViewer));
            batch.clear();
        }
        if (clock.instant().isAfter(lookAt)) {
            learnWhatOthersStored();
        }
        return waiting.isEmpty() ? LOOK_EVERY : Duration.ZERO;
    }

    /** An earlier reader saw those, or egress gave them during a gap. */
    private void learnWhatOthersStored() {
        Instant now = clock.instant();
        List<Dockets.Watched> rows = dockets.watchedSince(knownUpTo.minus(OVERLAP), MOST_WATCHED);
        rows.forEach(
                row -> watched.asMap().merge(row.key(), row.until(), (one, other) -> one.isAfter(other) ? one : other));
        watched.asMap().values().removeIf(until -> until.isBefore(now));
        knownUpTo = rows.isEmpty() ? knownUpTo : rows.get(0).updatedAt();
        lookAt = now.plus(LOOK_EVERY);
    }
}
