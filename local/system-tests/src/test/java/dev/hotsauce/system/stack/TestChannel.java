package dev.hotsauce.system.stack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.game.round.GameView;
import dev.hotsauce.system.script.BotAction;
import dev.hotsauce.system.script.Stage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;

/** One channel of the running installation, through the front door and the simulator. */
public record TestChannel(Stack stack, String login) implements Stage {

    public Http api() {
        return stack.api().below("/channels/" + login);
    }

    /** Makes such a token, and calls with it. */
    public Http apiWithToken(String json) {
        return api().with(
                        "Authorization",
                        "Bearer " + api().post("/tokens", json).path("token").asText());
    }

    public Http twitch() {
        return stack.simulator().below("/channels/" + login);
    }

    public String id() {
        return api().get("").path("id").asText();
    }

    public void add() {
        api().put("", "{}");
        awaitConnected();
    }

    /** The ways in which Twitch sees the bot read it. */
    public List<String> transports() {
        return twitch().get("")
                .path("transports")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    public void awaitConnected() {
        Stack.eventually()
                .until(() -> api().send("GET", "", "").json().path("connected").asBoolean());
    }

    @Override
    public void put(String path, String json) {
        api().sendExactly("PUT", path.isEmpty() ? "" : "/" + path, json).ok();
    }

    @Override
    public void give(String user, long amount) {
        api().post("/points/" + user + "/adjustments", "{'amount': " + amount + ", 'reason': 'a test'}");
    }

    public void chat(String user, String text) {
        chat(user, List.of(), text);
    }

    @Override
    public void chat(String user, List<String> badges, String text) {
        List<String> worn =
                badges.stream().filter(badge -> !badge.startsWith("cheer/")).toList();
        JsonNode line = Http.JSON.valueToTree(
                Map.of("user", user, "text", text, "badges", worn, "bits", Stage.numberOn("cheer", badges)));
        twitch().sendExactly("POST", "/chat", line.toString()).ok();
    }

    @Override
    public void delete(String path) {
        api().delete("/" + path);
    }

    /** A change to the stream is polled for, so this waits until it is in the channel's log. */
    @Override
    public void twitch(String control, String json) {
        if (!control.equals("stream")) {
            (control.equals("whispers") ? stack.simulator() : twitch()).post("/" + control, json);
            return;
        }
        JsonNode wanted = twitch().put("", json);
        String id = id();
        Stack.eventually()
                .until(() -> stack.kafka().events(id).stream()
                        .flatMap(event -> event.body() instanceof StreamState seen ? Stream.of(seen) : Stream.empty())
                        .reduce((earlier, later) -> later)
                        .filter(seen -> seen.live() == wanted.path("live").asBoolean()
                                && seen.viewers() == wanted.path("viewers").asInt()
                                && seen.title().equals(wanted.path("title").asText())
                                && seen.game().equals(wanted.path("game").asText()))
                        .isPresent());
    }

    @Override
    public List<String> explain(String user, List<String> badges, String text) {
        JsonNode question = Http.JSON.valueToTree(Map.of("user", user, "text", text, "badges", badges));
        return api().sendExactly("POST", "/explain", question.toString())
                .ok()
                .path("rules")
                .valueStream()
                .map(rule ->
                        rule.path("name").asText() + ": " + rule.path("reason").asText())
                .toList();
    }

    @Override
    public void until(String phase) {
        Stack.eventually()
                .until(() -> api().send("GET", "/game", "").json().path("phase").asText(), phase::equals);
    }

    @Override
    public List<BotAction> actions(String type, int count) {
        return patiently(() -> actions(type), done -> done.size() >= count);
    }

    public List<BotAction> actions(String type) {
        return Stage.super.actions(type, 0);
    }

    @Override
    public List<BotAction> actions() {
        return stack.simulator()
                .get("/actions?channel=" + login)
                .valueStream()
                .map(action -> new BotAction(
                        action.path("type").asText(),
                        action.path(action.hasNonNull("replyTo") ? "replyTo" : "user")
                                .textValue(),
                        action.path("text").textValue(),
                        action.path("seconds").asInt()))
                .toList();
    }

    /** What the bot has said, once that is at least this many lines. */
    public List<String> said(int count) {
        return actions("say", count).stream().map(BotAction::text).toList();
    }

    @Override
    public GameView game() {
        return Http.JSON.convertValue(api().get("/game"), GameView.class);
    }

    public long balance(String user) {
        return api().get("/points/" + user).path("balance").asLong();
    }

    @Override
    public long balance(String user, long expected) {
        return patiently(() -> balance(user), balance -> balance == expected);
    }

    @Override
    public long total() {
        return audit().path("issued").asLong();
    }

    /** Fails unless the ledger balances. */
    public JsonNode audit() {
        JsonNode audit = api().get("/ledger/audit");
        assertThat(audit.path("balanced").asBoolean()).as(audit.toString()).isTrue();
        return audit;
    }

    @Override
    public void direct(String verb, String rest) {
        if (verb.equals("after")) {
            Instant end = Instant.now().plus(Duration.parse("PT" + rest));
            Stack.eventually().until(() -> Instant.now().isAfter(end));
        } else {
            Stage.super.direct(verb, rest);
        }
    }

    /** Gives the last value even if it never became right, so that the caller's assertion can show it. */
    private static <T> T patiently(Callable<T> read, Predicate<T> right) {
        AtomicReference<T> last = new AtomicReference<>();
        try {
            return Stack.eventually().atMost(Duration.ofSeconds(45)).until(read, value -> {
                last.set(value);
                return right.test(value);
            });
        } catch (ConditionTimeoutException never) {
            return last.get();
        }
    }
}
