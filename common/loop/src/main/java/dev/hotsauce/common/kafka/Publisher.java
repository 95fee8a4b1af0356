package dev.hotsauce.common.kafka;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.wire.WireRecord;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes records to their topics. What follows from a stored change goes through the outbox instead. */
@Singleton
public final class Publisher {
    /** Giving up on one record would let later ones overtake it, so an outage is waited out. */
    public static final Map<String, Object> SETTINGS = Map.of(
            ProducerConfig.ACKS_CONFIG,
            "all",
            ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
            true,
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
            Integer.MAX_VALUE,
            ProducerConfig.MAX_BLOCK_MS_CONFIG,
            Integer.MAX_VALUE,
            ProducerConfig.LINGER_MS_CONFIG,
            1,
            ProducerConfig.BATCH_SIZE_CONFIG,
            128 << 10);

    private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(2);

    private final KafkaProducer<String, String> producer;

    /** A send can block, and the order of the calls must hold. */
    private final ExecutorService sender = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "publish");
        thread.setDaemon(true);
        return thread;
    });

    Publisher(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.putAll(SETTINGS);
        this.producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    }

    /**
     * Sends in order, and completes when the broker has them all, however long an outage lasts. Callers bound the buffer
     * by waiting for one list before they send the next.
     */
    public Uni<Void> publish(List<WireRecord> records) {
        if (records.isEmpty()) {
            return Flow.done();
        }
        return Flow.onCallersContext(Uni.createFrom()
                .completionStage(() -> {
                    CompletableFuture<Void> stored = new CompletableFuture<>();
                    sender.execute(() -> send(records, stored));
                    return stored;
                })
                .onFailure()
                .transform(BrokerFailure::new));
    }

    public static ProducerRecord<String, String> outgoing(WireRecord record) {
        var outgoing = new ProducerRecord<>(record.topic().kafkaName(), record.key(), record.value());
        record.headers().forEach((name, value) -> outgoing.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
        return outgoing;
    }

    void close(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) ShutdownEvent stop) {
        producer.close(CLOSING_PATIENCE);
        sender.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback gets the result.
    private void send(List<WireRecord> records, CompletableFuture<Void> stored) {
        AtomicInteger unanswered = new AtomicInteger(records.size());
        Callback answered = (place, failure) -> {
            if (failure != null) {
                stored.completeExceptionally(failure);
            } else if (unanswered.decrementAndGet() == 0) {
                stored.complete(null);
            }
        };
        try {
            records.forEach(record -> producer.send(outgoing(record), answered));
        } catch (RuntimeException failure) {
            stored.completeExceptionally(failure);
        }
    }
}
