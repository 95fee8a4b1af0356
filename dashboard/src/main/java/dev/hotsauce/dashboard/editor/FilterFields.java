package dev.hotsauce.dashboard.editor;

import static dev.hotsauce.dashboard.form.Field.lines;
import static dev.hotsauce.dashboard.form.Field.number;
import static dev.hotsauce.dashboard.form.Field.oneOf;
import static dev.hotsauce.dashboard.form.Field.option;
import static dev.hotsauce.dashboard.form.Field.rows;
import static dev.hotsauce.dashboard.form.Field.toggle;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.dashboard.page.Sentences;
import java.util.List;

/** The form of a filter. */
final class FilterFields {
    static final List<Field> ALL = List.of(
            oneOf(
                    "kind",
                    "It looks for",
                    option(
                            "phrases",
                            "Words and phrases",
                            lines("words", "Words")
                                    .evenIfEmpty()
                                    .help(
                                            "One on each line. They are found as whole words, in any case and through disguises, and * is any letters."),
                            CommonFields.PHRASES),
                    option(
                            "links",
                            "Links",
                            toggle("onlyAllowed", "Punish every link that is not allowed", true),
                            lines("allow", "Allowed hosts").help("One on each line. Each covers its subdomains."),
                            lines("block", "Blocked hosts")),
                    option(
                            "caps",
                            "Shouting",
                            share("capitals", 55),
                            number("minLength", "In a line of at least (letters)")
                                    .initially(15)),
                    option(
                            "emotes",
                            "Emotes",
                            number("max", "Most emotes in a line").help("Empty means no limit."),
                            lines("emotes", "Emotes that may not be a whole line")
                                    .evenIfEmpty()),
                    option(
                            "symbols",
                            "Symbols",
                            share("symbols", 60),
                            number("minLength", "In a line of at least (characters)")
                                    .initially(20)),
                    option(
                            "length",
                            "Long lines",
                            number("max", "Most characters").initially(300)),
                    option(
                            "repeats",
                            "Repeats",
                            number("max", "Most copies of a line").initially(3),
                            number("withinSeconds", "Within (seconds)").initially(30))),
            CommonFields.exempt().initially(List.of("regular")),
            rows(
                            "strikes",
                            "Strike",
                            oneOf(
                                    "action",
                                    "Penalty",
                                    option(
                                            "timeout",
                                            "Time out",
                                            number("seconds", "Seconds").initially(600)),
                                    option("warn", "Only warn"),
                                    option("delete", "Delete the line"),
                                    option("ban", "Ban")),
                            toggle("warn", "Warn in chat", false))
                    .help(
                            "The penalty for each strike. The last repeats. With none, it is a warning, then 10 minutes, then 8 hours."),
            number("timeoutSeconds", "Or always this timeout (seconds)").help("If given, it replaces the strikes."),
            toggle("logOnly", "Only log its hits, and punish nobody", false),
            CommonFields.ENABLED);

    private FilterFields() {}

    static String inWords(JsonNode filter) {
        return switch (filter.path("kind").asText()) {
            case "phrases" ->
                Sentences.count(
                        (long) filter.path("words").size()
                                + filter.path("phrases").size(),
                        "banned phrase");
            case "links" ->
                Sentences.count(filter.path("allow").size(), "host") + " allowed, "
                        + filter.path("block").size() + " blocked";
            case "caps" -> "Lines with " + filter.path("percent").asInt() + "% capitals or more";
            case "symbols" -> "Lines with " + filter.path("percent").asInt() + "% symbols or more";
            case "length" -> "Lines of over " + filter.path("max").asInt() + " characters";
            case "repeats" ->
                "The same line more than " + filter.path("max").asInt() + " times in "
                        + Sentences.span(filter.path("withinSeconds").asInt());
            default ->
                filter.has("max")
                        ? "Lines with over "
                                + Sentences.count(filter.path("max").asInt(), "emote")
                        : "Lines that are just a listed emote";
        };
    }

    private static Field share(String things, int percent) {
        return number("percent", "Share of " + things + " (%)").initially(percent);
    }
}
