package dev.hotsauce.common.loop;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the REST routes of a module share: finding the channel, and writing so that the next line sees it. */
@Singleton
public final class ChannelRequests {
    private static final Duration BROKER_PATIENCE = Duration.ofSeconds(3);
    private static final Duration PURGE_PATIENCE = Duration.ofSeconds(10);

    private final ChannelDirectory channels;
    private final Purges purges;
    private final Publisher publisher;
    private final Outbox outbox;
    private final Clock clock;

    ChannelRequests(ChannelDirectory channels, Purges purges, Publisher publisher, Outbox outbox, Clock clock) {
        this.channels = channels;
        this.purges = purges;
        this.publisher = publisher;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** The channel in a route, as of every change that the registry has answered. While Kafka is away, as last known. */
    public Uni<ChannelSettings> find(String written) {
        return known(written).call(this::awaitPurge);
    }

    /** The same, though the data of an earlier channel of that broadcaster's may not be gone yet. */
    public Uni<ChannelSettings> known(String written) {
        String login = Logins.parse("channel", written);
        return Flow.onCallersContext(
                        channels.catchUp().ifNoItem().after(BROKER_PATIENCE).fail())
                .onFailure(outage -> channels.withLogin(login).isPresent())
                .recoverWithNull()
                .map(ignored -> channels.withLogin(login)
                        .orElseThrow(
                                () -> Problem.about(404, "channel", InvalidField.quote(login) + " has not been added")
                                        .refusal()));
    }

    /** Runs a Hibernate write to one item of a module's config under its {@link ConfigLock}, and answers once the channel's log says so. */
    public <T> Uni<T> change(ChannelSettings channel, ModuleManifest module, String item, Supplier<Uni<T>> write) {
        ConfigChanged changed = new ConfigChanged(module.name(), item);
        return outbox.commit(announce -> Panache.getSession()
                .chain(session -> session.createNativeQuery(ConfigLock.FOR_HIBERNATE, Integer.class)
                        .setParameter(1, module.name())
                        .setParameter(2, channel.id())
                        .getSingleResult())
                .chain(write::get)
                .invoke(() -> announce.accept(Wire.write(Event.unique(clock.instant(), channel.id(), changed)))));
    }

    /** The same with plain SQL. The write gives any further records to publish, and with no item only those are. */
    public Uni<Void> changeBySql(
            String channelId,
            ModuleManifest module,
            @Nullable String item,
            Function<Transaction, Uni<List<WireRecord>>> write) {
        Stream<WireRecord> changed = Stream.ofNullable(item)
                .map(name ->
                        Wire.write(Event.unique(clock.instant(), channelId, new ConfigChanged(module.name(), name))));
        return outbox.commitBySql(transaction -> ConfigLock.take(transaction, module, channelId)
                .chain(() -> write.apply(transaction))
                .map(records -> Stream.concat(records.stream(), changed).toList()));
    }

    /**
     * A channel that was deleted and added again must not show its old data, nor have new data swept away by a purge
     * that is still to come. The event is sent again in case the first has expired from the log.
     */
    private Uni<Void> awaitPurge(ChannelSettings channel) {
        return purges.isDone(channel).chain(done -> {
            if (done) {
                return Flow.done();
            }
            Event deleted =
                    Event.unique(clock.instant(), channel.id(), new ChannelDeleted(channel.lastDeletedVersion()));
            return Flow.onCallersContext(publisher
                            .publish(List.of(Wire.write(deleted)))
                            .ifNoItem()
                            .after(BROKER_PATIENCE)
                            .fail())
                    .chain(() -> Flow.until(PURGE_PATIENCE, () -> purges.isDone(channel)))
                    .invoke(purged -> {
                        if (!purged) {
                            throw Problem.about(503, "channel", "is still being cleared after its deletion")
                                    .refusal();
                        }
                    })
                    .replaceWithVoid();
        });
    }
}
