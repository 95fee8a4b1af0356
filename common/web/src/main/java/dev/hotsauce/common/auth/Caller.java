package dev.hotsauce.common.auth;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.wire.MayBeAbsent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request.
 *
 * @param name says who it was in a log, and is no secret
 * @param channel the login of the one channel that they reach; absent for the operator, who reaches all
 * @param tokenId absent unless they hold an API token
 */
public record Caller(
        String name,
        Level level,
        @MayBeAbsent @Nullable String channel,
        @MayBeAbsent @Nullable String tokenId,
        @MayBeAbsent Via via) {
    public static final Caller OPERATOR = new Caller("operator", Level.OPERATOR, null, null);

    public Caller {
        via = Objects.requireNonNullElse(via, Via.API);
    }

    public Caller(String name, Level level, @Nullable String channel, @Nullable String tokenId) {
        this(name, level, channel, tokenId, Via.API);
    }

    public boolean reaches(String channelLogin) {
        return level == Level.OPERATOR || channelLogin.equals(channel);
    }

    /** Refuses with a 403 about the field, unless the caller has that level. */
    public void require(Level needed, String field) {
        if (!level.includes(needed)) {
            throw Problem.about(403, field, "needs the level " + needed.label() + ", and yours is " + level.label())
                    .refusal();
        }
    }
}
