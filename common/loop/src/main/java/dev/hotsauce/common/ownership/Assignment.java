package dev.hotsauce.common.ownership;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.kafka.LogRecord;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.RetriableCommitFailedException;
import org.apache.kafka.common.TopicPartition;

/** This replica's partitions in one generation of its consumer group, and how far it has got in each. */
final class Assignment {
    private final Map<Integer, OwnedPartition> partitions = new ConcurrentHashMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> uncommitted = new ConcurrentHashMap<>();
    private final AtomicBoolean ended = new AtomicBoolean();

    void add(int number, OwnedPartition partition) {
        partitions.put(number, partition);
    }

    Uni<Void> claim() {
        return Flow.all(partitions.values(), OwnedPartition::claim);
    }

    /** Once it has, a batch may have been dropped, and handling the next would skip that one. */
    boolean hasEnded() {
        return ended.get();
    }

    /** Partitions share no channel, so they are handled side by side. */
    Uni<Void> handle(ConsumerRecords<?, ?> batch) {
        return Flow.all(batch.partitions(), place -> {
            List<LogRecord> share = LogRecord.allOf(batch.records(place));
            long next = share.get(share.size() - 1).offset() + 1;
            return Objects.requireNonNull(partitions.get(place.partition()))
                    .handle(share)
                    .invoke(() -> uncommitted.put(place, new OffsetAndMetadata(next)));
        });
    }

    /** Call it on the polling thread. A lost commit costs only a redelivery, which the stored position catches. */
    void commit(Consumer<?, ?> consumer) {
        if (ended.get() || uncommitted.isEmpty()) {
            return;
        }
        Map<TopicPartition, OffsetAndMetadata> offsets = Map.copyOf(uncommitted);
        consumer.commitAsync(offsets, (committed, failure) -> {
            if (!(failure instanceof RetriableCommitFailedException)) {
                offsets.forEach(uncommitted::remove);
            }
        });
    }

    /** Returns false if it had ended already. */
    boolean end() {
        boolean wasRunning = !ended.getAndSet(true);
        partitions.values().forEach(OwnedPartition::revoke);
        return wasRunning;
    }
}
