package dev.hotsauce.dashboard.audience;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

@Singleton
final class PublicPages implements Pages {
    private static final int COMMANDS = 200;
    private static final int PLACES = 100;

    /** However many show a channel's overlay, the game is asked about this often. */
    private final Cache<String, JsonNode> games = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMillis(400))
            .executor(Runnable::run)
            .build();

    private final Clock clock;

    PublicPages(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get("/c/:channel", Guard.PUBLIC, visit -> Reply.to("/c/" + visit.channel() + "/commands"));
        routes.get("/c/:channel/commands", Guard.PUBLIC, PublicPages::commands);
        routes.get(
                "/c/:channel/leaderboard",
                Guard.PUBLIC,
                visit -> Reply.page("audience/leaderboard", "Leaderboard")
                        .with(
                                "places",
                                visit.api()
                                        .get(visit.route("points").with("limit", PLACES))
                                        .path("items")));
        routes.get(
                "/c/:channel/overlay",
                Guard.PUBLIC,
                visit -> Reply.page("audience/overlay", "Hot potato").with("round", round(visit, true)));
        routes.get(
                "/c/:channel/overlay/round",
                Guard.PUBLIC,
                visit -> Reply.fragment("audience/round").with("round", round(visit, false)));
    }

    private static Reply commands(Visit visit) {
        JsonNode page = visit.listed(visit.route("command-list"), COMMANDS);
        Map<Boolean, List<JsonNode>> forStaff = page.path("items")
                .valueStream()
                .collect(Collectors.partitioningBy(command -> Set.of("moderator", "admin", "owner", "operator")
                        .contains(command.path("level").asText())));
        return Reply.page("audience/commands", "Commands")
                .with("forViewers", forStaff.get(false))
                .with("forStaff", forStaff.get(true))
                .with("next", page.path("next"));
    }

    /** An outage leaves the stream's picture clear. Only a wrong address is told, and only as the page is opened. */
    private RoundView round(Visit visit, boolean opening) {
        JsonNode game = games.getIfPresent(visit.channel());
        if (game == null) {
            try {
                game = visit.api().get(visit.route("game"));
            } catch (Refusal refusal) {
                if (opening && refusal.problem().status() == 404) {
                    throw refusal;
                }
                return RoundView.of(MissingNode.getInstance(), clock.instant());
            }
            games.put(visit.channel(), game);
        }
        return RoundView.of(game, clock.instant());
    }
}
