package dev.hotsauce.game.round;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.game.potato.Bang;
import dev.hotsauce.game.potato.Round;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The game as anyone may see it, which leaves out the fuse.
 *
 * @param pot the stakes that the ledger took, so 0 until the game phase
 * @param bang only in the cooldown
 */
public record GameView(
        GamePhase phase,
        List<String> players,
        @Nullable String holder,
        long pot,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Bang bang) {
    public static GameView of(Round round) {
        return new GameView(
                round.phase(),
                round.players().stream().map(player -> player.viewer().login()).toList(),
                round.lit().map(play -> play.holder().viewer().login()).orElse(null),
                round.lit().map(Round.Playing::pot).orElse(0L),
                round instanceof Round.Cooling cooling ? cooling.bang() : null);
    }
}
