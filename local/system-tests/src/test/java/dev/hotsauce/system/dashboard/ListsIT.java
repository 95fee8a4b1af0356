package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.dashboard.editor.RuleFields;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class ListsIT {
    @Test
    void theLeaderboardPagesThroughTiesAndAHistoryHasBothDirections(Stack stack) {
        TestChannel channel = stack.channel();
        Map.of("ann", 30, "bob", 20, "cat", 20, "dan", 20, "eve", 5).forEach(channel::give);
        channel.give("eve", -5);

        List<JsonNode> places = new ArrayList<>();
        for (String after = ""; after != null; ) {
            JsonNode page = channel.api().get("/points?limit=2&after=" + after);
            page.path("items").forEach(places::add);
            after = page.path("next").textValue();
        }
        assertThat(places)
                .extracting(place -> place.path("rank") + ":" + place.path("balance"))
                .containsExactly("1:30", "2:20", "3:20", "4:20");
        assertThat(places)
                .extracting(place -> place.path("user").asText())
                .startsWith("ann")
                .containsExactlyInAnyOrder("ann", "bob", "cat", "dan");
        assertThat(channel.api().get("/ledger/viewers/eve").findValuesAsText("amount"))
                .containsExactly("-5", "5");
        channel.api().send("GET", "/points?after=nonsense", "").isProblem(400, "after");
    }

    @Test
    void aSearchReadsTextsAndNotFieldNamesAndThePublicListKeepsSecrets(Stack stack) {
        TestChannel channel = stack.channel();
        channel.api().put("/commands/discord", "{'response': 'Join 100% of us', 'aliases': ['dc']}");
        channel.api().put("/commands/door", "{'response': 'The code is 4711', 'level': 'subscriber'}");
        channel.api().put("/commands/psst", "{'response': 'The code is 4711', 'answerAs': 'whisper'}");
        channel.api().put("/commands/retired", "{'response': 'gone', 'enabled': false}");
        channel.api().put("/modules/game", "{'enabled': false}");

        Map.of("JOIN", 1, "%25", 1, "dc", 1, "code", 2, "response", 0, "viewer", 0, "_", 0)
                .forEach((text, count) -> assertThat(
                                channel.api().get("/commands?q=" + text).path("items"))
                        .as(text)
                        .hasSize(count));
        assertThat(new Http(stack.publicUrl(), Map.of())
                        .send("GET", "/c/" + channel.login() + "/commands", "")
                        .text())
                .contains("!discord", "Join 100% of us", "!dc", "!door", "!psst", "!points")
                .doesNotContain("4711", "retired", "!gotato");
    }

    @Test
    void theChartsCountChatAndActionsAndTheBudgetFollows(Stack stack) {
        TestChannel channel = stack.channel();
        channel.chat("ann", "just chatting");
        channel.chat("ann", "!quote");
        channel.said(1);
        // A reload saves the soft state, which would otherwise take up to 30 s.
        channel.chat(channel.login(), "!module reload quotes");

        Stack.eventually()
                .until(() -> sum(channel.api().get("/chat-rate"), "lines") == 3
                        && sum(channel.api().get("/activity/rate"), "done") == 2);
        assertThat(channel.api().get("/chat-rate?minutes=180").path("items")).hasSize(180);
        assertThat(channel.api().get("/budget").path("used").asInt()).isGreaterThanOrEqualTo(2);
        assertThat(channel.api().get("/budget").path("limit").asInt()).isEqualTo(7_500);
        assertThat(channel.api().get("/activity?q=ann:").path("items")).hasSize(1);
        assertThat(channel.api()
                        .get("/activity?outcome=dropped&outcome=refused")
                        .path("items"))
                .isEmpty();
        channel.api()
                .send(
                        "POST",
                        "/activity/"
                                + channel.api().get("/activity").findPath("id").asText() + "/undo",
                        "")
                .isProblem(409, "neither");
    }

    @Test
    void theRuleEditorOffersEveryKindAndFieldThatTheApiDescribes(Stack stack) {
        JsonNode schemas = stack.api().get("/openapi.json").path("components").path("schemas");
        Map.of("on", "On", "when", "Condition", "do", "Step").forEach((part, family) -> {
            Map<String, Set<String>> described = schemas.path(family)
                    .path("oneOf")
                    .valueStream()
                    .collect(Collectors.toMap(
                            kind -> kind.path("title").asText(),
                            kind -> kind.path("properties")
                                    .propertyStream()
                                    .map(Map.Entry::getKey)
                                    .filter(name -> !name.equals("type"))
                                    .collect(Collectors.toSet())));

            Field kinds = RuleFields.ALL.stream()
                    .filter(field -> field.name().equals(part))
                    .findAny()
                    .orElseThrow()
                    .parts()
                    .get(0);
            Map<String, Set<String>> offered = kinds.options().stream()
                    .collect(Collectors.toMap(
                            Field.Option::value,
                            kind -> kind.fields().stream().map(Field::name).collect(Collectors.toSet())));

            assertThat(offered).as(part).isEqualTo(described);
        });
    }

    private static long sum(JsonNode page, String field) {
        return page.findValues(field).stream().mapToLong(JsonNode::asLong).sum();
    }
}
