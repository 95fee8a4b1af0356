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
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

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

    private static final Duration FLUSH_EVERY = Duration.ofSeconds(30);

    private final ChannelLoops.Parts parts;
    private final long flushTimer;
    private final String moduleName;
    private final ModuleStore<M, C> store;
    private final Lease lease;
    private final EventReader reader;
    private final Map<String, M> instances = new ConcurrentHashMap<>();
    private final Set<String> uncommitted = ConcurrentHashMap.newKeySet();

    ChannelLoop(ChannelLoops.Parts parts, Subscription subscription, ModuleStore<M, C> store, Lease lease) {
        this.parts = parts;
        this.moduleName = subscription.manifest().name();
        this.store = store;
        this.lease = lease;
        this.reader = new EventReader(parts.channels(), subscription, parts.clock());
        this.flushTimer = parts.vertx()
                .setPeriodic(
                        FLUSH_EVERY.toMillis(),
                        ignored -> flushSoftState().subscribe().with(flushed -> {}));
    }

    @Override
    public Uni<Void> apply(List<LogRecord> records) {
        return reader.read(records).chain(this::deliver);
    }

    @Override
    public void forget() {
        uncommitted.forEach(instances::remove);
        uncommitted.clear();
    }

    @Override
    public void close() {
        parts.vertx().cancelTimer(flushTimer);
        parts.lastFlushes().start(flushSoftState());
    }

    /** One transaction for the partition. If it fails, that much soft state is lost, as it would be in a crash. */
    private Uni<Void> flushSoftState() {
        return saveSoftState(new TreeMap<>(instances))
                .onFailure()
                .invoke(failure -> Log.warnf("Soft state was not saved: %s", failure.toString()))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<Void> saveSoftState(Map<String, M> drainedFrom) {
        Map<String, List<C>> soft = new TreeMap<>();
        drainedFrom.forEach((channelId, module) ->
                soft.put(channelId, store.drainSoftState(module, parts.clock().instant())));
        soft.values().removeIf(List::isEmpty);
        if (soft.isEmpty()) {
            return Flow.done();
        }
        // An instance that is gone by the time of the fence may have been purged, and must leave no rows behind.
        return Transaction.run(
                parts.pool(),
                transaction -> lease.fence(transaction)
                        .chain(() -> Flow.each(
                                soft.entrySet(),
                                changes -> instances.get(changes.getKey()) == drainedFrom.get(changes.getKey())
                                        ? store.save(transaction, changes.getKey(), changes.getValue())
                                        : Flow.done())));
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
                : saveSoftState(Map.of(channelId, module)).eventually(() -> {
                    instances.remove(channelId);
                });
    }

    private Uni<Void> handle(List<Delivery> deliveries) {
        if (deliveries.isEmpty()) {
            return Flow.done();
        }
        LogRecord last = deliveries.get(deliveries.size() - 1).record();
        return Transaction.run(
                        parts.pool(),
                        transaction -> decide(transaction, deliveries)
                                .call(decisions ->
                                        decisions.isEmpty() ? Flow.done() : write(transaction, decisions, last)))
                .invoke(this::committed)
                .replaceWithVoid()
                .onFailure(Repeats.class)
                .recoverWithUni(repeats -> {
                    forget();
                    return handle(deliveries.stream()
                            .filter(each -> !repeats.keys.contains(each.key()))
                            .toList());
                });
    }

    private Uni<Decisions<C>> decide(Transaction transaction, List<Delivery> deliveries) {
        Decisions<C> decisions = new Decisions<>();
        Map<String, List<Delivery>> byChannel = deliveries.stream()
                .collect(Collectors.groupingBy(each -> each.event().channelId(), TreeMap::new, Collectors.toList()));
        return Flow.each(
                        byChannel.values(),
                        own -> ready(transaction, own).invoke(module -> {
                            for (Delivery delivery : own) {
                                Turn<C> turn =
                                        new Turn<>(delivery.event(), delivery.channel(), moduleName, parts.dice());
                                if (delivery.late()) {
                                    module.handleLate(delivery.event(), turn);
                                } else {
                                    module.handle(delivery.event(), turn);
                                }
                                decisions.add(delivery, turn);
                            }
                        }))
                .replaceWith(decisions);
    }

    private Uni<M> ready(Transaction transaction, List<Delivery> own) {
        Channel channel = own.get(0).channel();
        String channelId = channel.settings().id();
        uncommitted.add(channelId);
        M cached = instances.get(channelId);
        Uni<M> instance = cached != null
                ? Uni.createFrom().item(cached)
                : store.load(transaction, channelId).invoke(loaded -> instances.put(channelId, loaded));
        List<Event> events = own.stream().map(Delivery::event).toList();
        return instance.call(module -> store.prepare(transaction, module, channel, events));
    }

    private Uni<Void> write(Transaction transaction, Decisions<C> decisions, LogRecord last) {
        return lease.advance(transaction, last)
                .chain(() -> parts.handled().addAndFindRepeats(transaction, decisions.handled()))
                .invoke(repeats -> {
                    if (!repeats.isEmpty()) {
                        throw new Repeats(repeats);
                    }
                })
                .chain(() -> Flow.each(
                        decisions.changesByChannel().entrySet(),
                        changes -> store.save(transaction, changes.getKey(), changes.getValue())))
                .chain(() -> decisions.addTo(parts.outbox(), transaction, lease.partition()));
    }

    /** The module has a last turn, to hand back what it holds elsewhere. Its changes and timers go with the purge. */
    private Uni<Void> delete(Delivery delivery, ChannelDeleted deleted) {
        String channelId = delivery.event().channelId();
        Function<Transaction, Uni<Void>> purge = transaction -> decide(transaction, List.of(delivery))
                .chain(decisions -> decisions.addTo(parts.outbox(), transaction, lease.partition()))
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
        if (!decisions.isEmpty()) {
            parts.relay().wake();
        }
        decisions
                .changesByChannel()
                .forEach((channelId, changes) ->
                        parts.channels().withId(channelId).ifPresent(channel -> store.saved(channel, changes)));
    }
}
