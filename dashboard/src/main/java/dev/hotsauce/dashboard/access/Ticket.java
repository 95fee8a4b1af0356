package dev.hotsauce.dashboard.access;

import dev.hotsauce.common.signin.SignIn;
import dev.hotsauce.common.wire.MayBeAbsent;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a browser's cookie holds.
 *
 * @param sessionId set if they signed in with Twitch
 * @param csrf every form must bring it back
 */
public record Ticket(
        boolean operator, @MayBeAbsent @Nullable String sessionId, String csrf, Instant expiresAt) {
    /** Nothing can end an operator's sign-in from afar but a new token, so it is short. */
    private static final Duration OPERATORS_LIFE = Duration.ofHours(12);

    private static final Duration LIFE = Duration.ofDays(7);

    public static Ticket anonymous(Instant now) {
        return new Ticket(false, null, SignIn.newState(), now.plus(LIFE));
    }

    public static Ticket ofOperator(Instant now) {
        return new Ticket(true, null, SignIn.newState(), now.plus(OPERATORS_LIFE));
    }

    public static Ticket ofSession(String sessionId, Instant now) {
        return new Ticket(false, sessionId, SignIn.newState(), now.plus(LIFE));
    }
}
