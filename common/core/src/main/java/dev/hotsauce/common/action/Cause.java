package dev.hotsauce.common.action;

import dev.hotsauce.common.wire.MayBeAbsent;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Why the bot acts: the event, and the module and rule that answered it.
 *
 * @param at the event's time, from which the action's age counts
 * @param line the start of the line of chat that the event is, after its sender's login and a colon
 */
public record Cause(
        String eventId,
        Instant at,
        String module,
        String rule,
        @MayBeAbsent @Nullable String line) {
    public Cause(String eventId, Instant at, String module, String rule) {
        this(eventId, at, module, rule, null);
    }
}
