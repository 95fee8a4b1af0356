package dev.hotsauce.dashboard.audience;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.dashboard.api.Trees;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * A round as the overlay draws it. The API never tells the fuse, and nothing here changes with time while it burns.
 *
 * @param stage {@code idle}, {@code join}, {@code game} or {@code bang}
 * @param more the players who do not fit
 */
public record RoundView(
        String stage,
        List<String> players,
        int more,
        String holder,
        long pot,
        String loser,
        String winner,
        long prize) {
    private static final int MOST_PLAYERS = 24;
    private static final Duration BANG_SHOWN_FOR = Duration.ofSeconds(12);

    public static RoundView of(JsonNode game, Instant now) {
        JsonNode bang = game.path("bang");
        boolean banged = bang.isObject()
                && now.isBefore(Instant.parse(bang.path("at").asText()).plus(BANG_SHOWN_FOR));
        String phase = game.path("phase").asText();
        List<String> players = Trees.texts(game.path("players"));
        return new RoundView(
                banged ? "bang" : phase.equals("join") || phase.equals("game") ? phase : "idle",
                players.subList(0, Math.min(players.size(), MOST_PLAYERS)),
                Math.max(0, players.size() - MOST_PLAYERS),
                game.path("holder").asText(""),
                game.path("pot").asLong(),
                bang.path("loser").asText(""),
                bang.path("winner").asText(""),
                bang.path("prize").asLong());
    }
}
