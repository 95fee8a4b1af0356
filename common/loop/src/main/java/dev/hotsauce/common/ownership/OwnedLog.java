package dev.hotsauce.common.ownership;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.async.Gathering;
import dev.hotsauce.common.kafka.Sieve;
import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.outbox.Relay;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.wire.Topic;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Reads the service's own topic and hands each partition to the {@link LogHandler}. Every rebalance revokes all
 * partitions and resumes from the committed offsets, so a batch that was not handled always comes again.
 */
@Singleton
public final class OwnedLog {

    private final OwnedPartition.Parts parts;
    private final Context context;
    private volatile @Nullable LogPoller poller;
    private volatile boolean started;

    OwnedLog(Pool pool, Topics topics, Relay relay, DeadLetters deadLetters, LogHandler handler, Vertx vertx) {
        this.parts = new OwnedPartition.Parts(pool, topics, relay, deadLetters, handler);
        this.context = Flow.ownContext(vertx);
    }

    /** Whether this replica has joined its group and claimed its first share, which may be empty. */
    public boolean hasStarted() {
        return started;
    }

    void start(
            @Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent start,
            @ConfigProperty(name = "hotsauce.log.enabled") boolean enabled,
            @ConfigProperty(name = "hotsauce.log.topic") String topic,
            @ConfigProperty(name = "hotsauce.log.group") String group,
            @ConfigProperty(name = "hotsauce.log.gathering") Duration longestGathering,
            @ConfigProperty(name = "hotsauce.log.busy-rate") int busyRate,
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            Environment environment) {
        if (!enabled) {
            return;
        }
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
        environment
                .text("HOTSAUCE_INSTANCE_ID")
                .ifPresent(id -> settings.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, id));
        poller = new LogPoller(
                settings,
                topic,
                new Gathering(busyRate, longestGathering),
                new Sieve(parts.handler()::wantsOpening),
                this::assign,
                this::handle);
        poller.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        Optional.ofNullable(poller).ifPresent(LogPoller::stop);
    }

    private Assignment assign(Collection<TopicPartition> assigned) {
        Assignment next = new Assignment();
        for (TopicPartition each : assigned) {
            Runnable onLoss = () -> giveUp(next, new StaleOwner(each.partition()));
            next.add(each.partition(), new OwnedPartition(parts, Topic.named(each.topic()), each.partition(), onLoss));
        }
        context.runOnContext(
                ignored -> next.claim().subscribe().with(claimed -> started = true, failure -> giveUp(next, failure)));
        return next;
    }

    private CountDownLatch handle(Assignment current, ConsumerRecords<?, ?> batch) {
        CountDownLatch handled = new CountDownLatch(1);
        // Only a duplicated context has a place for the fields of a log line.
        VertxContext.createNewDuplicatedContext(context)
                .runOnContext(ignored -> Uni.createFrom()
                        .deferred(() -> current.handle(batch))
                        .subscribe()
                        .with(done -> handled.countDown(), failure -> {
                            giveUp(current, failure);
                            handled.countDown();
                        }));
        return handled;
    }

    private static void giveUp(Assignment lost, Throwable reason) {
        if (lost.end()) {
            Log.warnf("Giving up this replica's partitions: %s", reason.toString());
        }
    }
}
