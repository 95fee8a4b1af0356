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
 * @param ownChannel the login of the channel that they owned as the cookie was made
 * @param csrf every form must bring it back
 */
public record Ticket(
        boolean operator,
        @MayBeAbsent @Nullable String sessionId,
        String name,
        @MayBeAbsent @Nullable String ownChannel,
        String csrf,
        Instant expiresAt) {
    /** Nothing can end an operator's sign-in from afar but a new token, so it is short. */
    private static final Duration OPERATORS_LIFE = Duration.ofHours(12);

    private static final Duration LIFE = Duration.ofDays(7);

    public static Ticket anonymous(Instant now) {
        return new Ticket(false, null, "", null, SignIn.newState(), now.plus(LIFE));
    }

    public static Ticket ofOperator(Instant now) {
        return new Ticket(true, null, Standing.OPERATOR.name(), null, SignIn.newState(), now.plus(OPERATORS_LIFE));
    }

    public static Ticket ofSession(String sessionId, Standing standing, Instant now) {
        return new Ticket(
                false,
                sessionId,
                standing.name(),
                standing.ownChannel().orElse(null),
                SignIn.newState(),
                now.plus(LIFE));
    }

    /** The same sign-in, so its open forms stay good. */
    public Ticket owning(String channel) {
        return new Ticket(operator, sessionId, name, channel, csrf, expiresAt);
    }

    public boolean isAnonymous() {
        return !operator && sessionId == null;
    }
}
