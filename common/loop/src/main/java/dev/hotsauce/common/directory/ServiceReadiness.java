package dev.hotsauce.common.directory;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.async.Wait;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.ownership.OwnedLog;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * A service is ready once it knows the channels, has announced its module, owns its share and reaches its database, and
 * while none of its work is stuck.
 */
@Singleton
@Readiness
final class ServiceReadiness implements AsyncHealthCheck {
    private final Pool pool;
    private final OwnedLog log;
    private final boolean readsLog;
    private final Duration stuckAfter;
    private volatile boolean directoriesLoaded;

    ServiceReadiness(
            Pool pool,
            OwnedLog log,
            @ConfigProperty(name = "hotsauce.log.enabled") boolean readsLog,
            @ConfigProperty(name = "hotsauce.stuck-after", defaultValue = "PT1M") Duration stuckAfter,
            MeterRegistry meters) {
        this.pool = pool;
        this.log = log;
        this.readsLog = readsLog;
        this.stuckAfter = stuckAfter;
        meters.gauge(
                "hotsauce.waits.stuck",
                stuckAfter,
                longest -> Wait.begunBefore(Instant.now().minus(longest)).size());
    }

    void load(
            @Observes StartupEvent start,
            ChannelDirectory channels,
            ModuleDirectory modules,
            Instance<Subscription> own) {
        List<ModuleManifest> manifests = own.stream()
                .flatMap(subscription -> subscription.modules().stream())
                .toList();
        Flow.waitingOutOutages(
                        "read the channels and modules",
                        () -> channels.loaded()
                                .chain(modules::loaded)
                                .chain(() -> Flow.each(manifests, modules::announce)))
                .subscribe()
                .with(
                        loaded -> directoriesLoaded = true,
                        failure -> Log.error("The directories did not load", failure));
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        boolean partitionsClaimed = !readsLog || log.hasStarted();
        List<String> stuck = Wait.begunBefore(Instant.now().minus(stuckAfter));
        return pool.query("SELECT 1")
                .execute()
                .replaceWith(true)
                .ifNoItem()
                .after(Duration.ofSeconds(3))
                .fail()
                .onFailure()
                .recoverWithItem(false)
                .map(database -> HealthCheckResponse.named("hotsauce")
                        .withData("database", database)
                        .withData("directoriesLoaded", directoriesLoaded)
                        .withData("partitionsClaimed", partitionsClaimed)
                        .withData("stuckWaitingTo", String.join(", ", stuck))
                        .status(database && directoriesLoaded && partitionsClaimed && stuck.isEmpty())
                        .build());
    }
}
