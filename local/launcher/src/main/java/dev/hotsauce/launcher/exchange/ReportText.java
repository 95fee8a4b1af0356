package dev.hotsauce.launcher.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An import's report, for a terminal. No text of the file's can move the cursor. */
final class ReportText {
    private ReportText() {}

    static String changes(JsonNode report) {
        StringBuilder text = new StringBuilder();
        for (JsonNode change : report.path("changes")) {
            String mark = switch (change.path("change").asText()) {
                case "added" -> "+";
                case "removed" -> "-";
                case "changed" -> "~";
                default -> "=";
            };
            line(
                    text,
                    mark + " ",
                    change.path("kind").asText() + " " + change.path("name").asText());
            List<String> before = change.path("before").asText().lines().toList();
            List<String> after = change.path("after").asText().lines().toList();
            onlyIn(before, after).forEach(each -> line(text, "    - ", each));
            onlyIn(after, before).forEach(each -> line(text, "    + ", each));
            change.path("notes").forEach(note -> line(text, "    Note: ", note.asText()));
        }
        report.path("skipped")
                .forEach(skip -> line(
                        text,
                        "! ",
                        skip.path("name").asText() + " is skipped: "
                                + skip.path("reason").asText()));
        return text.toString();
    }

    static String summary(JsonNode report) {
        return "%d %s, of which %d %s here already. %d skipped."
                .formatted(
                        report.path("imported").asInt(),
                        report.path("preview").asBoolean() ? "can be imported" : "imported",
                        report.path("unchanged").asInt(),
                        report.path("unchanged").asInt() == 1 ? "was" : "were",
                        report.path("skipped").size());
    }

    private static Stream<String> onlyIn(List<String> lines, List<String> others) {
        Set<String> shared = Set.copyOf(others);
        return lines.stream().filter(line -> !shared.contains(line));
    }

    private static void line(StringBuilder text, String opening, String content) {
        text.append(opening)
                .append(content.replaceAll("\\p{Cc}", " ").stripTrailing())
                .append('\n');
    }
}
