package dev.hotsauce.trigger.access;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.Wire;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** At start, publishes again what the {@code channels} topic lacks, as it does after a database is restored without its broker. */
@Singleton
final class AccessStart {
    private final ChannelDirectory directory;
    private final Publisher publisher;
    private final Pool pool;

    AccessStart(ChannelDirectory directory, Publisher publisher, Pool pool) {
        this.directory = directory;
        this.publisher = publisher;
        this.pool = pool;
    }

    void start(@Observes StartupEvent start, Vertx vertx) {
        Flow.ownContext(vertx)
                .runOnContext(ignored -> Flow.waitingOutOutages("restore the channels' access", this::restore)
                        .subscribe()
                        .with(restored -> {}, failure -> Log.error("The channels' access was not restored", failure)));
    }

    private Uni<Void> restore() {
        return directory
                .loaded()
                .chain(() ->
                        Transaction.single(pool, transaction -> transaction.query("SELECT body FROM published_access")))
                .call(directory::catchUp)
                .chain(rows -> publisher.publish(rows.stream()
                        .map(row -> Json.read(row.getString("body"), CommandAccess.class))
                        .filter(stored -> directory.accessTo(stored.channelId()).version() < stored.version())
                        .map(Wire::write)
                        .toList()));
    }
}
