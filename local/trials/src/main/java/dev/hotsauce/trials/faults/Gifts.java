package dev.hotsauce.trials.faults;

import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Service;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.rig.Web;
import dev.hotsauce.trials.twitch.Players;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/** Gives points through either front door, as a careful client does: again with the same key until it is answered. */
final class Gifts implements AutoCloseable {
    /** Never plays, so the balance is exactly the gifts. */
    static final String PATRON = "pat";

    private final List<Web> doors;
    private final List<String> channels;
    private final Map<List<String>, Long> given = new HashMap<>();
    private final Random random;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Rig::daemon);
    private final ReentrantLock giving = new ReentrantLock(/* fair= */ true);
    private long count;

    Gifts(Rig rig, List<String> channels, long seed) {
        this.doors = rig.replicas(Service.DASHBOARD).stream().map(rig::channels).toList();
        this.channels = channels;
        this.random = new Random(seed);
        var unused = timer.scheduleWithFixedDelay(this::giveOne, 0, 250, TimeUnit.MILLISECONDS);
    }

    /** Lets the reader see what was given, by channel and viewer, while no gift is on its way. Empty if one never ends. */
    <T> Optional<T> atRest(Function<Map<List<String>, Long>, T> reader) {
        if (!Time.holdsWithin(Duration.ofSeconds(30), () -> giving.tryLock(1, TimeUnit.SECONDS))) {
            return Optional.empty();
        }
        try {
            return Optional.of(reader.apply(given));
        } finally {
            giving.unlock();
        }
    }

    long count() {
        return atRest(any -> count).orElse(0L);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void giveOne() {
        giving.lock();
        try {
            String channel = pick(channels);
            String viewer = random.nextBoolean() ? PATRON : pick(Players.LOGINS);
            long amount = random.nextInt(1, 200);
            String key = "gift-" + ++count;
            // Every fourth is sent again even though it was answered.
            for (int answersWanted = count % 4 == 0 ? 2 : 1; answersWanted > 0; answersWanted--) {
                Time.await("a gift to be taken", Duration.ofHours(1), () -> {
                    pick(doors).postOnce(channel + "/points/" + viewer + "/adjustments", key, Map.of("amount", amount));
                    return true;
                });
            }
            given.merge(List.of(channel, viewer), amount, Long::sum);
        } finally {
            giving.unlock();
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
