package dev.hotsauce.common.kafka;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.wire.Topic;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Creates the topics that are missing, and asks the broker about them. */
@Singleton
public final class Topics {
    private static final Duration SCAN_PATIENCE = Duration.ofSeconds(10);

    private final Admin admin;
    private final Map<String, Object> clientSettings;
    private final int partitions;

    Topics(@Identifier("default-kafka-broker") Map<String, Object> kafka, Environment environment) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5_000);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 10_000);
        this.admin = Admin.create(settings);
        this.clientSettings = new HashMap<>(kafka);
        this.partitions = StorageSettings.partitions(environment);
    }

    /** Runs before the messaging connector starts, and waits for a broker that is not up yet. */
    void create(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent start) {
        Flow.all(
                        List.of(Topic.values()),
                        topic -> Flow.waitingOutOutages("create " + topic.kafkaName(), () -> create(topic)))
                .await()
                .indefinitely();
    }

    /** Changes when a topic is deleted and made again under the same name. */
    public Uni<String> idOf(Topic topic) {
        return describe(topic).map(found -> found.topicId().toString());
    }

    /** The offset that the next record of a compacted topic will get. */
    public Uni<Long> endOf(Topic topic) {
        TopicPartition only = new TopicPartition(topic.kafkaName(), 0);
        return offsets(List.of(only), OffsetSpec.latest()).map(ends -> ends.applyAsLong(only));
    }

    /**
     * The offset after the last record that a compacted topic has between the two, or {@code from} if it has none. Some
     * offsets hold no record: a transaction's marker takes one, and only a consumer's position shows that.
     */
    public Uni<Long> endOfRecords(Topic topic, long from, long end) {
        return Flow.onAWorker(() -> scan(new TopicPartition(topic.kafkaName(), 0), from, end))
                .onFailure()
                .transform(BrokerFailure::new);
    }

    /** How many of the topic's records a consumer group has yet to acknowledge. */
    public Uni<Long> lagOf(String group, Topic topic) {
        return describe(topic).chain(found -> {
            List<TopicPartition> all = found.partitions().stream()
                    .map(partition -> new TopicPartition(topic.kafkaName(), partition.partition()))
                    .toList();
            return Uni.combine()
                    .all()
                    .unis(
                            offsets(all, OffsetSpec.earliest()),
                            offsets(all, OffsetSpec.latest()),
                            ask(() -> admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata()))
                    .with((starts, ends, committed) -> all.stream()
                            .mapToLong(partition -> {
                                OffsetAndMetadata read = committed.get(partition);
                                long from = Math.max(starts.applyAsLong(partition), read == null ? 0 : read.offset());
                                return Math.max(0, ends.applyAsLong(partition) - from);
                            })
                            .sum());
        });
    }

    public Uni<Integer> membersOf(String group) {
        return ask(() -> admin.describeConsumerGroups(List.of(group)).all())
                .map(found -> Objects.requireNonNull(found.get(group)).members().size());
    }

    /** Fails as an outage if the broker does not answer. */
    public Uni<Void> reachBroker() {
        return ask(() -> admin.describeCluster().clusterId()).replaceWithVoid();
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }

    private Uni<TopicDescription> describe(Topic topic) {
        return ask(() -> admin.describeTopics(List.of(topic.kafkaName())).allTopicNames())
                .map(found -> Objects.requireNonNull(found.get(topic.kafkaName())));
    }

    private Uni<ToLongFunction<TopicPartition>> offsets(List<TopicPartition> partitions, OffsetSpec which) {
        return ask(() -> admin.listOffsets(partitions.stream().collect(Collectors.toMap(each -> each, each -> which)))
                        .all())
                .map(found -> partition ->
                        Objects.requireNonNull(found.get(partition)).offset());
    }

    private Uni<Void> create(Topic topic) {
        Map<String, String> policy = topic.compacted()
                ? Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT)
                // Retention applies to closed segments only, so on a quiet topic they must roll by age.
                : Map.of(
                        TopicConfig.RETENTION_MS_CONFIG,
                                Long.toString(topic.retention().toMillis()),
                        TopicConfig.SEGMENT_MS_CONFIG,
                                Long.toString(topic.retention().toMillis() / 8));
        int count = topic.compacted() || topic == Topic.DEAD_LETTERS ? 1 : partitions;
        NewTopic wanted = new NewTopic(topic.kafkaName(), Optional.of(count), Optional.empty()).configs(policy);
        // Asking first lets a service run with no right to create topics.
        return idOf(topic)
                .replaceWithVoid()
                .onFailure()
                .recoverWithUni(
                        () -> ask(() -> admin.createTopics(List.of(wanted)).all())
                                .onFailure(failure -> failure.getCause() instanceof TopicExistsException)
                                .recoverWithNull());
    }

    private long scan(TopicPartition partition, long from, long end) {
        long giveUpAt = System.nanoTime() + SCAN_PATIENCE.toNanos();
        try (var consumer =
                new KafkaConsumer<>(clientSettings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(List.of(partition));
            consumer.seek(
                    partition,
                    Math.max(
                            from,
                            consumer.beginningOffsets(List.of(partition), SCAN_PATIENCE)
                                    .getOrDefault(partition, 0L)));
            long afterLast = from;
            while (consumer.position(partition, SCAN_PATIENCE) < end) {
                if (System.nanoTime() - giveUpAt > 0) {
                    throw new TimeoutException("Could not read to the end of " + partition.topic());
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    afterLast = record.offset() < end ? record.offset() + 1 : afterLast;
                }
            }
            return afterLast;
        }
    }

    private static <T> Uni<T> ask(Supplier<KafkaFuture<T>> question) {
        return Flow.onCallersContext(Uni.createFrom()
                .completionStage(() -> question.get().toCompletionStage())
                .onFailure()
                .transform(BrokerFailure::new));
    }
}
