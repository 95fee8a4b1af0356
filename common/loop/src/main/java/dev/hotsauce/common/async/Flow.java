package dev.hotsauce.common.async;

import dev.hotsauce.common.problem.Outages;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.Supplier;

/** Control flow that Mutiny spells at length. */
public final class Flow {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    private Flow() {}

    public static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    /** One after another, stopping at the first failure. */
    public static <T> Uni<Void> each(Collection<T> items, Function<T, Uni<?>> step) {
        if (items.isEmpty()) {
            return done();
        }
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .onItem()
                .ignoreAsUni();
    }

    /** All at once, started in order. */
    public static <T> Uni<Void> all(Collection<T> items, Function<T, Uni<Void>> step) {
        if (items.isEmpty()) {
            return done();
        }
        return Uni.join()
                .all(items.stream().map(step).toList())
                .andCollectFailures()
                .replaceWithVoid();
    }

    /** Tries again for as long as the database or the broker is away. Any other failure passes through. */
    public static <T> Uni<T> waitingOutOutages(String what, Supplier<Uni<? extends T>> attempt) {
        return onCallersContext(Uni.createFrom()
                .<T>deferred(attempt)
                .onFailure(Outages::isOutage)
                .recoverWithUni(() -> retrying(what, attempt)));
    }

    private static <T> Uni<T> retrying(String what, Supplier<Uni<? extends T>> attempt) {
        Wait wait = new Wait(what);
        return Uni.createFrom()
                .<T>deferred(attempt)
                .onFailure(Outages::isOutage)
                .invoke(outage -> {
                    if (wait.failed(Instant.now())) {
                        Log.warnf("Waiting to %s: %s", what, outage.toString());
                    }
                })
                .onFailure(Outages::isOutage)
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely()
                .onTermination()
                .invoke(wait::end);
    }

    /** Asks until the answer is yes or the time is up, and says which. */
    public static Uni<Boolean> until(Duration patience, Supplier<Uni<Boolean>> condition) {
        return onCallersContext(Uni.createFrom()
                .deferred(condition::get)
                .call(met -> met ? done() : done().onItem().delayIt().by(Duration.ofMillis(10)))
                .repeat()
                .whilst(met -> !met)
                .collect()
                .last()
                .ifNoItem()
                .after(patience)
                .recoverWithItem(false));
    }

    /** For work that computes for too long to hold an event loop. */
    public static <T> Uni<T> onAWorker(Supplier<T> work) {
        return onCallersContext(Uni.createFrom().item(work).runSubscriptionOn(Infrastructure.getDefaultWorkerPool()));
    }

    /** An event loop's context that belongs to no request or worker, whichever thread asks for it. */
    public static Context ownContext(Vertx vertx) {
        return ((VertxInternal) vertx).createEventLoopContext();
    }

    /** Hibernate Reactive works only on the context that the request began on, and Kafka and timers answer elsewhere. */
    public static <T> Uni<T> onCallersContext(Uni<T> elsewhere) {
        return Uni.createFrom().deferred(() -> {
            Context caller = Vertx.currentContext();
            return caller == null ? elsewhere : elsewhere.emitOn(task -> runOn(caller, task));
        });
    }

    private static void runOn(Context context, Runnable task) {
        if (Context.isOnEventLoopThread() && context.equals(Vertx.currentContext())) {
            task.run();
        } else {
            context.runOnContext(ignored -> task.run());
        }
    }
}
