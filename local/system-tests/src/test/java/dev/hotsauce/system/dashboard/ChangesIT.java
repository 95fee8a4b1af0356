package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.sql.Connection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class ChangesIT {
    private record Setting(String service, String route, String first, String second, String old) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting("trigger", "commands/hi", "{'response': 'one'}", "{'response': 'two'}", "one"),
            new Setting(
                    "trigger",
                    "triggers/hi",
                    "{'phrases': [{'text': 'a'}], 'response': 'one'}",
                    "{'phrases': [{'text': 'a'}], 'response': 'two'}",
                    "one"),
            new Setting("trigger", "timers/hi", "{'messages': ['one']}", "{'messages': ['two']}", "one"),
            new Setting(
                    "trigger",
                    "rules/hi",
                    "{'do': [{'type': 'log', 'text': 'one'}]}",
                    "{'do': [{'type': 'log', 'text': 'two'}]}",
                    "one"),
            new Setting(
                    "trigger",
                    "filters/long",
                    "{'kind': 'length', 'max': 411}",
                    "{'kind': 'length', 'max': 412}",
                    "411"),
            new Setting("trigger", "filter-settings", "{'emotes': ['ONE']}", "{'emotes': ['TWO']}", "ONE"),
            new Setting("trigger", "built-ins/game.join", "{'name': 'enter'}", "{'name': 'play'}", "enter"),
            new Setting("trigger", "counters/deaths", "{'value': 411}", "{'value': 412}", "411"),
            new Setting("ingest", "", "{'prefix': '?'}", "{'prefix': '$'}", "?"),
            new Setting("ingest", "modules/game", "{'enabled': false}", "{'enabled': true}", "false"),
            new Setting("ingest", "strings/game-won", "{'text': 'one'}", "{'text': 'two'}", "one"),
            new Setting("game", "game/settings", "{'baseReward': 411}", "{'baseReward': 412}", "411"),
            new Setting("points", "points-settings", "{'answerInChat': true}", "{}", "true"));

    @Test
    void everySettingRefusesAStaleWriteAndLogsItsOldValue(Stack stack) {
        TestChannel channel = stack.channel();
        Http api = channel.apiWithToken("{'name': 'deck', 'level': 'owner'}");
        for (Setting setting : SETTINGS) {
            String route = setting.route().isEmpty() ? "" : "/" + setting.route();
            Http stale = api.with(
                    "If-Unchanged-Since",
                    newest(channel, setting.service()).path("revision").asText("0"));
            JsonNode stored = stale.put(route, setting.first());

            stale.send("PUT", route, setting.second()).isProblem(412, "If-Unchanged-Since");
            stale.send("DELETE", route, "").isProblem(412, "If-Unchanged-Since");
            api.with("If-None-Match", "*").send("PUT", route, setting.second()).isProblem(412, "in use");
            assertThat(api.get(route)).as(route).isEqualTo(stored);

            api.with(
                            "If-Unchanged-Since",
                            newest(channel, setting.service()).path("revision").asText())
                    .put(route, setting.second());
            JsonNode change = newest(channel, setting.service());
            assertThat(summary(change)).isEqualTo("token deck api " + (route.isEmpty() ? "channel" : setting.route()));
            assertThat(change.path("before").toString()).as(route).contains(setting.old());
        }
        api.with("If-Unchanged-Since", "soon").send("PUT", "/commands/hi", "{}").isProblem(400, "If-Unchanged-Since");

        channel.api().delete("");
        channel.add();
        channel.api().get("/commands");
        assertThat(channel.api().get("/changes/trigger").path("items")).isEmpty();
        assertThat(channel.api().get("/changes/ingest").findValuesAsText("setting"))
                .containsExactly("channel");
    }

    @Test
    void ofEditorsWhoSaveAtOnceOnlyOneWins(Stack stack) {
        Http editors = stack.channel().api().with("If-Unchanged-Since", "0");

        assertThat(IntStream.range(0, 8)
                        .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> editors.send("PUT", "/game/settings", "{'baseReward': " + i + "}")
                                        .status(),
                                task -> new Thread(task).start()))
                        .toList()
                        .stream()
                        .map(CompletableFuture::join)
                        .sorted())
                .containsExactly(200, 412, 412, 412, 412, 412, 412, 412);
    }

    @Test
    void editsFromChatNameEachSenderEvenInOneBatch(Stack stack) {
        TestChannel channel = stack.channel();
        channel.api().put("/counters/deaths", "{}");
        List<String> lines = List.of(
                "sam !set hi one",
                "kim !set hi two",
                "sam !deaths +1",
                "kim !filter caps on",
                "sam !ignoresubs on",
                "kim !unset hi",
                channel.login() + " !mode modonly on",
                "kim !regulars add sam",
                channel.login() + " !module off game");
        stack.simulator()
                .post(
                        "/chat",
                        lines.stream()
                                .map(line -> line.split(" ", 2))
                                .map(line -> "{'channel': '%s', 'user': '%s', 'text': '%s', 'badges': ['moderator']}"
                                        .formatted(channel.login(), line[0], line[1]))
                                .collect(Collectors.joining(",", "{'lines': [", "]}")));
        channel.said(lines.size());

        assertThat(channel.api()
                        .get("/changes/trigger")
                        .path("items")
                        .valueStream()
                        .map(ChangesIT::summary))
                .containsExactly(
                        "kim chat regulars/sam",
                        channel.login() + " chat modes",
                        "kim chat commands/hi",
                        "sam chat filter-settings",
                        "kim chat filters/caps",
                        "kim chat commands/hi",
                        "sam chat commands/hi",
                        "operator api counters/deaths");
        assertThat(summary(newest(channel, "ingest"))).isEqualTo(channel.login() + " chat modules/game");
        assertThat(channel.api().get("/changes/trigger?q=SAM").path("items")).hasSize(3);
    }

    @Test
    void theLogHidesWhatItsReaderMayNotSee(Stack stack) {
        TestChannel channel = stack.channel();
        channel.api()
                .put(
                        "/rules/report",
                        "{'on': {'type': 'query', 'intervalSeconds': 3600, 'sql': 'SELECT 4711'}, 'do': [{'type': 'log', 'text': 'x'}]}");
        channel.api().post("/tokens", "{'name': 'high', 'level': 'owner'}");
        Http moderator = channel.apiWithToken("{'level': 'moderator'}");

        assertThat(moderator.get("/changes/trigger").toString())
                .contains("rules/report")
                .doesNotContain("SELECT");
        assertThat(moderator.get("/changes/ingest").toString()).doesNotContain("\"high\"", "hst_");
        assertThat(channel.api().get("/changes/trigger").toString()).contains("SELECT 4711");
    }

    @Test
    void aDeletionThatLosesADeadlockIsTriedAgain(Stack stack) throws Exception {
        TestChannel channel = stack.channel();
        channel.chat("ann", "!quote");
        channel.said(1);
        String id = channel.id();
        try (Connection other = stack.connect();
                var statement = other.createStatement()) {
            other.setAutoCommit(false);
            statement.execute("SET deadlock_timeout = '1min'");
            statement.execute("SELECT FROM ingest.actions WHERE channel_id = '" + id + "' FOR UPDATE");
            var deletion = CompletableFuture.supplyAsync(
                    () -> channel.api().send("DELETE", "", ""), task -> new Thread(task).start());
            Stack.eventually()
                    .until(() -> !stack.sql(
                                    "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE 'DELETE FROM actions%'")
                            .isEmpty());
            statement.execute("SELECT FROM ingest.channels WHERE id = '" + id + "' FOR UPDATE");
            other.commit();

            assertThat(deletion.join().status()).isEqualTo(204);
        }
    }

    private static JsonNode newest(TestChannel channel, String service) {
        return channel.api()
                .get("/changes/" + service + "?limit=1")
                .path("items")
                .path(0);
    }

    private static String summary(JsonNode change) {
        return Stream.of("author", "via", "setting")
                .map(field -> change.path(field).asText())
                .collect(Collectors.joining(" "));
    }
}
