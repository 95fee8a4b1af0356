package dev.hotsauce.trials.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka's topics and groups, as an operator reaches them. */
public final class Logs implements AutoCloseable {
    public static final int PARTITIONS = 12;

    private final String address;
    private final Admin admin;

    Logs(String address) {
        this.address = address;
        this.admin = Admin.create(
                Map.of("bootstrap.servers", address, "request.timeout.ms", 3_000, "default.api.timeout.ms", 15_000));
    }

    public String address() {
        return address;
    }

    /** As durable as the services' own, and with batches as large. */
    public static KafkaProducer<String, byte[]> producer(String address) {
        return new KafkaProducer<>(
                Map.of(
                        "bootstrap.servers",
                        address,
                        "acks",
                        "all",
                        "enable.idempotence",
                        true,
                        "linger.ms",
                        0,
                        "batch.size",
                        128 << 10),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    public static ProducerRecord<String, byte[]> recordOf(Event event) {
        WireRecord written = Wire.write(event);
        var record = new ProducerRecord<>(
                written.topic().kafkaName(), written.key(), written.value().getBytes(UTF_8));
        written.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }

    public void send(ProducerRecord<String, byte[]> record) {
        try (var producer = producer(address)) {
            get(producer.send(record));
        }
    }

    public void create(String topic, int partitions) {
        get(admin.createTopics(List.of(new NewTopic(topic, partitions, (short) 1)))
                .all());
    }

    public void delete(String topic) {
        get(admin.deleteTopics(List.of(topic)).all());
    }

    /** The records that a group has yet to acknowledge. */
    public long lagOf(String group, String topic) {
        Map<TopicPartition, OffsetAndMetadata> committed =
                get(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        return get(admin.listOffsets(forEachPartition(topic, OffsetSpec.latest()))
                        .all())
                .entrySet()
                .stream()
                .mapToLong(end -> Math.max(
                        0,
                        end.getValue().offset()
                                - committed
                                        .getOrDefault(end.getKey(), new OffsetAndMetadata(0))
                                        .offset()))
                .sum();
    }

    /** Puts the members out and the group back at the start. They must be kept from joining again meanwhile. */
    public void rewind(String group, String topic) {
        Time.await("the group " + group + " to be rewound", Duration.ofSeconds(30), () -> {
            if (!Objects.requireNonNull(
                            get(admin.describeConsumerGroups(List.of(group)).all())
                                    .get(group))
                    .members()
                    .isEmpty()) {
                get(admin.removeMembersFromConsumerGroup(group, new RemoveMembersFromConsumerGroupOptions())
                        .all());
            }
            get(admin.alterConsumerGroupOffsets(group, forEachPartition(topic, new OffsetAndMetadata(0)))
                    .all());
            return true;
        });
    }

    boolean answers() {
        return !get(admin.describeCluster().nodes()).isEmpty();
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    private static <T> Map<TopicPartition, T> forEachPartition(String topic, T value) {
        return IntStream.range(0, PARTITIONS)
                .boxed()
                .collect(Collectors.toMap(number -> new TopicPartition(topic, number), number -> value));
    }

    private static <T> T get(Future<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException | InterruptedException failure) {
            throw new TrialFailure("Kafka did not do it", failure);
        }
    }
}
