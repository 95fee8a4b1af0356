package dev.hotsauce.dashboard.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.dashboard.form.FormLayout;
import dev.hotsauce.dashboard.form.FormReader;
import dev.hotsauce.dashboard.form.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormsTest {
    /** What a browser would post for these inputs, untouched. */
    private static void post(List<Input> inputs, Map<String, List<String>> form) {
        for (Input input : inputs) {
            List<String> chosen = input.choices().stream()
                    .filter(Input.Choice::chosen)
                    .map(Input.Choice::value)
                    .toList();
            form.put(
                    input.name(),
                    input.kind().equals("some_of")
                            ? Stream.concat(Stream.of(""), chosen.stream()).toList()
                            : List.of(input.value().replace("\n", "\r\n")));
            form.put(input.name() + "~shown", List.of(input.value()));
            form.put(input.name() + "~empty", input.storedEmpty() ? List.of("true") : List.of());
            post(input.parts(), form);
        }
    }

    private static Map<String, List<String>> formOf(List<Field> fields, JsonNode json) {
        Map<String, List<String>> form = new HashMap<>();
        post(new FormLayout(fields, json, Level.OPERATOR, List.of()).inputs(), form);
        return form;
    }

    private static JsonNode read(List<Field> fields, Map<String, List<String>> form, String request) {
        return Trees.parse(new FormReader(name -> form.getOrDefault(name, List.of()), request)
                .read(fields)
                .toString());
    }

    private static JsonNode json(String text) {
        return Trees.parse(text.replace('\'', '"'));
    }

    @Test
    void aRuleComesBackAsItWent() {
        JsonNode rule = json("""
                {'on': {'type': 'threshold', 'intervalSeconds': 5, 'metric': 'viewers', 'thresholds': [10, 1000], 'direction': 'both', 'hysteresis': 0.25},
                 'when': [{'type': 'phrase', 'phrases': [{'text': ' a b ', 'match': 'regex', 'wholeWord': false, 'caseSensitive': true}]},
                          {'type': 'cooldown', 'seconds': 9, 'perUser': false}, {'type': 'roles', 'allow': ['vip'], 'deny': []},
                          {'type': 'expression', 'cel': 'true\\n&& true'}],
                 'do': [{'type': 'wait', 'seconds': '$(rand 1, 7)', 'howeverLate': true}, {'type': 'say', 'texts': ['1', 'b']},
                        {'type': 'ban', 'otherwise': ''}],
                 'enabled': false}""");

        assertThat(read(RuleFields.ALL, formOf(RuleFields.ALL, rule), "")).isEqualTo(rule);
    }

    @Test
    void aListTooLongToShowIsKeptWhole() {
        JsonNode phrases = Trees.of(IntStream.range(0, 3_000)
                .mapToObj(i -> Map.of("text", "phrase " + i))
                .toList());
        Map<String, List<String>> form =
                formOf(FilterFields.ALL, Trees.of(Map.of("kind", "phrases", "phrases", phrases)));

        assertThat(form).hasSizeLessThan(100);
        assertThat(read(FilterFields.ALL, form, "").path("phrases")).isEqualTo(phrases);
    }

    @Test
    void anotherKindTakesItsOwnDefaults() {
        Map<String, List<String>> form = formOf(FilterFields.ALL, json("{'kind': 'length', 'max': 400}"));
        form.put("kind", List.of("repeats"));

        assertThat(read(FilterFields.ALL, form, "").path("max").asInt()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "remove:do[1], 'ban,delete'",
        "raise:do[2], 'ban,delete,clip'",
        "raise:do[0], 'ban,clip,delete'",
        "add:do, 'ban,clip,delete,say'"
    })
    void rowsAreAddedMovedAndRemoved(String request, String types) {
        var form = formOf(RuleFields.ALL, json("{'do': [{'type': 'ban'}, {'type': 'clip'}, {'type': 'delete'}]}"));

        assertThat(read(RuleFields.ALL, form, request).path("do").findValuesAsText("type"))
                .containsExactly(types.split(","));
    }

    @Test
    void aComplaintLandsOnTheInnermostFieldAndNoneIsLost() {
        FormLayout layout = new FormLayout(
                FilterFields.ALL,
                json("{'kind': 'phrases', 'phrases': [{}]}"),
                Level.MODERATOR,
                List.of(
                        new Problem.FieldError("phrases[0].text", "is empty"),
                        new Problem.FieldError("words[2]", "is too long"),
                        new Problem.FieldError("filter", "is too heavy")));

        assertThat(layout.inputs().get(1).error()).isEqualTo("Line 3 is too long.");
        assertThat(layout.inputs().get(2).error()).isEmpty();
        assertThat(layout.inputs().get(2).parts().get(0).parts().get(0).error()).isEqualTo("This is empty.");
        assertThat(layout.otherErrors()).containsExactly("Filter is too heavy.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,500|1500",
                "-12 000|-12000",
                "+5|5",
                ".5|0.5",
                "1,5|\"1,5\"",
                "99999999999999999999|\"99999999999999999999\""
            })
    void aNumberIsReadAsPeopleTypeItOrElseLeftForTheServiceToRefuse(String typed, String sent) {
        assertThat(FormReader.number(typed)).hasToString(sent);
    }

    @Test
    void noNameLeavesItsPlaceInARoute() {
        Route commands = Route.inChannel("garden").then("commands");

        assertThat(commands.named("name", "../a b?c#").path())
                .isEqualTo("/api/v1/channels/garden/commands/..%2Fa%20b%3Fc%23");
        Stream.of("..", ".", " ")
                .forEach(name ->
                        assertThatThrownBy(() -> commands.named("name", name)).isInstanceOf(Refusal.class));
    }
}
