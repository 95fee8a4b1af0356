package dev.hotsauce.game.potato;

import dev.hotsauce.common.wire.MayBeAbsent;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a round ended, by the players' logins.
 *
 * @param winner absent if nobody scored
 */
public record Bang(
        Instant at, String loser, @MayBeAbsent @Nullable String winner, long prize) {}
