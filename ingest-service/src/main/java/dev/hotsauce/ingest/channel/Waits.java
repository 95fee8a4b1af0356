package dev.hotsauce.ingest.channel;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.twitch.CallFailed;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** What the routes about accounts and grants wait for. Each gives up with a 503. */
public final class Waits {
    private Waits() {}

    static void requireLoaded(BotAccounts accounts) {
        if (!accounts.isLoaded()) {
            throw Problem.of(503, "The bot has not signed in to Twitch yet. Try again shortly.")
                    .refusal();
        }
    }

    public static <T> Uni<T> forTwitch(Supplier<T> blockingWork) {
        return Flow.onAWorker(blockingWork)
                .onFailure(CallFailed.class)
                .transform(outage -> Problem.of(503, outage.getMessage() + ". Try again shortly.")
                        .refusal());
    }
}
