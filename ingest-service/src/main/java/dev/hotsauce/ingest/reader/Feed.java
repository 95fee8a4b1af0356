package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.async.Gathering;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.wire.WireRecord;
import dev.hotsauce.ingest.background.Chore;
import dev.hotsauce.ingest.budget.Allowance;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries lines and gaps from the sockets to Kafka, in order, with no database on the way. */
@Singleton
final class Feed {
    /** About 60,000 ordinary lines. */
    private static final long BACKLOG_CHARACTERS = 20_000_000;

    private static final int BATCH = 10_000;

    /** A line this late may reach the log after a deadline that it should have beaten. */
    private static final Duration TOO_LATE = Duration.ofSeconds(5);

    /** While the broker takes lines, a full backlog slows the socket down instead of shedding. */
    private static final Duration PUSH_BACK = Duration.ofSeconds(1);

    private final Publisher publisher;
    private final Clock clock;
    private final MeterRegistry meters;
    private final Counter lines;
    private final ChatGate gate;
    private final Backlog backlog = new Backlog(BACKLOG_CHARACTERS);
    private final TwitchClock twitchClock = new TwitchClock();
    private final Map<String, ReaderGap> shed = new HashMap<>();
    private final Chore sender = new Chore("publish chat", this::send);

    /** Each batch costs the broker a flush for each partition, and every service a turn. */
    private final Gathering gathering = new Gathering(10_000, Duration.ofMillis(300));

    private Instant lastPublishedAt = Instant.EPOCH;

    Feed(Publisher publisher, Allowance allowance, Clock clock, MeterRegistry meters) {
        this.publisher = publisher;
        this.clock = clock;
        this.meters = meters;
        // A series that appears with its first count hides that count from an alert.
        List.of("repeat", "over-cap", "backlog-full")
                .forEach(reason -> meters.counter("hotsauce.reader.dropped", "reason", reason));
        this.lines = meters.counter("hotsauce.reader.lines");
        this.gate = new ChatGate(allowance != Allowance.UNLIMITED);
    }

    void start() {
        meters.gauge("hotsauce.reader.backlog", this, Feed::size);
        sender.start();
    }

    /** Gives the broker a moment to take what is left. */
    void stop() {
        Flow.until(Duration.ofSeconds(2), () -> Uni.createFrom().item(size() == 0))
                .await()
                .indefinitely();
        sender.stop();
    }

    /** Takes what a viewer said or did, under Twitch's id for it and, if there is one, with Twitch's time. */
    synchronized void heard(String id, String channelId, EventBody body, @Nullable Instant sentAt) {
        awaitRoom();
        Instant now = clock.instant();
        Instant happenedAt = sentAt == null ? now : twitchClock.ourTime(sentAt, now);
        ChatGate.Verdict verdict = gate.admit(channelId, id, now);
        if (verdict == ChatGate.Verdict.REPEAT) {
            countDropped("repeat");
        } else if (verdict == ChatGate.Verdict.OVER_CAP) {
            countDropped("over-cap");
            shed.putIfAbsent(channelId, new ReaderGap(now, "The channel's chat was over the reader's cap"));
        } else if (backlog.addChat(new Event(id, now, channelId, body, happenedAt))) {
            lines.increment();
            if (backlog.size() == 1) {
                sender.wake();
            }
        } else {
            countDropped("backlog-full");
            shed.putIfAbsent(channelId, new ReaderGap(now, "Kafka was away and the reader's backlog was full"));
        }
    }

    /** False if there is no room. */
    synchronized boolean stream(String channelId, StreamState state) {
        sender.wake();
        return backlog.addChat(Event.unique(clock.instant(), channelId, state));
    }

    synchronized void gap(String channelId, ReaderGap gap) {
        if (backlog.addGap(Event.unique(clock.instant(), channelId, gap))) {
            meters.counter("hotsauce.reader.gaps").increment();
            sender.wake();
        }
    }

    /** The channels that shed lines since this was last asked, or whose lines are held up. */
    synchronized Map<String, ReaderGap> takeInterruptions() {
        Map<String, ReaderGap> gaps = new HashMap<>(shed);
        shed.clear();
        backlog.waitingSince(clock.instant().minus(TOO_LATE))
                .forEach((channelId, since) ->
                        gaps.putIfAbsent(channelId, new ReaderGap(since, "Kafka was slow to take the channel's chat")));
        return gaps;
    }

    synchronized Backlog.Counts counts() {
        return backlog.counts();
    }

    synchronized boolean isHeldUp() {
        return !backlog.waitingSince(clock.instant().minus(TOO_LATE)).isEmpty();
    }

    private synchronized int size() {
        return backlog.size();
    }

    private void awaitRoom() {
        try {
            while (backlog.isFull() && clock.instant().isBefore(lastPublishedAt.plus(PUSH_BACK))) {
                wait(PUSH_BACK.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Duration send() {
        List<WireRecord> batch;
        synchronized (this) {
            batch = backlog.oldest(BATCH);
        }
        if (batch.isEmpty()) {
            return Chore.UNTIL_WOKEN;
        }
        publisher.publish(batch).await().indefinitely();
        synchronized (this) {
            backlog.published(batch.size());
            lastPublishedAt = clock.instant();
            notifyAll();
        }
        gathering.count(batch.size());
        if (batch.size() < BATCH) {
            gathering.await();
        }
        return Duration.ZERO;
    }

    private void countDropped(String reason) {
        meters.counter("hotsauce.reader.dropped", "reason", reason).increment();
    }
}
