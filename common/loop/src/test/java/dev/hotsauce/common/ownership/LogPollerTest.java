package dev.hotsauce.common.ownership;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.hotsauce.common.async.Gathering;
import dev.hotsauce.common.kafka.Sieve;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.testing.LocalServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class LogPollerTest {
    /** A broker that has just restarted can remember such a member. By Kafka's default, the others would wait five minutes for it. */
    @Test
    void aMemberThatNeverJoinsAgainDoesNotHoldTheGroupUp() {
        Map<String, Object> group = Map.of(
                "bootstrap.servers",
                ConfigProvider.getConfig().getValue(StorageSettings.KAFKA, String.class),
                "group.id",
                "held-up");
        Map<String, Object> likeAReplica = new HashMap<>(group);
        likeAReplica.putAll(LogPoller.SETTINGS);
        String topic = Topic.ACTIONS.kafkaName();
        Set<TopicPartition> taken = ConcurrentHashMap.newKeySet();
        LogPoller poller = new LogPoller(
                group,
                topic,
                new Gathering(1, Duration.ZERO),
                new Sieve(opening -> true),
                assigned -> {
                    taken.addAll(assigned);
                    return new Assignment();
                },
                (assignment, batch) -> new CountDownLatch(0));
        try (var stuck = new KafkaConsumer<>(likeAReplica, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            stuck.subscribe(List.of(topic));
            await().atMost(Duration.ofSeconds(60)).pollInSameThread().until(() -> {
                stuck.poll(Duration.ofMillis(100));
                return !stuck.assignment().isEmpty();
            });
            Set<TopicPartition> all = stuck.assignment();

            poller.start();

            await().atMost(Duration.ofSeconds(60))
                    .untilAsserted(() -> assertThat(taken).isEqualTo(all));
        } finally {
            poller.stop();
        }
    }
}
