package dev.hotsauce.dashboard.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.activity.Deed;
import dev.hotsauce.dashboard.form.FormReader;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Sentences;
import dev.hotsauce.dashboard.page.Visit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Tries what is in a form, saved or not, and changes nothing. */
record Trial(Section section, Visit visit) {
    private static final int MOST_VERDICTS = 30;
    private static final int MOST_TARGETS = 100;

    record Verdict(String name, String kind, boolean fired, String reason, boolean edited) {}

    record Target(String login, int hits, String text, String reason, List<Deed> deeds) {}

    Reply explain() {
        String name = visit.field("~name").strip();
        List<String> badges = visit.field("~badge").isEmpty() ? List.of() : List.of(visit.field("~badge"));
        Map<String, Object> question = Map.of(
                "user",
                visit.field("~user"),
                "text",
                visit.field("~text"),
                "badges",
                badges,
                "bits",
                FormReader.number(
                        visit.field("~bits").isBlank()
                                ? "0"
                                : visit.field("~bits").strip()),
                "draft",
                visit.field("~readOnly").isEmpty() ? section.draft().apply(name, draft()) : Map.of());
        return tried(() -> {
            JsonNode answer = visit.api().post(visit.route("explain"), question);
            return Reply.fragment("editor/explanation")
                    .with("level", answer.path("level"))
                    .with("deeds", deedsIn(answer))
                    .with(
                            "verdicts",
                            answer.path("rules")
                                    .valueStream()
                                    .map(rule -> new Verdict(
                                            rule.path("name").asText(),
                                            rule.path("kind").asText(),
                                            rule.path("fired").asBoolean(),
                                            rule.path("reason").asText(),
                                            rule.path("name")
                                                    .asText()
                                                    .equalsIgnoreCase(name.isEmpty() ? "draft" : name)))
                                    .sorted(Comparator.comparing((Verdict verdict) -> !verdict.edited())
                                            .thenComparing(verdict -> !verdict.fired()))
                                    .limit(MOST_VERDICTS)
                                    .toList());
        });
    }

    Reply replay() {
        return tried(() -> {
            JsonNode report = visit.api()
                    .post(
                            visit.route("replay"),
                            Map.of("filter", draft(), "lookBackSeconds", FormReader.number(visit.field("~lookBack"))));
            return Reply.fragment("editor/replay")
                    .with("report", ((ObjectNode) report).deepCopy().without("targets"))
                    .with(
                            "targets",
                            report.path("targets")
                                    .valueStream()
                                    .limit(MOST_TARGETS)
                                    .map(target -> new Target(
                                            target.path("viewer").path("login").asText(),
                                            target.path("hits").asInt(),
                                            target.path("text").asText(),
                                            target.path("reason").asText(),
                                            deedsIn(target)))
                                    .toList());
        });
    }

    private JsonNode draft() {
        return new FormReader(visit::fields, "").read(section.fields());
    }

    private static List<Deed> deedsIn(JsonNode answer) {
        return answer.path("actions").valueStream().map(Deed::of).toList();
    }

    /** A fault in the draft shows where the result would have. */
    private static Reply tried(Supplier<Reply> trial) {
        try {
            return trial.get();
        } catch (Refusal refusal) {
            String detail = refusal.problem()
                    .detail()
                    .replaceFirst(
                            "^(draft\\.((command|trigger|timer|rule|filter|filterSettings)\\.)?|filter\\.)",
                            "the form's field ");
            return Reply.fragment("page/alert")
                    .withStatus(refusal.problem().status())
                    .with("detail", Sentences.of(detail));
        }
    }
}
