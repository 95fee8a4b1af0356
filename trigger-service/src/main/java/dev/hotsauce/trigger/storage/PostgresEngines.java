package dev.hotsauce.trigger.storage;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.changes.Edit;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.loop.ModuleStore;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.trigger.access.AccessPublisher;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.moderation.Moderation;
import dev.hotsauce.trigger.moderation.ModerationChange;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.Chatters;
import dev.hotsauce.trigger.state.RecallShares;
import dev.hotsauce.trigger.task.Tasks;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Where the loop gets a channel's engine, and where that engine's changes go. */
@Singleton
public final class PostgresEngines implements ModuleStore<Engine, Change> {
    private static final Logger RULES = Logger.getLogger("dev.hotsauce.trigger.rules");

    private static final Duration IN_A_CROWD_SAVE_EVERY = Duration.ofMinutes(5);

    private static final Duration CHATTERS_KEPT = Duration.ofDays(365);

    private final EngineLoader loader;
    private final AccessPublisher access;
    private final Tasks tasks;
    private final Outbox outbox;
    private final RecallShares recall = new RecallShares();

    PostgresEngines(EngineLoader loader, AccessPublisher access, Tasks tasks, Outbox outbox) {
        this.outbox = outbox;
        this.loader = loader;
        this.access = access;
        this.tasks = tasks;
    }

    @Override
    public Uni<Engine> load(Transaction transaction, String channelId) {
        // An upgrade may have brought a built-in command with the name of a stored one.
        return loader.load(transaction, channelId)
                .call(engine -> engine.state().rules().keys().findAny().isPresent()
                        ? access.publishIfChanged(transaction, channelId)
                        : Flow.done());
    }

    @Override
    public boolean isPrepared(Engine engine, List<Event> events) {
        for (Event event : events) {
            if (event.body() instanceof ConfigChanged) {
                return false;
            }
        }
        Moderation moderation = engine.state().moderation();
        return !engine.meetsNewModules()
                && moderation
                        .safetyCatch()
                        .needsChattersKnownBy(
                                moderation.filters().enabled(), events.get(0).at())
                        .isEmpty();
    }

    @Override
    public Uni<Void> prepare(Transaction transaction, Engine engine, Channel channel, List<Event> events) {
        List<String> changed = events.stream()
                .flatMap(event ->
                        event.body() instanceof ConfigChanged config ? Stream.of(config.item()) : Stream.empty())
                .toList();
        String channelId = channel.settings().id();
        // A module that has just arrived may have a command with the name of a stored one.
        return loader.refresh(transaction, engine, channelId, changed)
                .chain(() -> ModerationTables.informTheCatch(
                        transaction,
                        channelId,
                        engine.state().moderation(),
                        events.get(0).at()))
                .chain(() -> engine.meetsNewModules() ? access.publishIfChanged(transaction, channelId) : Flow.done());
    }

    @Override
    public Uni<Void> save(Transaction transaction, String channelId, List<Change> changes) {
        return changes.stream().anyMatch(Change.Author.class::isInstance)
                ? access.publishAfter(
                        transaction,
                        channelId,
                        () -> Flow.each(byAuthor(changes), run -> write(transaction, channelId, run)))
                : write(transaction, channelId, changes);
    }

    /** In order, with a new run at each author. */
    private static List<List<Change>> byAuthor(List<Change> changes) {
        List<List<Change>> runs = new ArrayList<>();
        for (Change change : changes) {
            if (runs.isEmpty() || change instanceof Change.Author) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(change);
        }
        return runs;
    }

    private Uni<Void> write(Transaction transaction, String channelId, List<Change> run) {
        return (run.get(0) instanceof Change.Author author
                        ? Edit.fromChat(author.name()).sign(transaction)
                        : Flow.done())
                .chain(() -> ModerationTables.edit(transaction, channelId, run))
                .chain(() -> write(transaction, Map.of(channelId, run)));
    }

    @Override
    public void saved(ChannelSettings channel, List<Change> changes) {
        for (Change change : changes) {
            if (change instanceof Change.TaskStarted task) {
                tasks.start(channel.id(), task);
            } else if (change instanceof Change.Logged logged) {
                RULES.infof("#%s %s: %s", channel.login(), logged.rule().id(), ChatText.oneLine(logged.text()));
            }
        }
    }

    @Override
    public List<Change> drainSoftState(Engine engine, Instant now, boolean last) {
        Chatters chatters = engine.state().chatters();
        Chatters.Unsaved unsaved =
                last || !recall.isCrowded() ? chatters.drain() : chatters.drain(now.minus(IN_A_CROWD_SAVE_EVERY));
        chatters.keepOnly(recall.shareFor(chatters.remembered(), now), now);
        engine.state().moderation().expire(now);
        List<Change> soft = new ArrayList<>(engine.state().earnings().drain(now));
        if (!unsaved.seen().isEmpty() || !unsaved.linesByMinute().isEmpty()) {
            soft.add(new Change.ChattersSeen(unsaved));
        }
        return soft;
    }

    /** An edit takes its channel's lock and names its author, so it is written by itself. */
    @Override
    public Uni<Void> saveAll(Transaction transaction, Map<String, List<Change>> byChannel) {
        Map<String, List<Change>> edited = new TreeMap<>(byChannel);
        edited.values().removeIf(changes -> changes.stream().noneMatch(PostgresEngines::isEdit));
        Map<String, List<Change>> plain = new TreeMap<>(byChannel);
        plain.keySet().removeAll(edited.keySet());
        return write(transaction, plain).chain(() -> ModuleStore.super.saveAll(transaction, edited));
    }

    private static boolean isEdit(Change change) {
        return change instanceof Change.Author
                || (change instanceof Change.Moderated moderated
                        && moderated.change() instanceof ModerationChange.Edit);
    }

    private Uni<Void> write(Transaction transaction, Map<String, List<Change>> byChannel) {
        return ModerationTables.write(transaction, byChannel)
                .chain(() -> ChangeWriter.write(transaction, byChannel))
                .chain(() -> ChatterTables.write(transaction, byChannel))
                .chain(() -> outbox.add(transaction, Outbox.SHARED_LANE, creditsIn(byChannel)));
    }

    private static List<Outbox.Entry> creditsIn(Map<String, List<Change>> byChannel) {
        List<Outbox.Entry> credits = new ArrayList<>(0);
        byChannel.forEach((channelId, changes) -> changes.forEach(change -> {
            if (change instanceof Change.Earned earned) {
                String id = UUID.randomUUID().toString();
                credits.add(Outbox.Entry.now(Wire.write(new Event(
                        id, earned.at(), channelId, new LedgerOrder.Credit(id, "chatting", earned.shares())))));
            }
        }));
        return credits;
    }

    void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        // An index on the time would make each round of saving chatters far dearer.
        sweeps.keep("seen_viewers", "last_seen", CHATTERS_KEPT, Duration.ofDays(1));
    }

    @Override
    public Uni<Void> purge(Transaction transaction, String channelId) {
        return access.publishAfter(
                transaction,
                channelId,
                () -> Flow.each(
                        Tables.OF_A_CHANNEL,
                        table -> transaction.execute("DELETE FROM " + table + " WHERE channel_id = $1", channelId)));
    }
}
