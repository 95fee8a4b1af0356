package dev.hotsauce.common.loop;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.kafka.LogRecord;
import dev.hotsauce.common.module.ChannelModule;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.ownership.HandledIds;
import dev.hotsauce.common.ownership.Lease;
import dev.hotsauce.common.ownership.LogHandler;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** One module on one partition of {@code events}: decides a batch in memory, then writes it in one transaction. */
final class ChannelLoop<M extends ChannelModule<C>, C> implements LogHandler.Worker {

    /** Some events had their effect before. Storing the ids finds that out, which spares plain chat a look-up. */
    private static final class Repeats extends RuntimeException {
        private final transient Set<HandledIds.Key> keys;

        Repeats(Set<HandledIds.Key> keys) {
            super(null, null, false, false);
            this.keys = keys;
        }
    }

    private final ChannelLoops.Parts parts;
    private final SoftState<M, C> softState;
    private final String moduleName;
    private final ModuleStore<M, C> store;
    private final GroupCommit<C> together;
    private final Lease lease;
    private final EventReader reader;
    private final Map<String, M> instances = new ConcurrentHashMap<>();
    private final Set<String> uncommitted = ConcurrentHashMap.newKeySet();

    ChannelLoop(
            ChannelLoops.Parts parts,
            Subscription subscription,
            ModuleStore<M, C> store,
            GroupCommit<C> together,
            Lease lease) {
        this.together = together;
        this.parts = parts;
        this.moduleName = subscription.manifest().name();
        this.store = store;
        this.lease = lease;
        this.reader = new EventReader(parts, subscription);
        this.softState = new SoftState<>(parts, store, lease, instances);
    }

    @Override
    public Uni<Void> apply(List<LogRecord> records) {
        Uni<Void> applied =
                reader.read(records).chain(read -> deliver(read.deliveries()).invoke(() -> reader.count(read)));
        if (!lease.followsALostLog()) {
            return applied;
        }
        return reader.gapsBefore(records.get(0), lease.topicId())
                .chain(this::deliver)
                .invoke(lease::dealtWithTheLoss)
                .chain(() -> applied);
    }

    @Override
    public void forget() {
        uncommitted.forEach(instances::remove);
        uncommitted.clear();
    }

    @Override
    public void close() {
        softState.close();
    }

    /** A deletion or a reload gets a transaction to itself, between what came before it and what follows. */
    private Uni<Void> deliver(List<Delivery> deliveries) {
        for (int i = 0; i < deliveries.size(); i++) {
            Delivery delivery = deliveries.get(i);
            if (delivery.event().body() instanceof ChannelDeleted deleted) {
                List<Delivery> rest = deliveries.subList(i + 1, deliveries.size());
                return handle(deliveries.subList(0, i))
                        .chain(() -> delete(delivery, deleted))
                        .chain(() -> deliver(rest));
            }
            if (delivery.event().body() instanceof ConfigChanged changed
                    && changed.item().equals(ConfigChanged.EVERYTHING)) {
                List<Delivery> rest = deliveries.subList(i + 1, deliveries.size());
                return handle(deliveries.subList(0, i + 1))
                        .chain(() -> unload(delivery.event().channelId()))
                        .chain(() -> deliver(rest));
            }
        }
        return handle(deliveries);
    }

    private Uni<Void> unload(String channelId) {
        M module = instances.get(channelId);
        return module == null
                ? Flow.done()
                : softState.save(Map.of(channelId, module), /* last= */ true).eventually(() -> {
                    instances.remove(channelId);
                });
    }

    private Uni<Void> handle(List<Delivery> deliveries) {
        if (deliveries.isEmpty()) {
            return Flow.done();
        }
        LogRecord last = deliveries.get(deliveries.size() - 1).record();
        Decisions<C> decisions = new Decisions<>();
        List<List<Delivery>> unprepared = decideWherePrepared(deliveries, decisions);
        if (unprepared.isEmpty() && decisions.isEmpty()) {
            uncommitted.clear();
            return Flow.done();
        }
        Supplier<Uni<Void>> alone = () -> Transaction.run(
                parts.pool(),
                transaction -> prepareAndDecide(transaction, unprepared, decisions)
                        .chain(() -> decisions.isEmpty() ? Flow.done() : write(transaction, decisions, last)));
        return (unprepared.isEmpty()
                        ? together.write(lease, last, decisions).chain(written -> written ? Flow.done() : alone.get())
                        : alone.get())
                .invoke(() -> committed(decisions))
                .onFailure(Repeats.class)
                .recoverWithUni(repeats -> {
                    forget();
                    return handle(deliveries.stream()
                            .filter(each -> !repeats.keys.contains(each.key()))
                            .toList());
                });
    }

    /** Gives the deliveries of the channels that need the database first, in the order in which they may lock rows. */
    private List<List<Delivery>> decideWherePrepared(List<Delivery> deliveries, Decisions<C> decisions) {
        Map<String, List<Delivery>> byChannel = new HashMap<>();
        deliveries.forEach(each -> byChannel
                .computeIfAbsent(each.event().channelId(), first -> new ArrayList<>())
                .add(each));
        Map<String, List<Delivery>> unprepared = new TreeMap<>();
        byChannel.forEach((channelId, own) -> {
            uncommitted.add(channelId);
            M cached = instances.get(channelId);
            if (cached != null && store.isPrepared(cached, eventsIn(own))) {
                decide(cached, own, decisions);
            } else {
                unprepared.put(channelId, own);
            }
        });
        return List.copyOf(unprepared.values());
    }

    private Uni<Void> prepareAndDecide(Transaction transaction, List<List<Delivery>> channels, Decisions<C> decisions) {
        return Flow.each(channels, own -> {
            Channel channel = own.get(0).channel();
            String channelId = channel.settings().id();
            M cached = instances.get(channelId);
            Uni<M> instance = cached != null
                    ? Uni.createFrom().item(cached)
                    : store.load(transaction, channelId).invoke(loaded -> instances.put(channelId, loaded));
            return instance.call(module -> store.prepare(transaction, module, channel, eventsIn(own)))
                    .invoke(module -> decide(module, own, decisions));
        });
    }

    private void decide(M module, List<Delivery> own, Decisions<C> decisions) {
        for (Delivery delivery : own) {
            Turn<C> turn = new Turn<>(delivery.event(), delivery.channel(), moduleName, parts.dice());
            if (delivery.late()) {
                module.handleLate(delivery.event(), turn);
            } else {
                module.handle(delivery.event(), turn);
            }
            decisions.add(delivery, turn);
        }
    }

    private static List<Event> eventsIn(List<Delivery> deliveries) {
        return deliveries.stream().map(Delivery::event).toList();
    }

    private Uni<Void> write(Transaction transaction, Decisions<C> decisions, LogRecord last) {
        return lease.advance(transaction, last)
                .chain(() -> parts.handled().addAndFindRepeats(transaction, decisions.handled()))
                .invoke(repeats -> {
                    if (!repeats.isEmpty()) {
                        throw new Repeats(repeats);
                    }
                })
                .chain(() -> store.saveAll(transaction, decisions.changesByChannel()))
                .chain(() -> decisions.addTo(parts.outbox(), transaction, lease.partition()));
    }

    /** The module has a last turn, to hand back what it holds elsewhere. Its changes and timers go with the purge. */
    private Uni<Void> delete(Delivery delivery, ChannelDeleted deleted) {
        String channelId = delivery.event().channelId();
        Decisions<C> decisions = new Decisions<>();
        Function<Transaction, Uni<Void>> purge = transaction -> prepareAndDecide(
                        transaction, decideWherePrepared(List.of(delivery), decisions), decisions)
                .chain(() -> decisions.addTo(parts.outbox(), transaction, lease.partition()))
                .chain(() -> parts.outbox().cancelAllTimers(transaction, channelId))
                .chain(() -> store.purge(transaction, channelId))
                .chain(() -> transaction.execute("DELETE FROM changes WHERE channel_id = $1", channelId));
        return Transaction.run(
                        parts.pool(),
                        transaction -> lease.advance(transaction, delivery.record())
                                .chain(() -> parts.purges().markIfNew(transaction, channelId, deleted.version()))
                                .chain(isNew -> isNew ? purge.apply(transaction) : Flow.done()))
                .invoke(() -> {
                    forget();
                    parts.relay().wake();
                });
    }

    private void committed(Decisions<C> decisions) {
        uncommitted.clear();
        decisions.tell(parts.trail());
        if (decisions.publishes()) {
            parts.relay().wake();
        }
        decisions
                .changesByChannel()
                .forEach((channelId, changes) ->
                        parts.channels().withId(channelId).ifPresent(channel -> store.saved(channel, changes)));
    }
}
