package dev.hotsauce.ingest.punishment;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.async.Gathering;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.ingest.background.Chore;
import dev.hotsauce.ingest.schedule.Restoration;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stored dockets. A reader and an egress in different processes change one in turn, under its row's lock. */
@Singleton
final class Dockets {
    record Key(String channelId, String viewerId) {}

    record Watched(Key key, Instant until, Instant updatedAt) {}

    private record Job<T>(Key key, Function<Docket, T> change, CompletableFuture<T> result) {
        /** Gives what tells its caller, once the change is committed. */
        Runnable applyTo(Docket docket) {
            T value = change.apply(docket);
            return () -> result.complete(value);
        }
    }

    private record Written(Docket.Stored docket, String json) {
        static final Written NOTHING = of(Docket.Stored.EMPTY);

        static Written of(Docket.Stored docket) {
            return new Written(docket, Json.write(docket));
        }
    }

    /** A job done on what its docket is thought to be. */
    private record Guess(Job<?> job, Written before, Docket docket, Written after, Runnable answer) {}

    private static final int FORGET_AT_ONCE = 5_000;

    /** In one order, so that two processes cannot lock each other out. */
    private static final String LOCK = """
            INSERT INTO punishments (channel_id, viewer_id, docket, watch_until, forget_at, updated_at)
            SELECT DISTINCT channel_id, viewer_id, $3::text, 'epoch'::timestamptz, now(), now()
            FROM unnest($1::text[], $2::text[]) AS wanted (channel_id, viewer_id) ORDER BY channel_id, viewer_id
            ON CONFLICT (channel_id, viewer_id) DO UPDATE SET updated_at = now()
            RETURNING channel_id, viewer_id, docket""";

    private static final String STORE = """
            INSERT INTO punishments (channel_id, viewer_id, docket, watch_until, forget_at, updated_at)
            SELECT *, now() FROM unnest($1::text[], $2::text[], $3::text[], $4::timestamptz[], $5::timestamptz[])
            ON CONFLICT (channel_id, viewer_id) DO UPDATE
            SET docket = excluded.docket, watch_until = excluded.watch_until, forget_at = excluded.forget_at""";

    /** Writes those that are as expected, or missing. */
    private static final String SWAP = """
            WITH swap AS (SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::timestamptz[], $5::timestamptz[], $6::text[])
                AS swap (channel_id, viewer_id, docket, watch_until, forget_at, expected))
            INSERT INTO punishments AS stored (channel_id, viewer_id, docket, watch_until, forget_at, updated_at)
            SELECT channel_id, viewer_id, docket, watch_until, forget_at, now() FROM swap ORDER BY channel_id, viewer_id
            ON CONFLICT (channel_id, viewer_id) DO UPDATE SET docket = excluded.docket, watch_until = excluded.watch_until,
                forget_at = excluded.forget_at, updated_at = now()
            WHERE stored.docket = (SELECT expected FROM swap WHERE channel_id = stored.channel_id AND viewer_id = stored.viewer_id)
            RETURNING channel_id, viewer_id""";

    private static final String WATCHED = """
            SELECT channel_id, viewer_id, watch_until, updated_at FROM punishments
            WHERE updated_at > $1 AND watch_until > $2 ORDER BY updated_at DESC LIMIT $3""";

    private static final String FORGET = """
            DELETE FROM punishments WHERE (channel_id, viewer_id) IN (
                SELECT channel_id, viewer_id FROM punishments WHERE forget_at < $1 LIMIT $2 FOR UPDATE SKIP LOCKED)
            RETURNING 1""";

    private final Pool pool;
    private final Outbox outbox;
    private final Clock clock;
    private final Queue<Job<?>> waiting = new ConcurrentLinkedQueue<>();

    /** A punishment's call, answer and echo follow within seconds. */
    private final Cache<Key, Written> lately = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofSeconds(10))
            .executor(Runnable::run)
            .build();

    private final Gathering gathering = new Gathering(200, Duration.ofMillis(15));
    private final Chore forgetting = new Chore("forget ended punishments", this::forgetEnded);

    Dockets(Pool pool, Outbox outbox, Clock clock) {
        this.pool = pool;
        this.outbox = outbox;
        this.clock = clock;
    }

    void start(@Observes StartupEvent start) {
        forgetting.start();
    }

    void stop(@Observes ShutdownEvent stop) {
        forgetting.stop();
    }

    /** Blocks. If the change shows that the bot has cut a timeout short, egress is asked to put that back. */
    <T> T change(Key key, Function<Docket, T> change) {
        Job<T> job = new Job<>(key, change, new CompletableFuture<>());
        waiting.add(job);
        // Whoever gets in does the jobs of all who wait.
        synchronized (gathering) {
            if (!job.result().isDone()) {
                gathering.await();
                List<Job<?>> jobs = Stream.generate(waiting::poll)
                        .takeWhile(Objects::nonNull)
                        .toList();
                gathering.count(jobs.size());
                try {
                    carryOut(jobs);
                } catch (RuntimeException failure) {
                    jobs.forEach(each -> each.result().completeExceptionally(failure));
                }
            }
        }
        return job.result().join();
    }

    /** Blocks, and gives the time until which each viewer is to be watched. */
    Map<Key, Instant> record(Map<Key, List<Sighting>> sightings) {
        List<Job<Instant>> jobs = sightings.entrySet().stream()
                .map(seen -> new Job<>(
                        seen.getKey(),
                        docket -> {
                            seen.getValue().forEach(docket::saw);
                            return docket.watchUntil();
                        },
                        new CompletableFuture<Instant>()))
                .toList();
        carryOut(jobs);
        return jobs.stream()
                .collect(Collectors.toMap(Job::key, job -> job.result().join()));
    }

    /** Newest first. */
    List<Watched> watchedSince(Instant since, int most) {
        return Transaction.run(
                        pool,
                        transaction -> transaction.query(
                                WATCHED, Transaction.timestamp(since), Transaction.timestamp(clock.instant()), most))
                .await()
                .indefinitely()
                .stream()
                .map(row -> new Watched(
                        keyOf(row),
                        row.getOffsetDateTime("watch_until").toInstant(),
                        row.getOffsetDateTime("updated_at").toInstant()))
                .toList();
    }

    /** Gives the time until it should run again. */
    Duration forgetEnded() {
        int deleted = Transaction.run(
                        pool,
                        transaction ->
                                transaction.query(FORGET, Transaction.timestamp(clock.instant()), FORGET_AT_ONCE))
                .await()
                .indefinitely()
                .size();
        return deleted == FORGET_AT_ONCE ? Duration.ZERO : Duration.ofMinutes(10);
    }

    /** One statement does most jobs, by guessing their dockets. The rest take four. */
    private void carryOut(List<? extends Job<?>> jobs) {
        Map<Key, Guess> guesses = new HashMap<>();
        Set<Key> keys = new HashSet<>();
        for (Job<?> job : jobs) {
            if (keys.add(job.key())) {
                Written before = Objects.requireNonNullElse(lately.getIfPresent(job.key()), Written.NOTHING);
                Docket docket = new Docket(before.docket(), now());
                Runnable answer = job.applyTo(docket);
                if (docket.newlyOwed().isEmpty()) {
                    guesses.put(job.key(), new Guess(job, before, docket, Written.of(docket.stored()), answer));
                }
            }
        }
        lately.invalidateAll(keys);
        for (Key key : swap(guesses.values())) {
            Guess right = Objects.requireNonNull(guesses.get(key));
            lately.put(key, right.after());
            right.answer().run();
        }
        List<? extends Job<?>> rest =
                jobs.stream().filter(job -> !job.result().isDone()).toList();
        if (!rest.isEmpty()) {
            rest.forEach(job -> lately.invalidate(job.key()));
            carryOutUnderLock(rest);
        }
    }

    /** Gives the keys that were guessed right. */
    private List<Key> swap(Collection<Guess> guesses) {
        return Transaction.single(
                        pool,
                        transaction -> transaction.query(
                                SWAP,
                                Transaction.texts(
                                        guesses, guess -> guess.job().key().channelId()),
                                Transaction.texts(
                                        guesses, guess -> guess.job().key().viewerId()),
                                Transaction.texts(
                                        guesses, guess -> guess.after().json()),
                                Transaction.times(
                                        guesses, guess -> guess.docket().watchUntil()),
                                Transaction.times(
                                        guesses, guess -> guess.docket().forgetAt()),
                                Transaction.texts(
                                        guesses, guess -> guess.before().json())))
                .await()
                .indefinitely()
                .stream()
                .map(Dockets::keyOf)
                .toList();
    }

    private static Key keyOf(Row row) {
        return new Key(row.getString("channel_id"), row.getString("viewer_id"));
    }

    private void carryOutUnderLock(List<? extends Job<?>> jobs) {
        List<Runnable> answers = new ArrayList<>();
        Transaction.run(
                        pool,
                        transaction -> transaction
                                .query(
                                        LOCK,
                                        Transaction.texts(jobs, job -> job.key().channelId()),
                                        Transaction.texts(jobs, job -> job.key().viewerId()),
                                        Written.NOTHING.json())
                                .chain(rows -> {
                                    Map<Key, Docket> dockets = new HashMap<>();
                                    rows.forEach(row -> dockets.put(
                                            keyOf(row),
                                            new Docket(
                                                    Json.read(row.getString("docket"), Docket.Stored.class), now())));
                                    List<Map.Entry<Key, Punishment>> owed = new ArrayList<>();
                                    Set<Key> changed = new HashSet<>();
                                    for (Job<?> job : jobs) {
                                        // A second job on one docket finds it as if it had been stored.
                                        Docket docket = Objects.requireNonNull(
                                                changed.add(job.key())
                                                        ? dockets.get(job.key())
                                                        : dockets.computeIfPresent(
                                                                job.key(),
                                                                (key, used) -> new Docket(used.stored(), now())));
                                        answers.add(job.applyTo(docket));
                                        docket.newlyOwed()
                                                .ifPresent(punishment -> owed.add(Map.entry(job.key(), punishment)));
                                    }
                                    return store(transaction, dockets.entrySet())
                                            .chain(() -> Flow.each(
                                                    owed,
                                                    each -> askToRestore(transaction, each.getKey(), each.getValue())));
                                }))
                .await()
                .indefinitely();
        answers.forEach(Runnable::run);
    }

    private static Uni<Void> store(Transaction transaction, Set<Map.Entry<Key, Docket>> dockets) {
        return transaction.execute(
                STORE,
                Transaction.texts(dockets, each -> each.getKey().channelId()),
                Transaction.texts(dockets, each -> each.getKey().viewerId()),
                Transaction.texts(dockets, each -> Json.write(each.getValue().stored())),
                Transaction.times(dockets, each -> each.getValue().watchUntil()),
                Transaction.times(dockets, each -> each.getValue().forgetAt()));
    }

    private Uni<Void> askToRestore(Transaction transaction, Key key, Punishment owed) {
        return transaction
                .query("SELECT bot_account_id FROM channels WHERE id = $1", key.channelId())
                .chain(rows -> outbox.add(
                        transaction,
                        Outbox.SHARED_LANE,
                        rows.stream()
                                .map(row -> Restoration.of(
                                        row.getString("bot_account_id"),
                                        key.channelId(),
                                        key.viewerId(),
                                        owed.secondsLeft(now()),
                                        now()))
                                .map(action -> Outbox.Entry.now(Wire.write(action)))
                                .toList()));
    }

    /** As exact as what is stored. */
    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}
