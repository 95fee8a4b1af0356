package dev.hotsauce.system.switching;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.system.script.BotAction;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.OtherBots;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedStack.class)
class ImportsIT {
    private static final String NIGHTBOT = """
            {"_total": 9, "commands": [
              {"name": "!Hug ", "message": "$(user) hugs $(touser), hug $(count)", "coolDown": 0, "count": 41, "userLevel": "everyone"},
              {"name": "!cuddle", "message": "$(query)", "alias": "!hug", "userLevel": "everyone"},
              {"name": "!mods", "message": "Psst", "userLevel": "moderator"},
              {"name": "morning", "message": "Good morning", "coolDown": 0, "userLevel": "everyone"},
              {"name": "!uptime", "message": "All day", "coolDown": 0, "userLevel": "everyone"},
              {"name": "!help", "message": "Ask a moderator", "userLevel": "everyone"},
              {"name": "!club", "message": "Members only", "userLevel": "patron"},
              {"name": "!sky", "message": "$(weather Oslo)", "userLevel": "everyone"},
              {"name": "!HUG", "message": "Again", "userLevel": "everyone"}]}
            {"timers": [{"name": "socials", "message": "Follow!", "interval": "*/15 * * * *", "lines": 3, "enabled": true},
                        {"name": "weekly", "message": "Monday", "interval": "0 9 * * 1", "lines": 2, "enabled": true}]}
            {"filters": [{"_type": "blacklist", "enabled": true, "length": 90, "exemptUserLevel": "regular", "blacklist": "bad*\\n~/(?=x)/"}]}
            {"regulars": [{"name": "rex", "displayName": "Rex"}]}""";

    private static JsonNode take(TestChannel channel, String query, String file) {
        return channel.api().sendExactly("POST", "/imports?from=" + query, file).ok();
    }

    private static String export(TestChannel channel) {
        Http.Answer answer = channel.api().send("GET", "/export", "");
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
        return answer.text();
    }

    private static List<String> changesIn(JsonNode report) {
        return report.path("changes")
                .valueStream()
                .map(change -> (change.path("change").asText() + " "
                                + change.path("kind").asText() + " "
                                + change.path("name").asText())
                        .strip())
                .toList();
    }

    @Test
    void nightbotIsPreviewedThenImportedAndASecondTimeChangesNothing(Stack stack) {
        TestChannel channel = stack.channel();
        String empty = export(channel);
        JsonNode preview = take(channel, "nightbot&preview=true", NIGHTBOT);
        assertThat(export(channel)).isEqualTo(empty);
        assertThat(changesIn(preview))
                .containsExactly(
                        "added command hug",
                        "added command mods",
                        "added trigger morning",
                        "added timer socials",
                        "added filter words",
                        "added regular rex");
        assertThat(preview.path("skipped").findValuesAsText("name"))
                .containsExactlyInAnyOrder("uptime", "help", "!club", "!sky", "hug", "weekly", "blacklist: ~/(?=x)/");
        assertThat(preview.path("clashes").findValuesAsText("builtIn")).containsExactly("stream.uptime");

        assertThat(take(channel, "nightbot&disable=stream.uptime", NIGHTBOT)
                        .path("imported")
                        .asInt())
                .isEqualTo(7);
        List.of("!mods", "!club", "!cuddle @bob", "!uptime", "morning all", "badness")
                .forEach(line -> channel.chat("ann", line));
        assertThat(channel.said(3)).containsExactly("ann hugs @bob, hug 42", "All day", "Good morning");
        assertThat(channel.actions("timeout", 1)).extracting(BotAction::seconds).containsExactly(90);
        assertThat(channel.api().get("/commands/mods").path("cooldownSeconds").asInt())
                .isEqualTo(30);
        assertThat(channel.api().get("/timers/socials").path("intervalSeconds").asInt())
                .isEqualTo(900);

        String once = export(channel);
        JsonNode again = take(channel, "nightbot&disable=stream.uptime", NIGHTBOT);
        assertThat(again.path("unchanged")).isEqualTo(again.path("imported"));
        assertThat(export(channel)).isEqualTo(once);
        channel.chat("bob", "!hug");
        assertThat(channel.said(4)).last().isEqualTo("bob hugs bob, hug 43");
    }

    @Test
    void streamElementsAndFossabotKeepTheirLevelsAndCooldowns(Stack stack) {
        TestChannel channel = stack.channel();
        Http moderator = channel.apiWithToken("{'level': 'moderator'}");
        JsonNode report = moderator.post("/imports?from=streamelements", """
                [{'command': 'horn', 'reply': 'Honk', 'aliases': ['beep', 'points', ' '], 'cooldown': {'user': 15, 'global': 5}, 'cost': 50,
                  'accessLevel': 400, 'type': 'whisper', 'enabled': true, 'enabledOnline': true, 'enabledOffline': false, 'hidden': true,
                  'expiresAt': '0001-01-01T00:00:00Z'},
                 {'command': 'boss', 'reply': 'Mine', 'accessLevel': 2000}, {'command': 'odd', 'reply': 'Odd', 'accessLevel': 350}]
                [{'name': 'ad', 'message': 'Buy', 'chatLines': 5, 'online': {'enabled': true, 'interval': 10}, 'offline': {'enabled': true, 'interval': 30}}]""");
        assertThat(report.path("skipped").findValuesAsText("name")).containsExactlyInAnyOrder("points", "boss", "odd");
        moderator.send("POST", "/imports?from=points", "ann,5").isProblem(403, "admin");
        moderator.send("POST", "/imports?from=hotsauce", "commands: {}").isProblem(403, "owner");
        moderator.send("POST", "/imports?from=nightbot&disable=all", "[]").isProblem(403, "admin");
        assertThat(take(channel, "fossabot", """
                        {"roles": [{"id": "m", "name": "Moderator", "default": true}, {"id": "x", "name": "Artists", "default": false}],
                         "commands": [{"name": "so", "response": "See $(user)", "type": "custom", "role_ids": ["m"]},
                                      {"name": "art", "response": "Art", "type": "custom", "role_ids": ["x"]},
                                      {"name": "ping", "response": "Checks the bot", "type": "default", "role_ids": []}]}""").path("skipped").findValuesAsText("name"))
                .containsExactly("art", "ping");

        assertThat(export(channel)).contains("""
                commands:
                  horn:
                    response: Honk
                    level: vip
                    aliases:
                      - beep
                    cooldownSeconds: 5
                    userCooldownSeconds: 15
                    stream: online
                    answerAs: whisper
                    cost: 50
                    hidden: true
                  so:
                    response: See $(touser)
                    level: moderator
                """, "intervalSeconds: 600", "ad (offline):", "intervalSeconds: 1800");
        assertThat(channel.api().get("/command-list").findValuesAsText("name"))
                .contains("so")
                .doesNotContain("horn");
    }

    @Test
    void aTokenReadsEveryPageAndIsKeptNowhere(Stack stack) {
        TestChannel channel = stack.channel();
        String body = "{\"token\": \"" + OtherBots.TOKEN + "\"}";
        channel.api()
                .send("POST", "/imports?from=nightbot", "{'token': 'expired'}")
                .isProblem(400, "refused by Nightbot");
        assertThat(take(channel, "nightbot", body).path("imported").asInt()).isEqualTo(6);
        assertThat(take(channel, "streamelements", body).path("imported").asInt())
                .isEqualTo(7);

        channel.chat("ann", "!died");
        assertThat(channel.said(1)).containsExactly("Death 42");
        assertThat(channel.api().get("/regulars").path("items")).hasSize(5);
        assertThat(channel.total()).isEqualTo(350);
        assertThat(stack.tablesWith(OtherBots.TOKEN, "")).isEmpty();
        assertThat(stack.kafka().events(channel.id()).toString()).doesNotContain(OtherBots.TOKEN);
        assertThat(Stack.SERVICES)
                .allSatisfy(
                        service -> assertThat(stack.log(service)).noneMatch(line -> line.contains(OtherBots.TOKEN)));
    }

    @Test
    void anExportImportedIntoANewChannelExportsTheSame(Stack stack, @TempDir Path folder) throws IOException {
        TestChannel first = stack.channel();
        take(first, "nightbot&disable=all", NIGHTBOT);
        Map.ofEntries(
                        Map.entry("", "{'prefix': '?', 'timeZone': 'Europe/Oslo', 'language': 'es'}"),
                        Map.entry("/modules/economy", "{'enabled': true}"),
                        Map.entry("/modules/polls", "{'enabled': false}"),
                        Map.entry("/strings/game-opened", "{'text': '# no: comment'}"),
                        Map.entry("/built-ins/game.join", "{'name': 'enter', 'aliases': [], 'level': 'moderator'}"),
                        Map.entry("/commands/true", "{'response': '007', 'cost': 5, 'enabled': false}"),
                        Map.entry("/commands/año", "{'response': '*¡ñ 🌶️ @: {x} \\\\', 'prefix': '#'}"),
                        Map.entry("/counters/deaths", "{'value': -3}"),
                        Map.entry("/admins/ada", ""),
                        Map.entry("/game/settings", "{'joinSeconds': 7}"),
                        Map.entry("/points-settings", "{'answerInChat': true}"),
                        Map.entry("/economy-settings", "{'chatPoints': 0}"),
                        Map.entry("/filter-settings", "{'exempt': ['vip'], 'emotes': []}"),
                        Map.entry("/rules/Fans", """
                                {'on': {'type': 'threshold', 'intervalSeconds': 60, 'thresholds': [10, 5], 'hysteresis': 0.1},
                                 'when': [{'type': 'cooldown', 'seconds': 9, 'perUser': false}],
                                 'do': [{'type': 'wait', 'seconds': 2}, {'type': 'log', 'text': ' a\\u00a0b\\n\\tc '}]}"""))
                .forEach(first.api()::put);
        TestChannel second = stack.channel();
        second.api().put("/commands/stray", "{'response': 'Gone'}");
        Path file = folder.resolve("channel.yaml");

        assertThat(stack.launcher(Map.of(), "export", first.login(), file.toString())
                        .exitCode())
                .isZero();
        Stack.Run imported = stack.launcher(Map.of(), "import", second.login(), file.toString());

        assertThat(imported.output())
                .contains("- command stray", "+ command hug", "~ settings", "    + prefix: '?'", "imported, of which");
        assertThat(export(second)).isEqualTo(Files.readString(file));
        assertThat(second.api().get("/rules/fans")).isEqualTo(first.api().get("/rules/fans"));
        assertThat(changesIn(take(second, "hotsauce", Files.readString(file)))).isEmpty();
        second.chat("ann", "?hug");
        assertThat(second.said(1)).containsExactly("ann hugs ann, hug 1");
    }

    @Test
    void aFailedImportNamesItsLineAndChangesNothing(Stack stack) {
        TestChannel channel = stack.channel();
        String before = export(channel);
        String good = "settings: {prefix: '?'}\ncommands:\n  hi: {response: Hi}\n";
        String laughs = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 19)
                        .mapToObj(i -> "a%d: &a%1$d [*a%d, *a%2$d, *a%2$d]\n".formatted(i, i - 1))
                        .collect(Collectors.joining());
        Map.of(
                        good + "  bad: {response: '$(user'}",
                        "line 4: commands.bad.response never closes",
                        good + "  bad: {response: x, level: friends}",
                        "line 4: commands.bad.level must be one of",
                        good + "  ho: {response: x, aliases: [hi]}",
                        "line 4: commands.ho.aliases",
                        good + "timers:",
                        "line 4: timers must have named entries",
                        good + "regulars: [unknown_one]",
                        "line 4: regulars.unknown_one is not a Twitch user",
                        good + "game: {minSeconds: 99999}",
                        "line 4: game.",
                        good + "hotsauce: 2",
                        "line 4: hotsauce must be 1",
                        laughs,
                        "too large")
                .forEach((file, fault) -> channel.api()
                        .sendExactly("POST", "/imports?from=hotsauce", file)
                        .isProblem(400, fault));
        channel.api()
                .send("POST", "/imports?from=nightbot", "{'commands': [\n{'name': ")
                .isProblem(400, "line 2");
        channel.api()
                .send("POST", "/imports?from=nightbot", "[{'command': 'hi', 'reply': 'Hi'}]")
                .isProblem(400, "not what Nightbot gives");
        channel.api()
                .send("POST", "/imports?from=nightbot&preview=ture", NIGHTBOT)
                .isProblem(400, "preview");
        channel.api().send("POST", "/imports?from=moobot", "[]").isProblem(400, "from");
        channel.api()
                .send("POST", "/imports?from=points", "x".repeat((16 << 20) + 1))
                .isProblem(413, "body");
        assertThat(export(channel)).isEqualTo(before);
    }

    @Test
    void whatTheOtherServicesWereGivenIsTakenBackIfTheRestFails(Stack stack) throws SQLException {
        TestChannel channel = stack.channel();
        String before = export(channel);
        try (Connection connection = stack.connect();
                var statement = connection.createStatement()) {
            statement.execute("ALTER TABLE trigger.items ADD CONSTRAINT planted CHECK (name <> 'doomed')");
            int status = channel.api()
                    .sendExactly(
                            "POST",
                            "/imports?from=hotsauce",
                            "settings: {prefix: '?'}\nmodules: {economy: true}\ngame: {joinSeconds: 7}\ncommands: {doomed: {response: x}}")
                    .status();
            statement.execute("ALTER TABLE trigger.items DROP CONSTRAINT planted");
            assertThat(status).isEqualTo(500);
        }
        assertThat(export(channel)).isEqualTo(before);
    }

    @Test
    void inShadowModeNothingIsSentAndTheActivityShowsWhatWouldHaveBeen(Stack stack) {
        TestChannel channel = stack.channel();
        take(channel, "nightbot", NIGHTBOT);
        assertThat(channel.api().put("", "{'shadow': true}").path("shadow").asBoolean())
                .isTrue();
        channel.chat("ann", "!hug");
        channel.chat("troll", "badness");
        Stack.eventually()
                .untilAsserted(() -> assertThat(channel.api().get("/activity").path("items"))
                        .allSatisfy(action ->
                                assertThat(action.path("detail").asText()).startsWith("Shadow mode"))
                        .extracting(action -> action.path("type").asText())
                        .containsExactly("timeout", "say"));

        channel.api().put("", "{}");
        channel.chat("bob", "!hug");
        assertThat(channel.said(1)).containsExactly("bob hugs bob, hug 43");
        assertThat(channel.actions()).hasSize(1);
    }

    @Test
    void aFetchAndAFollowAgeReachChatAndTheAddressStaysPrivate(Stack stack) {
        TestChannel channel = stack.channel();
        channel.twitch().put("/followers/ann", "{'days': 3}");
        channel.api()
                .put(
                        "/commands/hi",
                        "{'response': '$(urlfetch " + stack.otherBots().url()
                                + "/greet/$(1|guest)?key=SECRET), $(followage)'}");
        channel.chat("ann", "!hi");
        assertThat(channel.said(1)).containsExactly("Greetings, guest, 3 days");
        assertThat(channel.api().get("/command-list").toString())
                .contains("$(urlfetch …)")
                .doesNotContain("SECRET");
        assertThat(stack.kafka().events(channel.id()).toString()).doesNotContain("SECRET");
        assertThat(stack.simulator().send("DELETE", "/violations", "").ok().findValuesAsText("detail"))
                .as("the cut-down description of Helix may lack this call; any other objection counts")
                .isSubsetOf(
                        "GET /channels/followers: the description has no such call",
                        "GET /channels/followers: the description has no answer with status 200");
    }
}
