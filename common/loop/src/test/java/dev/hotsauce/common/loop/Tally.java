package dev.hotsauce.common.loop;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.module.ChannelModule;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.ownership.Lease;
import dev.hotsauce.common.ownership.LogHandler;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The smallest module that uses all of the loop: it counts, sets timers, and fails on request. */
class Tally implements ChannelModule<Integer> {
    static final ModuleManifest MANIFEST =
            new ModuleManifest("tally", "Counts", "1", false, false, List.of(), List.of(), Map.of());

    private int count;

    Tally(int count) {
        this.count = count;
    }

    @Override
    public void handle(Event event, Turn<Integer> turn) {
        if (event.body() instanceof Deadline deadline) {
            say(turn, deadline.timer() + " rang");
        } else if (event.body() instanceof ReaderGap gap && count > 0) {
            say(turn, gap.reason());
        } else if (event.body() instanceof ChatMessage chat) {
            CommandLine line = CommandLine.parse(chat, turn.settings().prefix()).orElseThrow();
            switch (line.name()) {
                case "add" -> {
                    count += Integer.parseInt(line.from(1));
                    turn.keep(count);
                    say(turn, "now " + count);
                }
                case "crash" -> {
                    count += 1000;
                    throw new IllegalStateException("asked to crash");
                }
                case "set" -> turn.schedule(line.words().get(1), turn.now().plusMillis(Long.parseLong(line.from(2))));
                case "cancel" -> turn.cancel(line.from(1));
                default -> {}
            }
        }
    }

    private static void say(Turn<Integer> turn, String text) {
        turn.act("test", Priority.REPLY, new ActionBody.Say(text));
    }

    @Singleton
    static class Store implements ModuleStore<Tally, Integer> {
        static final Map<String, WeakReference<Tally>> LAST_LOADED = new ConcurrentHashMap<>();

        /** Stands for whatever still refers to an assignment that has ended. */
        private final List<LogHandler.Worker> everOpened = new CopyOnWriteArrayList<>();

        @Produces
        @Singleton
        static Subscription subscription() {
            return new Subscription(List.of(MANIFEST), Set.of(ChatMessage.class, ReaderGap.class), true);
        }

        @Produces
        @Singleton
        LogHandler loop(ChannelLoops loops, Subscription subscription) {
            LogHandler handler = loops.run(subscription, this);
            return new LogHandler() {
                @Override
                public Worker open(Lease lease) {
                    Worker worker = handler.open(lease);
                    everOpened.add(worker);
                    return worker;
                }

                @Override
                public boolean wantsOpening(int codePoint) {
                    return handler.wantsOpening(codePoint);
                }
            };
        }

        @Override
        public Uni<Tally> load(Transaction transaction, String channelId) {
            return transaction
                    .first("SELECT count FROM tallies WHERE channel_id = $1", channelId)
                    .map(row -> new Tally(row.map(found -> found.getInteger(0)).orElse(0)))
                    .invoke(loaded -> LAST_LOADED.put(channelId, new WeakReference<>(loaded)));
        }

        @Override
        public boolean isPrepared(Tally module, List<Event> events) {
            return true;
        }

        @Override
        public Uni<Void> prepare(Transaction transaction, Tally module, Channel channel, List<Event> events) {
            return Flow.done();
        }

        @Override
        public Uni<Void> save(Transaction transaction, String channelId, List<Integer> changes) {
            return transaction.executeEach(
                    "INSERT INTO tallies VALUES ($1, $2) ON CONFLICT (channel_id) DO UPDATE SET count = $2",
                    changes,
                    count -> List.of(channelId, count));
        }

        @Override
        public Uni<Void> purge(Transaction transaction, String channelId) {
            return transaction.execute("DELETE FROM tallies WHERE channel_id = $1", channelId);
        }
    }
}
