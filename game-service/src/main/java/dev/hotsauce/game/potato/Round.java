package dev.hotsauce.game.potato;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.wire.MayBeAbsent;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a channel's game stands. A full round goes through every state in the order below. From holding to judging it
 * can be cancelled, which refunds it and returns to waiting. The names and fields are stored, so none may change.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "state")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Round.Waiting.class, name = "waiting"),
    @JsonSubTypes.Type(value = Round.Joining.class, name = "joining"),
    @JsonSubTypes.Type(value = Round.Holding.class, name = "holding"),
    @JsonSubTypes.Type(value = Round.Playing.class, name = "playing"),
    @JsonSubTypes.Type(value = Round.Judging.class, name = "judging"),
    @JsonSubTypes.Type(value = Round.Paying.class, name = "paying"),
    @JsonSubTypes.Type(value = Round.Cooling.class, name = "cooling")
})
public sealed interface Round {

    /** A state that ends by itself. */
    sealed interface Timed extends Round {
        Instant endsAt();
    }

    record Waiting() implements Round {}

    /** Players are in the order in which they joined. */
    record Joining(Instant endsAt, List<Player> players) implements Timed {}

    /** The ledger has been asked to take the stakes. */
    record Holding(Instant endsAt, String id, List<Player> players) implements Timed {}

    /** The fuse burns until {@code endsAt}, which nobody may learn. */
    record Playing(Instant endsAt, String id, Instant litAt, List<Player> players, long pot, long reward, Holder holder)
            implements Timed {
        Playing with(List<Player> newPlayers, Holder newHolder) {
            return new Playing(endsAt, id, litAt, newPlayers, pot, reward, newHolder);
        }
    }

    /** The fuse has ended. Before anyone is punished, it must be certain that the holder was told and could be heard. */
    record Judging(Instant endsAt, Playing play, String readingCheckId, boolean heard) implements Timed {}

    /** The holder is timed out, and the ledger has been asked to close the round. */
    record Paying(Playing play) implements Round {}

    /** The bang is absent in a round that an earlier release ended. */
    record Cooling(Instant endsAt, @MayBeAbsent @Nullable Bang bang) implements Timed {}

    default GamePhase phase() {
        if (this instanceof Waiting) {
            return GamePhase.WAIT;
        }
        if (this instanceof Joining || this instanceof Holding) {
            return GamePhase.JOIN;
        }
        return this instanceof Cooling ? GamePhase.COOLDOWN : GamePhase.GAME;
    }

    /** The play that is under way or being wound up. */
    default Optional<Playing> lit() {
        if (this instanceof Judging judging) {
            return Optional.of(judging.play());
        }
        if (this instanceof Paying paying) {
            return Optional.of(paying.play());
        }
        return this instanceof Playing playing ? Optional.of(playing) : Optional.empty();
    }

    default List<Player> players() {
        return lit().map(Playing::players).orElse(List.of());
    }
}
