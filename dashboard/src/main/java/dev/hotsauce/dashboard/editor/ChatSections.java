package dev.hotsauce.dashboard.editor;

import static dev.hotsauce.dashboard.form.Field.lines;
import static dev.hotsauce.dashboard.form.Field.longText;
import static dev.hotsauce.dashboard.form.Field.number;
import static dev.hotsauce.dashboard.form.Field.oneOf;
import static dev.hotsauce.dashboard.form.Field.option;
import static dev.hotsauce.dashboard.form.Field.text;
import static dev.hotsauce.dashboard.form.Field.toggle;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.dashboard.page.Sentences;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The settings that decide what the bot does with a line of chat. */
final class ChatSections {
    static final Section FILTERS = items(
            "filters",
            "filter",
            new Section.Words(
                    "Filters",
                    "filter",
                    "Filters judge each line before anything else does. Try one on recent chat before you let it act.",
                    "Name",
                    "Begin with a filter for links, or one for words that you never want to see."),
            FilterFields.ALL,
            filter -> Section.Summary.of(
                    FilterFields.inWords(filter),
                    filter.path("kind").asText(),
                    filter.path("logOnly").asBoolean() ? "only logs" : ""));

    static final List<Section> ALL = List.of(
            items(
                    "commands",
                    "command",
                    new Section.Words(
                            "Commands",
                            "command",
                            "A command answers when a viewer types its name after the prefix.",
                            "Name, without the prefix",
                            "Try “discord” with your invite link, or “hug” with “$(user) hugs $(touser)!”. Moderators can also type !addcom in chat, or import from another bot."),
                    List.of(
                            longText("response", "Response").help(CommonFields.VARIABLES),
                            CommonFields.audience(),
                            oneOf(
                                    "answerAs",
                                    "Answer with",
                                    option("message", "A line in chat"),
                                    option("reply", "A reply in a thread"),
                                    option("whisper", "A whisper")),
                            CommonFields.COOLDOWN,
                            CommonFields.USER_COOLDOWN,
                            text("cooldownNotice", "During a cooldown, say")
                                    .help("{remaining} is the seconds left. Empty means silence."),
                            CommonFields.stream("stream"),
                            number("cost", "Cost (points)")
                                    .initially(0)
                                    .help("Charged while the module economy is on."),
                            lines("aliases", "Aliases"),
                            text("prefix", "Prefix of its own").help("Empty means the channel's."),
                            toggle("hidden", "Leave it out of !help and the public list", false),
                            CommonFields.ENABLED),
                    command -> Section.Summary.of(
                            command.path("response").asText(),
                            unless("viewer", command.path("level")),
                            cooldownOf(command),
                            command.path("cost").asLong() == 0
                                    ? ""
                                    : Sentences.count(command.path("cost").asLong(), "point"),
                            unless("always", command.path("stream")),
                            aliasesOf(command))),
            new Section(
                    "built-ins",
                    "built-ins",
                    Section.Shape.GIVEN_ITEMS,
                    new Section.Words(
                            "Built-in commands",
                            "built-in command",
                            "The commands that the modules bring. Rename one, change who may use it, or switch it off.",
                            "",
                            ""),
                    "id",
                    List.of(
                            text("name", "Name"),
                            CommonFields.level(),
                            lines("aliases", "Aliases").evenIfEmpty(),
                            CommonFields.ENABLED),
                    command -> Section.Summary.of(
                            command.path("description").asText(),
                            command.path("id").asText().replaceFirst("\\..*", ""),
                            unless("viewer", command.path("level")),
                            aliasesOf(command),
                            command.path("locked").asBoolean() ? "locked" : ""),
                    (id, choice) -> Map.of("builtIns", Map.of(id, choice))),
            items(
                    "triggers",
                    "trigger",
                    new Section.Words(
                            "Phrase triggers",
                            "trigger",
                            "A trigger answers a line that has one of its phrases. At most one answers a line, the most specific first, and none answers a command.",
                            "Name",
                            "Try the phrase “what game” with the response “It's $(game), {user}!”."),
                    List.of(
                            CommonFields.PHRASES.initially(1),
                            longText("response", "Response")
                                    .help(
                                            "It can hold {user}, {login}, {channel}, {message}, {bits} and every $(variable). To punish a phrase, use a filter."),
                            CommonFields.COOLDOWN,
                            CommonFields.USER_COOLDOWN,
                            CommonFields.stream("stream"),
                            number("minBits", "Least bits cheered").initially(0),
                            CommonFields.roles("allowRoles", "Only for").help("None ticked means everyone."),
                            CommonFields.roles("denyRoles", "Never for"),
                            CommonFields.ENABLED),
                    trigger -> Section.Summary.of(
                            trigger.path("phrases")
                                            .valueStream()
                                            .limit(5)
                                            .map(phrase ->
                                                    "“" + phrase.path("text").asText() + "”")
                                            .collect(Collectors.joining(", "))
                                    + " → " + trigger.path("response").asText(),
                            cooldownOf(trigger),
                            unless("always", trigger.path("stream")))),
            items(
                    "timers",
                    "timer",
                    new Section.Words(
                            "Timers",
                            "timer",
                            "A timer says the next of its messages at each interval, if chat has been talking.",
                            "Name",
                            "Try one that reminds viewers of your socials every 15 minutes."),
                    List.of(
                            lines("messages", "Messages")
                                    .help("One on each line, said in turn. They can hold variables."),
                            number("intervalSeconds", "Every (seconds)").initially(900),
                            number("minChatLines", "After at least (lines of chat)")
                                    .initially(2),
                            CommonFields.stream("stream").initially("online"),
                            CommonFields.ENABLED),
                    timer -> Section.Summary.of(
                            String.join(" · ", Trees.texts(timer.path("messages"))),
                            "every "
                                    + Sentences.span(
                                            timer.path("intervalSeconds").asLong()),
                            unless("always", timer.path("stream")))),
            items(
                    "rules",
                    "rule",
                    new Section.Words(
                            "Rules",
                            "rule",
                            "On an event, when every condition passes, a rule runs its steps.",
                            "Name",
                            "Try one that thanks each raider: on a raid, say “Welcome, $(user) and $(event viewers) friends!”."),
                    RuleFields.ALL,
                    rule -> Section.Summary.of(
                            RuleFields.inWords(rule),
                            rule.path("when").isEmpty()
                                    ? ""
                                    : Sentences.count(rule.path("when").size(), "condition"))),
            new Section(
                    "counters",
                    "counters",
                    Section.Shape.OWN_ITEMS,
                    new Section.Words(
                            "Counters",
                            "counter",
                            "A counter is a number that chat and rules can show and change.",
                            "Name",
                            "Try “deaths”, and put $(counter deaths) in a command."),
                    "name",
                    List.of(number("value", "Value").initially(0)),
                    counter -> Section.Summary.of(counter.path("value").asText()),
                    (name, counter) -> Map.of()),
            FILTERS,
            new Section(
                    "filter-settings",
                    "filter-settings",
                    Section.Shape.ONE_FORM,
                    new Section.Words("Exemptions", "exemptions", "What holds for every filter.", "", ""),
                    "",
                    List.of(
                            CommonFields.exempt(),
                            lines("emotes", "Emotes from browser extensions")
                                    .evenIfEmpty()
                                    .help(
                                            "One on each line. Twitch does not mark them, and they should not count as shouting.")),
                    settings -> Section.Summary.of(""),
                    (name, settings) -> Map.of("filterSettings", settings)));

    private ChatSections() {}

    private static Section items(
            String route,
            String draftField,
            Section.Words words,
            List<Field> fields,
            Function<JsonNode, Section.Summary> summary) {
        return new Section(
                route,
                route,
                Section.Shape.OWN_ITEMS,
                words,
                "name",
                fields,
                summary,
                (name, item) -> Map.of("name", name.isBlank() ? "draft" : name, draftField, item));
    }

    private static String unless(String usual, JsonNode value) {
        return value.asText().equals(usual) ? "" : value.asText();
    }

    private static String cooldownOf(JsonNode item) {
        long longest = Math.max(
                item.path("cooldownSeconds").asLong(),
                item.path("userCooldownSeconds").asLong());
        return longest == 0 ? "" : "cooldown " + Sentences.span(longest);
    }

    private static String aliasesOf(JsonNode command) {
        return command.path("aliases").isEmpty()
                ? ""
                : "also " + ChatText.shorten(String.join(", ", Trees.texts(command.path("aliases"))), 40);
    }
}
