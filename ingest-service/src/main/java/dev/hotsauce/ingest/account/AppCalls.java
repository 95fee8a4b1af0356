package dev.hotsauce.ingest.account;

import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Trickle;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.ingest.twitch.CallFailed;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Paces this process's look-ups with the application's token. Its calls block, and throw {@link CallFailed}. */
@Singleton
public final class AppCalls {
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private static final int KEPT_FOR_CHAT = 50;

    private final AppToken token;
    private final Clock clock;
    private final boolean unlimited;
    private final Trickle pace;
    private volatile Instant pausedUntil = Instant.EPOCH;

    AppCalls(AppToken token, Allowance allowance, Clock clock) {
        this.token = token;
        this.clock = clock;
        this.unlimited = allowance == Allowance.UNLIMITED;
        // Twitch's 800 a minute must hold a reader's and an egress process's look-ups, and the polling of streams.
        this.pace = new Trickle(350, 4, clock.instant());
    }

    public synchronized boolean takePlace() {
        return unlimited || pace.take(clock.instant());
    }

    /** Whether work that can wait may ask now, and still leave places for what chat needs. */
    public synchronized boolean hasPlacesToSpare() {
        return unlimited || pace.left(clock.instant()) > KEPT_FOR_CHAT;
    }

    /** Takes a place and calls, or fails at once if there is none. */
    public <T> T ask(Function<String, T> read) {
        if (!takePlace()) {
            throw new CallFailed(new Answer.NotReached("There are too many look-ups at once"));
        }
        return call(read);
    }

    /** For a caller that has taken its place. */
    public <T> T call(Function<String, T> read) {
        Instant now = clock.instant();
        if (now.isBefore(pausedUntil)) {
            throw new CallFailed(new Answer.NotReached("Twitch asked for a pause"));
        }
        try {
            return token.call(read);
        } catch (CallFailed failed) {
            if (failed.answer() instanceof Answer.Throttled throttled) {
                Instant resetAt = Objects.requireNonNullElse(throttled.resetAt(), now.plusSeconds(1));
                pausedUntil = Collections.min(List.of(resetAt, now.plus(LONGEST_PAUSE)));
            }
            throw failed;
        }
    }
}
