package dev.hotsauce.common.loop;

import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.module.ChannelModule;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.outbox.Relay;
import dev.hotsauce.common.ownership.HandledIds;
import dev.hotsauce.common.ownership.Lease;
import dev.hotsauce.common.ownership.LogHandler;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.trail.Trail;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Runs a module on the {@code events} topic. A service produces its {@link LogHandler} with this. */
@Singleton
public final class ChannelLoops {
    record Parts(
            Pool pool,
            ChannelDirectory channels,
            HandledIds handled,
            Purges purges,
            Outbox outbox,
            Relay relay,
            Dice dice,
            Clock clock,
            Vertx vertx,
            Trail trail,
            LastFlushes lastFlushes,
            MeterRegistry meters,
            int partitions) {}

    private final Parts parts;

    ChannelLoops(
            Pool pool,
            ChannelDirectory channels,
            HandledIds handled,
            Purges purges,
            Outbox outbox,
            Relay relay,
            Environment environment,
            Clock clock,
            Vertx vertx,
            Trail trail,
            LastFlushes lastFlushes,
            MeterRegistry meters) {
        this.parts = new Parts(
                pool,
                channels,
                handled,
                purges,
                outbox,
                relay,
                new Dice(Secrets.secretKey(environment)),
                clock,
                vertx,
                trail,
                lastFlushes,
                meters,
                StorageSettings.partitions(environment));
    }

    public <M extends ChannelModule<C>, C> LogHandler run(Subscription subscription, ModuleStore<M, C> store) {
        GroupCommit<C> together = new GroupCommit<>(parts, store);
        return new LogHandler() {
            @Override
            public Worker open(Lease lease) {
                return new ChannelLoop<>(parts, subscription, store, together, lease);
            }

            @Override
            public boolean wantsOpening(int codePoint) {
                return !subscription.commandsOnly() || parts.channels().mayOpenAPrefix(codePoint);
            }
        };
    }
}
