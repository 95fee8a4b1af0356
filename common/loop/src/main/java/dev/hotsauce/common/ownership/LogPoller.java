package dev.hotsauce.common.ownership;

import dev.hotsauce.common.async.Gathering;
import dev.hotsauce.common.kafka.Sieve;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;

/**
 * The thread that fetches. It takes the next batch only once the last is handled, so batches grow with the load and
 * memory does not. The messaging connector would queue small batches, and wrap each record that is then skipped.
 */
final class LogPoller implements ConsumerRebalanceListener {
    private static final int MOST_RECORDS = 5_000;
    private static final Duration POLL_FOR = Duration.ofMillis(250);
    private static final Duration COMMIT_EVERY = Duration.ofMillis(500);
    private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(2);
    /**
     * Also how long the group waits for a member to join again, and 5 s more is how long a member waits for the group. A
     * broker that has just restarted can lose a join, and by default that would stop a service for five minutes.
     */
    private static final int LONGEST_BETWEEN_POLLS_MILLIS = 8_000;

    static final Map<String, Object> SETTINGS = Map.of(
            ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG,
            LONGEST_BETWEEN_POLLS_MILLIS,
            ConsumerConfig.REQUEST_TIMEOUT_MS_CONFIG,
            LONGEST_BETWEEN_POLLS_MILLIS + 5_000,
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
            "earliest",
            ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
            false,
            ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
            false,
            ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
            10_000,
            ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
            1_000,
            ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
            MOST_RECORDS,
            ConsumerConfig.FETCH_MAX_BYTES_CONFIG,
            8 << 20,
            // It is eager: every rebalance revokes every partition.
            ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG,
            RangeAssignor.class.getName());

    private final Map<String, Object> settings;
    private final String topic;
    private final Gathering gathering;
    private final Sieve sieve;
    private final Function<Collection<TopicPartition>, Assignment> assigner;
    private final BiFunction<Assignment, ConsumerRecords<?, ?>, CountDownLatch> handler;
    private final Thread thread = new Thread(this::run, "read-the-log");
    private volatile @Nullable Assignment assignment;
    private volatile boolean stopped;

    // Touched by the thread only.
    private @Nullable KafkaConsumer<String, byte[]> waiting;
    private long commitAt = System.nanoTime();

    LogPoller(
            Map<String, Object> own,
            String topic,
            Gathering gathering,
            Sieve sieve,
            Function<Collection<TopicPartition>, Assignment> assigner,
            BiFunction<Assignment, ConsumerRecords<?, ?>, CountDownLatch> handler) {
        this.settings = new HashMap<>(own);
        this.settings.putAll(SETTINGS);
        this.topic = topic;
        this.gathering = gathering;
        this.sieve = sieve;
        this.assigner = assigner;
        this.handler = handler;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Leaves the group, so that the others need not wait for a timeout. */
    void stop() {
        stopped = true;
        Optional.ofNullable(assignment).ifPresent(Assignment::end);
        try {
            thread.join(CLOSING_PATIENCE.plusSeconds(1).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> assigned) {
        onPartitionsRevoked(List.of());
        if (waiting != null) {
            waiting.pause(assigned);
        }
        assignment = stopped ? null : assigner.apply(assigned);
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> revoked) {
        Optional.ofNullable(assignment).ifPresent(Assignment::end);
        assignment = null;
    }

    private void run() {
        while (!stopped) {
            try {
                readWithOneConsumer();
            } catch (RuntimeException failure) {
                Log.warnf("Could not read %s, and will start again: %s", topic, failure.toString());
                LockSupport.parkNanos(CLOSING_PATIENCE.toNanos());
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void readWithOneConsumer() throws InterruptedException {
        var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), sieve);
        try {
            consumer.subscribe(List.of(topic), this);
            while (!stopped) {
                ConsumerRecords<?, ?> batch = consumer.poll(POLL_FOR);
                Assignment current = assignment;
                if (current != null && !current.hasEnded() && !batch.isEmpty()) {
                    await(handler.apply(current, batch), consumer);
                    sieve.caughtUp();
                }
                keepInStep(consumer);
                gathering.count(batch.count());
                if (batch.count() < MOST_RECORDS) {
                    gathering.await();
                }
            }
        } finally {
            waiting = null;
            onPartitionsRevoked(List.of());
            consumer.close(CloseOptions.timeout(CLOSING_PATIENCE));
        }
    }

    /** Through an outage it goes on polling for nothing, which keeps it in its group. */
    private void await(CountDownLatch handled, KafkaConsumer<String, byte[]> consumer) throws InterruptedException {
        while (!handled.await(POLL_FOR.toMillis(), TimeUnit.MILLISECONDS) && !stopped) {
            waiting = consumer;
            consumer.pause(consumer.assignment());
            consumer.poll(Duration.ZERO);
            keepInStep(consumer);
        }
        if (waiting != null) {
            waiting = null;
            consumer.resume(consumer.assignment());
        }
    }

    private void keepInStep(KafkaConsumer<String, byte[]> consumer) {
        Assignment current = assignment;
        if (current == null || stopped) {
            return;
        }
        if (current.hasEnded()) {
            // The group may still count this replica as the owner, so a rebalance has to decide.
            assignment = null;
            consumer.enforceRebalance("a newer owner wrote");
        } else if (System.nanoTime() - commitAt >= 0) {
            commitAt = System.nanoTime() + COMMIT_EVERY.toNanos();
            current.commit(consumer);
        }
    }
}
