package dev.hotsauce.common.ownership;

import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.wire.Topic;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The lag of the whole service, as the broker has it. Every replica gives the same figure, or NaN while it cannot ask. */
@Singleton
final class LagGauge {
    private static final Duration ASK_EVERY = Duration.ofSeconds(10);

    private volatile double records = Double.NaN;

    void start(
            @Observes StartupEvent start,
            @ConfigProperty(name = "hotsauce.log.enabled") boolean readsLog,
            @ConfigProperty(name = "hotsauce.log.group") String group,
            @ConfigProperty(name = "hotsauce.log.topic") String topic,
            Topics topics,
            MeterRegistry meters,
            Vertx vertx) {
        if (readsLog) {
            meters.gauge("hotsauce.log.lag", this, gauge -> gauge.records);
            vertx.setPeriodic(
                    0,
                    ASK_EVERY.toMillis(),
                    ignored -> topics.lagOf(group, Topic.named(topic))
                            .subscribe()
                            .with(lag -> records = lag, unknown -> records = Double.NaN));
        }
    }
}
