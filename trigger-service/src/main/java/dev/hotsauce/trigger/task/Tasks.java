package dev.hotsauce.trigger.task;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.TaskResult;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.trigger.fetch.Fetches;
import dev.hotsauce.trigger.moderation.Suspects;
import dev.hotsauce.trigger.replay.RecentChat;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.state.Change;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Does the engine's slow work on a few threads, and puts each answer in the channel's log. */
@Singleton
public final class Tasks {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int MOST_QUEUED = 1_000;
    private static final int MOST_LINES_SEARCHED = 20_000;

    private final Queries queries;
    private final TwitchLookup twitch;
    private final RegistryCalls registry;
    private final ChatterDraws chatters;
    private final RecentChat chat;
    private final Fetches fetches;
    private final Publisher publisher;
    private final Clock clock;

    // Apart, so that queries can take neither the look-ups' threads nor many of the loop's connections.
    private final ExecutorService forQueries = threads(2);
    private final ExecutorService forFetches = threads(16);
    private final ExecutorService forTheRest = threads(8);

    Tasks(
            Queries queries,
            TwitchLookup twitch,
            RegistryCalls registry,
            ChatterDraws chatters,
            RecentChat chat,
            Fetches fetches,
            Publisher publisher,
            Clock clock) {
        this.fetches = fetches;
        this.chat = chat;
        this.registry = registry;
        this.chatters = chatters;
        this.queries = queries;
        this.twitch = twitch;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** A task that is shed or lost needs no answer: the run that waits for it has a timer. */
    public void start(String channelId, Change.TaskStarted started) {
        Instant tooLate = clock.instant().plus(PATIENCE);
        threadsFor(started.task()).execute(() -> {
            if (clock.instant().isBefore(tooLate)) {
                answer(channelId, started);
            }
        });
    }

    @PreDestroy
    void stop() {
        forQueries.shutdownNow();
        forFetches.shutdownNow();
        forTheRest.shutdownNow();
    }

    private ExecutorService threadsFor(Task task) {
        return task instanceof Task.RunQuery ? forQueries : task instanceof Task.Fetch ? forFetches : forTheRest;
    }

    private void answer(String channelId, Change.TaskStarted started) {
        EventBody result = Uni.createFrom()
                .<EventBody>deferred(() -> started.task() instanceof Task.AskBalanceOf question
                        ? twitch.user(channelId, question.login())
                                .map(viewer -> new LedgerOrder.AskBalance(started.module(), started.id(), viewer.id()))
                        : perform(channelId, started.task())
                                .map(json -> new TaskResult(started.module(), started.id(), true, json)))
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithItem(failure -> new TaskResult(started.module(), started.id(), false, reasonOf(failure)))
                .await()
                .indefinitely();
        publisher
                .publish(List.of(Wire.write(new Event("result-" + started.id(), clock.instant(), channelId, result))))
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithNull()
                .await()
                .indefinitely();
    }

    private Uni<String> perform(String channelId, Task task) {
        if (task instanceof Task.RunQuery query) {
            return queries.run(channelId, query.sql());
        }
        if (task instanceof Task.LookUpStream lookUp) {
            return twitch.stream(lookUp.login()).map(Json::write);
        }
        if (task instanceof Task.LookUpUser lookUp) {
            return twitch.user(channelId, lookUp.login()).map(Json::write);
        }
        if (task instanceof Task.NameUsers users) {
            return twitch.usersIn(channelId, users.ids())
                    .map(found ->
                            Json.write(found.stream().collect(Collectors.toMap(Viewer::id, Viewer::displayName))));
        }
        if (task instanceof Task.LookUpFollow lookUp) {
            return twitch.followedAt(channelId, lookUp.login())
                    .map(since -> Long.toString(since.map(Instant::toEpochMilli).orElse(0L)));
        }
        if (task instanceof Task.Fetch fetch) {
            return Uni.createFrom().item(fetches.textAt(channelId, fetch.url()));
        }
        if (task instanceof Task.DrawChatters draw) {
            return chatters.draw(channelId, draw).map(Json::write);
        }
        if (task instanceof Task.FindSuspects search) {
            RecentChat.Stretch stretch = chat.read(channelId, search.since(), MOST_LINES_SEARCHED);
            return Uni.createFrom().item(Json.write(Suspects.in(stretch.lines(), stretch.complete(), search)));
        }
        if (task instanceof Task.ChangeChannel change) {
            return registry.change(change).map(Json::write);
        }
        Task.AskCondition ask = (Task.AskCondition) task;
        return Uni.createFrom()
                .completionStage(ask.condition().holds(channelId, ask.facts()))
                .map(String::valueOf);
    }

    /** Another exception's message could hold anything that a custom condition knows, and this goes on a topic. */
    private static String reasonOf(Throwable failure) {
        return failure instanceof InvalidField || failure instanceof Refusal
                ? String.valueOf(failure.getMessage())
                : failure.getClass().getSimpleName();
    }

    private static ExecutorService threads(int count) {
        ThreadPoolExecutor threads = new ThreadPoolExecutor(
                count,
                count,
                1,
                TimeUnit.MINUTES,
                new ArrayBlockingQueue<>(MOST_QUEUED),
                new ThreadPoolExecutor.DiscardPolicy());
        threads.allowCoreThreadTimeOut(true);
        return threads;
    }
}
