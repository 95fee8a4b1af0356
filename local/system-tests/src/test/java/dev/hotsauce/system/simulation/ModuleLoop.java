package dev.hotsauce.system.simulation;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.module.ChannelModule;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.module.Turn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Runs a real module for every channel, a batch at a time, as the channel loop does. */
final class ModuleLoop<M extends ChannelModule<C>, C> {
    interface Tables<M, C> {
        M load(String channelId);

        default void prepare(M module, String channelId, List<Event> events) {}

        void save(String channelId, C change);
    }

    private record Key(String channelId, String eventId) {}

    private final World world;
    private final Subscription subscription;
    private final Tables<M, C> tables;
    private final Map<String, Channel> channels;
    private final Dice dice;
    private final Set<Key> handled = new HashSet<>();

    ModuleLoop(World world, Subscription subscription, Tables<M, C> tables, Map<String, Channel> channels, Dice dice) {
        this.world = world;
        this.subscription = subscription;
        this.tables = tables;
        this.channels = channels;
        this.dice = dice;
    }

    Service.Worker<Event> workerFor(Owner<Event> owner) {
        return new Memory(owner.outbox());
    }

    private final class Memory implements Service.Worker<Event> {
        private final Map<String, M> instances = new HashMap<>();
        private final Outbox outbox;

        Memory(Outbox outbox) {
            this.outbox = outbox;
        }

        @Override
        public Optional<Runnable> decide(List<Event> records) {
            Map<Key, Event> firstOfEachId = new LinkedHashMap<>();
            for (Event record : records) {
                subscription
                        .deliverable(record, channels.get(record.channelId()).settings(), world.time.instant())
                        .ifPresent(event -> firstOfEachId.putIfAbsent(keyOf(event), event));
            }
            Map<Key, Turn<C>> turns = takeTurns(firstOfEachId.values());
            // A repeat shows only when its id is written, and then the batch is decided again without it.
            while (world.keeps(Guard.EVENT_IDS) && turns.keySet().stream().anyMatch(handled::contains)) {
                turns.keySet().stream().filter(handled::contains).forEach(firstOfEachId::remove);
                forget();
                turns = takeTurns(firstOfEachId.values());
            }
            Map<Key, Turn<C>> decided = turns;
            return decided.isEmpty() ? Optional.empty() : Optional.of(() -> decided.forEach(this::write));
        }

        @Override
        public void forget() {
            instances.clear();
        }

        /** Leaves out chat that fired nothing, since that writes nothing. */
        private Map<Key, Turn<C>> takeTurns(Collection<Event> events) {
            Map<String, List<Event>> byChannel = new TreeMap<>();
            events.forEach(event -> byChannel
                    .computeIfAbsent(event.channelId(), id -> new ArrayList<>())
                    .add(event));
            Map<Key, Turn<C>> turns = new LinkedHashMap<>();
            byChannel.forEach((channelId, own) -> {
                M module = instances.computeIfAbsent(channelId, tables::load);
                tables.prepare(module, channelId, own);
                for (Event event : own) {
                    Turn<C> turn = new Turn<>(
                            event,
                            channels.get(channelId),
                            subscription.manifest().name(),
                            dice);
                    module.handle(event, turn);
                    if (!(event.body() instanceof ChatMessage
                            && turn.changes().isEmpty()
                            && turn.effects().isEmpty())) {
                        turns.put(keyOf(event), turn);
                    }
                }
            });
            return turns;
        }

        private void write(Key key, Turn<C> turn) {
            handled.add(key);
            turn.changes().forEach(change -> tables.save(key.channelId(), change));
            turn.effects().forEach(effect -> outbox.add(key.channelId(), effect));
        }
    }

    private static Key keyOf(Event event) {
        return new Key(event.channelId(), event.id());
    }
}
