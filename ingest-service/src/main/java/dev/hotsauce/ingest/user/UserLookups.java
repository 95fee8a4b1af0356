package dev.hotsauce.ingest.user;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.ingest.account.AppCalls;
import dev.hotsauce.ingest.background.Chore;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.ingest.twitch.CallFailed;
import dev.hotsauce.ingest.twitch.Helix;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * Asks Helix about users, many in one call when they queue up.
 */
@Singleton
public final class UserLookups {
    private static final int MOST_WAITING = 2_000;
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private record Question(boolean byId, String value, CompletableFuture<Optional<Viewer>> answer) {
        boolean isAbout(Viewer user) {
            return value.equals(byId ? user.id() : user.login());
        }
    }

    private final Helix helix;
    private final AppCalls app;
    private final BlockingQueue<Question> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Chore asker = new Chore("look up users", this::askWaiting);

    UserLookups(Helix helix, AppCalls app) {
        this.helix = helix;
        this.app = app;
    }

    void start(@Observes StartupEvent start) {
        asker.start();
    }

    void stop(@Observes ShutdownEvent stop) {
        asker.stop();
    }

    /** Fails with a 503 if Twitch gives no answer. */
    public Uni<Optional<Viewer>> withLogin(String login) {
        return ask(false, login);
    }

    public Uni<Optional<Viewer>> withId(String id) {
        return ask(true, id);
    }

    /** For imports: in one call, and only while Twitch's limit has room to spare. Leaves out the unknown. */
    Uni<List<Viewer>> withLogins(List<String> logins) {
        if (!app.hasPlacesToSpare()) {
            throw Problem.of(429, "Twitch's limit on look-ups is reached. Try again shortly.")
                    .refusal();
        }
        List<Question> questions = logins.stream()
                .map(login -> new Question(false, login, new CompletableFuture<>()))
                .toList();
        return Flow.onAWorker(() -> {
            if (!app.takePlace()) {
                throw unavailable("there are too many look-ups at once");
            }
            answer(questions);
            return questions.stream().flatMap(UserLookups::answerTo).toList();
        });
    }

    private static Stream<Viewer> answerTo(Question answered) {
        if (answered.answer().isCompletedExceptionally()) {
            throw unavailable("Twitch gave no answer");
        }
        return answered.answer().join().stream();
    }

    private Uni<Optional<Viewer>> ask(boolean byId, String value) {
        return Flow.onCallersContext(Uni.createFrom()
                .completionStage(() -> {
                    Question question = new Question(byId, value, new CompletableFuture<>());
                    if (!waiting.offer(question)) {
                        throw unavailable("over " + MOST_WAITING + " look-ups are waiting");
                    }
                    asker.wake();
                    return question.answer();
                })
                .ifNoItem()
                .after(PATIENCE)
                .failWith(() -> unavailable("Twitch is slow to answer")));
    }

    private Duration askWaiting() {
        if (waiting.isEmpty()) {
            return Chore.UNTIL_WOKEN;
        }
        if (!app.takePlace()) {
            return Duration.ofMillis(50);
        }
        List<Question> questions = new ArrayList<>();
        waiting.drainTo(questions, Helix.MOST_USERS_PER_CALL);
        answer(questions);
        return Duration.ZERO;
    }

    private void answer(List<Question> questions) {
        try {
            List<Viewer> found = fetch(questions);
            questions.forEach(question -> question.answer()
                    .complete(found.stream().filter(question::isAbout).findAny()));
        } catch (CallFailed failed) {
            if (!(failed.answer() instanceof Answer.Refused)) {
                questions.forEach(question -> question.answer()
                        .completeExceptionally(unavailable(failed.answer().reason())));
            } else if (questions.size() == 1) {
                questions.get(0).answer().complete(Optional.empty());
            } else {
                // Twitch refuses a whole call over one login that could not exist.
                answer(questions.subList(0, questions.size() / 2));
                answer(questions.subList(questions.size() / 2, questions.size()));
            }
        }
    }

    private List<Viewer> fetch(List<Question> questions) {
        return app.call(token -> helix.users(token, values(questions, true), values(questions, false)));
    }

    private static List<String> values(List<Question> questions, boolean byId) {
        return questions.stream()
                .filter(question -> question.byId() == byId)
                .map(Question::value)
                .distinct()
                .toList();
    }

    private static Refusal unavailable(String reason) {
        return Problem.of(503, "The user could not be looked up: " + reason + ". Try again shortly.")
                .refusal();
    }
}
