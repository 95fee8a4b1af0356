package dev.hotsauce.dashboard.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.api.Api;
import dev.hotsauce.dashboard.api.Exchanges;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Trees;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The demo's channel and its players. They move when a page asks, so nothing runs while nobody watches. */
final class Playground {
    static final String CHANNEL = "playground";
    static final String NEWCOMER = "newcomer";

    private static final List<String> PLAYERS = List.of("chili_chan", "pepper_pete", "jalapeno_jo");
    private static final int POCKET_MONEY = 200;
    private static final int CHAT_LINES = 14;
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Map<String, Integer> QUICK_ROUND =
            Map.of("joinSeconds", 6, "minSeconds", 10, "maxSeconds", 16, "timeoutSeconds", 3, "cooldownSeconds", 6);

    private final Api api;
    private final Exchanges exchanges;
    private final String controls;
    private final Route channel = Route.inChannel(CHANNEL);

    Playground(Api api, Exchanges exchanges, URI simulator) {
        this.api = api;
        this.exchanges = exchanges;
        this.controls = simulator + "/sim/channels/" + CHANNEL;
    }

    void startRound() {
        if (api.find(channel).isEmpty()) {
            api.put(channel, Map.of());
            api.put(channel.then("game/settings"), QUICK_ROUND);
            api.put(channel.then("commands/hello"), Map.of("response", "Hello, $(user)! I am Hotsauce."));
        }
        for (String player :
                Stream.concat(PLAYERS.stream(), Stream.of(NEWCOMER)).toList()) {
            Route account = channel.then("points/" + player);
            if (api.get(account).path("balance").asLong() < POCKET_MONEY / 2) {
                api.post(account.then("adjustments"), Map.of("amount", POCKET_MONEY, "reason", "for the demo"));
            }
        }
        if (!api.get(channel).path("connected").asBoolean()) {
            throw Problem.of(503, "The bot is still joining the playground. Try again in a moment.")
                    .refusal();
        }
        sayAsNewcomer("!gotato");
        sayAsNewcomer("!bet 25");
    }

    void sayAsNewcomer(String text) {
        Exchanges.Answer answer = say(NEWCOMER, text);
        if (!answer.succeeded()) {
            throw Problem.of(
                            answer.status(),
                            answer.status() == 403
                                    ? "You are timed out for a moment."
                                    : Trees.parse(answer.body()).path("detail").asText())
                    .refusal();
        }
    }

    /** Lets one simulated player move, and gives the game as it was. */
    JsonNode move() {
        JsonNode game = api.find(channel.then("game")).orElse(MissingNode.getInstance());
        String holder = game.path("holder").asText("");
        if (game.path("phase").asText().equals("join")) {
            PLAYERS.stream()
                    .filter(player -> !Trees.texts(game.path("players")).contains(player))
                    .findFirst()
                    .ifPresent(player -> say(
                            player, "!bet " + 5 * ThreadLocalRandom.current().nextInt(2, 9)));
        } else if (PLAYERS.contains(holder) && ThreadLocalRandom.current().nextBoolean()) {
            say(holder, "!pass");
        }
        return game;
    }

    /** The latest lines, oldest first. */
    List<JsonNode> chat() {
        List<JsonNode> all =
                Trees.parse(call("GET", "/feed", null).body()).valueStream().toList();
        return all.subList(Math.max(0, all.size() - CHAT_LINES), all.size());
    }

    private Exchanges.Answer say(String user, String text) {
        return call("POST", "/chat", Map.of("user", user, "text", text));
    }

    private Exchanges.Answer call(String method, String control, @Nullable Object body) {
        return exchanges
                .send(method, controls + control, Map.of(), body, PATIENCE)
                .orElseThrow(
                        () -> Problem.of(503, "The simulator is not answering.").refusal());
    }
}
