package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.request.BodyRules;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedStack.class)
class RestIT {
    private static final String BAD_REQUESTS = """
            PUT  |                         | {'prefix': ''}                            | 400 | prefix
            PUT  |                         | {'timeZone': 'Mars/Olympus'}              | 400 | timeZone
            PUT  |                         | {'enabled': 'no'}                         | 400 | enabled
            PUT  | /game/settings          | {'joinSeconds': 0}                        | 400 | joinSeconds
            PUT  | /game/settings          | {'joinSeconds': 5, 'baseReward': -1}      | 400 | baseReward
            PUT  | /game/settings          | {'timeoutSeconds': 0}                     | 400 | timeoutSeconds
            PUT  | /game/settings          | {'minSeconds': 9, 'maxSeconds': 8}        | 400 | minSeconds
            PUT  | /game/settings          | {'maxSeconds': 8}                         | 400 | maxSeconds
            PUT  | /game/settings          | {'cooldownSeconds': 'soon'}               | 400 | cooldownSeconds
            PUT  | /game/settings          | {'cooldownSeconds': 1.5}                  | 400 | cooldownSeconds
            PUT  | /game/settings          | {'cooldownSeconds': 99999999999}          | 400 | cooldownSeconds
            PUT  | /game/settings          | {'joinSecond': 5}                         | 400 | joinSecond
            PUT  | /game/settings          | {'joinSeconds': 5, 'joinSeconds': 6}      | 400 | joinSeconds
            PUT  | /game/settings          | {'joinSeconds': 5                         | 400 | body
            PUT  | /game/settings          | {'joinSeconds': 5} {}                     | 400 | body
            PUT  | /game/settings          | [5]                                       | 400 | body
            PUT  | /points-settings        | {'answerInChat': 1}                       | 400 | answerInChat
            PUT  | /commands/hi            |                                           | 400 | response
            PUT  | /commands/hi            | {'response': ' \\n '}                     | 400 | response
            PUT  | /commands/hi            | {'response': 5}                           | 400 | response
            PUT  | /commands/hi            | {'response': 'x', 'level': 'king'}        | 400 | level
            PUT  | /commands/hi            | {'response': 'x', 'aliases': ['', ' ']}   | 400 | aliases
            PUT  | /commands/hi            | {'response': 'x', 'aliases': [null]}      | 400 | aliases
            PUT  | /commands/hi            | {'response': 'x', 'aliases': 'a'}         | 400 | aliases
            PUT  | /commands/hi            | {'response': 'x', 'aliases': ['bet']}     | 409 | aliases
            PUT  | /commands/hi            | {'response': 'x', 'cooldownSeconds': -1}  | 400 | cooldownSeconds
            PUT  | /commands/other         | {'response': 'x', 'aliases': ['HI']}      | 409 | aliases
            PUT  | /commands/hey           | {'response': 'x'}                         | 409 | name
            PUT  | /commands/join          | {'response': 'x'}                         | 409 | name
            PUT  | /commands/%00           | {'response': 'x'}                         | 400 | name
            DELETE | /commands/absent      |                                           | 404 | name
            GET  | /commands?limit=many    |                                           | 400 | limit
            POST | /points/ann/adjustments |                                           | 400 | amount
            POST | /points/ann/adjustments | {'reason': 'x'}                           | 400 | amount
            POST | /points/ann/adjustments | {'amount': 0}                             | 400 | amount
            POST | /points/ann/adjustments | {'amount': 1.5}                           | 400 | amount
            POST | /points/ann/adjustments | {'amount': 1e30}                          | 400 | amount
            POST | /points/ann/adjustments | {'amount': 99999999999999999999}          | 400 | amount
            POST | /points/ann/adjustments | {'amount': 9007199254740991}              | 400 | amount
            POST | /points/ann/adjustments | {'amount': -51}                           | 400 | amount
            POST | /points/a b/adjustments | {'amount': 1}                             | 400 | user
            POST | /points/unknown1/adjustments | {'amount': 1}                        | 404 | user
            GET  | /nothing                |                                           | 404 | nothing
            POST | /game                   |                                           | 405 | POST
            """;

    @TestFactory
    Stream<DynamicTest> aBadRequestNamesItsFieldAndChangesNothing(Stack stack) {
        TestChannel channel = stack.channel();
        channel.api().put("/commands/hi", "{'response': 'Hello', 'aliases': ['hey']}");
        channel.give("ann", 50);
        List<JsonNode> before = everythingIn(channel);
        return BAD_REQUESTS
                .lines()
                .map(row -> DynamicTest.dynamicTest(row.replaceAll(" +", " "), () -> {
                    String[] cells = row.split(" *\\| *", -1);
                    channel.api().send(cells[0], cells[1], cells[2]).isProblem(Integer.parseInt(cells[3]), cells[4]);
                    assertThat(everythingIn(channel)).isEqualTo(before);
                }));
    }

    @Test
    void aBodyOfNoStatedLengthHasTheSameLimitAtAServiceThatTakesImports(Stack stack) {
        TestChannel channel = stack.channel();
        String padded = "{\"response\": \"Hi\"" + " ".repeat(BodyRules.LARGEST_BYTES) + "}";
        Http.Answer answer = stack.service("trigger")
                .send(
                        "PUT",
                        "/api/v1/channels/" + channel.login() + "/commands/big",
                        HttpRequest.BodyPublishers.fromPublisher(HttpRequest.BodyPublishers.ofString(padded)));
        assertThat(answer.status()).isEqualTo(413);
        assertThat(channel.api().get("/commands").path("items")).isEmpty();
    }

    @Test
    void aBodyPastTheLimitsIsRefused(Stack stack) {
        Http channel = stack.channel().api();
        channel.send("PUT", "/commands/big", "{'response': '" + "x".repeat(300_000) + "'}")
                .isProblem(413, "body");
        channel.send("PUT", "/commands/big", "{'response': '" + "x".repeat(2_001) + "'}")
                .isProblem(400, "response");
        channel.send("PUT", "/commands/big", "{'name': " + "[".repeat(50_000) + "}")
                .isProblem(400, "nested");
        assertThat(channel.get("/commands").path("items")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "trigger", "game", "points", "dashboard"})
    void everyRouteButHealthNeedsTheOperatorsToken(String name, Stack stack) {
        Http service = stack.service(name);
        Http anonymous = new Http(service.base(), Map.of());
        List<String> paths = new ArrayList<>(
                List.of("/q/metrics", "/q/openapi", "/api/v1/channels/demo/game", "/q/health/../metrics"));
        service.with("Accept", "application/json")
                .get("/q/openapi")
                .path("paths")
                .fieldNames()
                .forEachRemaining(path -> paths.add(path.replaceAll("\\{\\w+}", "demo")));
        paths.remove(SignInSettings.CALLBACK_PATH);
        for (String path : paths) {
            for (String method : List.of("GET", "PUT", "POST", "DELETE")) {
                anonymous.send(method, path, "").isProblem(401, "Authorization");
                anonymous
                        .with("Authorization", "Bearer wrong")
                        .send(method, path, "")
                        .isProblem(401, "Authorization");
            }
        }
        assertThat(anonymous.get("/q/health").path("status").asText()).isEqualTo("UP");
        assertThat(service.send("GET", "/q/metrics", "").text()).contains("jvm_memory_used_bytes");
    }

    @Test
    void noSecretReachesALogOrATopic(Stack stack) {
        String[] secrets = Stream.of(
                        "operatorToken",
                        "secretKey",
                        "databasePassword",
                        "simulatorClientSecret",
                        "simulatorRefreshToken")
                .map(stack::secret)
                .toArray(String[]::new);
        Stream<String> logs = Stream.concat(
                        Stack.SERVICES.stream(), Stream.of("launcher", "simulator", "kafka", "postgres"))
                .flatMap(name -> stack.log(name).stream());
        Stream<String> records = Arrays.stream(Topic.values())
                .flatMap(topic -> stack.kafka().values(topic).stream())
                .map(value -> new String(value, StandardCharsets.UTF_8));
        assertThat(Stream.concat(logs, records))
                .isNotEmpty()
                .noneMatch(text -> Arrays.stream(secrets).anyMatch(text::contains));
    }

    @Test
    void whatAGetGivesCanBePutBack(Stack stack) {
        Http channel = stack.channel().api();
        channel.put(
                "/commands/!Hi There",
                "{'response': 'Hello', 'level': 'moderator', 'aliases': ['Hey', '!hey'], 'cooldownSeconds': 5}");
        assertThat(channel.get("/commands/hi there").path("aliases").toString()).isEqualTo("[\"hey\"]");
        channel.put("/game/settings", "{'joinSeconds': 7}");
        channel.put("/points-settings", "{'answerInChat': true}");
        for (String path : List.of("", "/modules/game", "/commands/hi there", "/game/settings", "/points-settings")) {
            JsonNode shown = channel.get(path);
            assertThat(channel.put(path, shown.toString())).isEqualTo(shown).isEqualTo(channel.get(path));
        }
        channel.delete("/game/settings");
        assertThat(channel.get("/game/settings").path("joinSeconds").asInt()).isEqualTo(30);
    }

    @Test
    void commandsAreListedInPages(Stack stack) {
        Http channel = stack.channel().api();
        List.of("b", "c", "a").forEach(name -> channel.put("/commands/" + name, "{'response': 'x'}"));
        JsonNode first = channel.get("/commands?limit=2");
        JsonNode last =
                channel.get("/commands?limit=2&after=" + first.path("next").asText());
        assertThat(first.findValuesAsText("name")).containsExactly("a", "b");
        assertThat(last.findValuesAsText("name")).containsExactly("c");
        assertThat(last.path("next").isNull()).isTrue();
    }

    @Test
    void anAdjustmentIsAppliedOnceForItsKeyWhateverTheLoginLooksLike(Stack stack) {
        TestChannel channel = stack.channel();
        Http keyed = stack.api()
                .below("/channels/@" + channel.login().toUpperCase(Locale.ROOT))
                .with("Idempotency-Key", "gift-1");
        assertThat(Stream.of("neverspoke", "@NeverSpoke", "NEVERSPOKE", "neverspoke")
                        .parallel()
                        .map(user -> keyed.post("/points/" + user + "/adjustments", "{'amount': 500, 'reason': 'gift'}")
                                .path("balance")
                                .asLong()))
                .containsOnly(500L);
        keyed.send("POST", "/points/neverspoke/adjustments", "{'amount': 501, 'reason': 'gift'}")
                .isProblem(422, "Idempotency-Key");
        assertThat(channel.total()).isEqualTo(500);
    }

    @Test
    void aChannelThatIsDeletedInMidRoundComesBackEmpty(Stack stack) {
        TestChannel channel = stack.channel();
        List<JsonNode> fresh = everythingIn(channel);
        channel.api().put("/game/settings", "{'joinSeconds': 2}");
        channel.api().put("/commands/hi", "{'response': 'Hello'}");
        channel.give("ann", 50);
        channel.chat("ann", "!gotato");
        channel.chat("ann", "!bet 20");
        channel.chat("bob", "!join");
        channel.until("game");

        channel.api().delete("");
        for (String path : List.of("", "/game", "/commands", "/points/ann")) {
            assertThat(channel.api().send("GET", path, "").status()).as(path).isEqualTo(404);
        }
        channel.add();

        assertThat(everythingIn(channel)).isEqualTo(fresh);
        channel.give("ann", 5);
        stack.awaitIdle();
        assertThat(channel.total()).isEqualTo(5);
    }

    private static List<JsonNode> everythingIn(TestChannel channel) {
        return Stream.of("", "/game", "/game/settings", "/points-settings", "/commands", "/points/ann", "/ledger/audit")
                .map(channel.api()::get)
                .toList();
    }
}
