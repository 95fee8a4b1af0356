package dev.hotsauce.dashboard.editor;

import static dev.hotsauce.dashboard.form.Field.group;
import static dev.hotsauce.dashboard.form.Field.lines;
import static dev.hotsauce.dashboard.form.Field.longText;
import static dev.hotsauce.dashboard.form.Field.number;
import static dev.hotsauce.dashboard.form.Field.oneOf;
import static dev.hotsauce.dashboard.form.Field.option;
import static dev.hotsauce.dashboard.form.Field.rows;
import static dev.hotsauce.dashboard.form.Field.text;
import static dev.hotsauce.dashboard.form.Field.toggle;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.dashboard.form.Field;
import java.util.List;
import java.util.stream.Collectors;

/** The form of a rule. A system test holds it against the API's description, so that it lacks no kind and no field. */
public final class RuleFields {
    private static final Field INTERVAL =
            number("intervalSeconds", "Every (seconds)").initially(300);
    private static final Field AT_ONCE = toggle("startImmediately", "Tick at once too", false);
    private static final Field ALIGNED = toggle("alignToMinute", "On the whole minute", false);
    private static final Field CEL = Field.of(Field.Kind.CODE, "cel", "Expression (CEL)")
            .help("Such as: stream.viewers > 100 && clock.weekday == 5");
    private static final Field TEXT = longText("text", "Text");
    private static final Field USER = text("user", "Viewer").help("Empty means whoever set the rule off.");
    private static final Field REASON = text("reason", "Reason");
    private static final Field OTHERWISE = text("otherwise", "If Twitch refuses, say");
    private static final Field CASE = toggle("caseSensitive", "Case-sensitive", false);

    private static final Field EVENT = oneOf(
            "type",
            "Event",
            option("chat.message", "A line of chat"),
            option("channel.cheer", "A cheer"),
            option("channel.sub", "A sub or resub"),
            option("channel.gift", "Gifted subs"),
            option("channel.raid", "A raid"),
            option("chat.whisper", "A whisper to the bot"),
            option("stream.online", "The stream starts"),
            option("stream.offline", "The stream ends"),
            option("game.ended", "A round of hot potato ends"),
            option("timer", "A timer", INTERVAL, AT_ONCE, ALIGNED),
            option("combined", "A timer with a condition", INTERVAL, AT_ONCE, ALIGNED, CEL),
            option("condition", "A condition holds", INTERVAL, CEL, toggle("once", "Only when it turns true", false)),
            option(
                    "threshold",
                    "A number crosses a threshold",
                    INTERVAL,
                    text("metric", "Number").initially("viewers").help("viewers, or counter: and a counter's name"),
                    Field.of(Field.Kind.NUMBER_LINES, "thresholds", "Thresholds")
                            .help("One on each line."),
                    oneOf(
                            "direction",
                            "Direction",
                            option("rising", "Rising"),
                            option("falling", "Falling"),
                            option("both", "Both")),
                    number("hysteresis", "Hysteresis")
                            .initially(0)
                            .help("At 0.1 it fires again only after going back by a tenth.")),
            option("query", "A query finds rows", INTERVAL, Field.of(Field.Kind.CODE, "sql", "SQL"), CEL)
                    .from(Level.OPERATOR),
            option("active_trigger.execute", "Any timed or watching rule fires"));

    private static final Field CONDITION = oneOf(
            "type",
            "Condition",
            option("keyword", "Has a keyword", lines("keywords", "Keywords"), CASE),
            option(
                    "command",
                    "Is a command",
                    text("name", "Command"),
                    lines("aliases", "Aliases"),
                    text("prefix", "Prefix of its own"),
                    CASE),
            option("phrase", "Has a phrase", CommonFields.PHRASES.initially(1)),
            option("regex", "Matches a RegEx", text("pattern", "Pattern"), toggle("ignoreCase", "Ignore case", false)),
            option(
                    "user",
                    "Is from certain users",
                    lines("users", "Logins"),
                    oneOf("mode", "They are", option("allow", "The only ones"), option("deny", "Left out"))),
            option("level", "Sender has a level", CommonFields.audience()),
            option(
                    "roles",
                    "Sender has a role",
                    CommonFields.roles("allow", "Only for"),
                    CommonFields.roles("deny", "Never for")),
            option("moderator", "Sender is a moderator"),
            option(
                    "subscriber",
                    "Sender is a subscriber",
                    number("minMonths", "For at least (months)").initially(0)),
            option("vip", "Sender is a VIP"),
            option("regular", "Sender is a regular"),
            option("notBot", "Sender is no listed bot"),
            option("bits", "Cheers bits", number("min", "At least").initially(100)),
            option("stream", "The stream is on or off", CommonFields.stream("state")),
            option(
                    "hours",
                    "Is within hours",
                    number("from", "From (hour)").initially(18),
                    number("until", "Until (hour)").initially(23),
                    text("timeZone", "Time zone").help("Empty means the channel's.")),
            option(
                    "chatLines",
                    "Chat has been busy",
                    number("min", "Lines since it last fired").initially(5)),
            option(
                    "cooldown",
                    "Is not cooling down",
                    number("seconds", "Seconds").initially(30),
                    toggle("perUser", "For each viewer", true),
                    text("notice", "Meanwhile, say")),
            option("cost", "Sender pays points", number("points", "Points").initially(50)),
            option("expression", "An expression is true", CEL),
            option("custom", "A condition in Java holds", text("name", "Its name")));

    private static final Field STEP = oneOf(
            "type",
            "Step",
            option("say", "Say", TEXT, lines("texts", "Or these, one each time")),
            option("reply", "Reply in a thread", TEXT),
            option("whisper", "Whisper", TEXT, USER, OTHERWISE),
            option(
                    "wait",
                    "Wait",
                    number("seconds", "Seconds").initially(5),
                    toggle("howeverLate", "Go on even after an outage", false)),
            option(
                    "counter",
                    "Change a counter",
                    text("name", "Counter"),
                    number("add", "Add").help("1 unless given."),
                    number("set", "Or set it to")),
            option(
                    "award",
                    "Award points",
                    number("points", "Points").initially(50),
                    USER,
                    text("otherwise", "If that fails, say")),
            option("delete", "Delete the line", OTHERWISE),
            option("timeout", "Time out", USER, number("seconds", "Seconds").initially(60), REASON, OTHERWISE),
            option("ban", "Ban", USER, REASON, OTHERWISE),
            option("unban", "Unban", USER, OTHERWISE),
            option("clip", "Make a clip", OTHERWISE),
            option(
                    "commercial",
                    "Run a commercial",
                    number("seconds", "Seconds").initially(30),
                    OTHERWISE),
            option("title", "Set the title", TEXT, OTHERWISE),
            option("category", "Set the category", TEXT, OTHERWISE),
            option("log", "Write to the log", TEXT));

    public static final List<Field> ALL = List.of(
            group("on", "On", EVENT),
            rows("when", "Condition", CONDITION).help("All must pass."),
            rows("do", "Step", STEP).initially(1).help("They run in order, and their texts can hold variables."),
            CommonFields.ENABLED);

    private RuleFields() {}

    static String inWords(JsonNode rule) {
        return labelOf(EVENT, rule.path("on")) + " → "
                + rule.path("do")
                        .valueStream()
                        .map(step -> labelOf(STEP, step)
                                + (step.hasNonNull("text")
                                        ? " “" + step.path("text").asText() + "”"
                                        : ""))
                        .collect(Collectors.joining(", "));
    }

    private static String labelOf(Field choice, JsonNode chosen) {
        String type = chosen.path("type").asText();
        return choice.options().stream()
                .filter(option -> option.value().equals(type))
                .map(Field.Option::label)
                .findAny()
                .orElse(type);
    }
}
