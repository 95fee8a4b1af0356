package dev.hotsauce.dashboard.editor;

import static dev.hotsauce.dashboard.form.Field.longText;
import static dev.hotsauce.dashboard.form.Field.number;
import static dev.hotsauce.dashboard.form.Field.oneOf;
import static dev.hotsauce.dashboard.form.Field.option;
import static dev.hotsauce.dashboard.form.Field.text;
import static dev.hotsauce.dashboard.form.Field.toggle;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.module.Languages;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.form.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The settings of the channel itself, its people and its game. */
final class ChannelSections {
    static final Section STRINGS = new Section(
            "strings",
            "strings",
            Section.Shape.GIVEN_ITEMS,
            new Section.Words(
                    "Strings", "string", "Everything that the modules say, to put in your own words.", "", ""),
            "key",
            List.of(longText("text", "Text")
                    .help("Keep the marks such as @1@ of the standard text, which the module fills in.")),
            string -> Section.Summary.of(
                    string.path("text").asText(), string.path("overridden").asBoolean() ? "your own" : ""),
            (key, string) -> Map.of("strings", Map.of(key, string.path("text").asText())));

    static final Section GAME = form(
            "game",
            "game/settings",
            "Game settings",
            "How a round of hot potato runs. A phase that is under way keeps its end.",
            number("joinSeconds", "Time to join (seconds)"),
            number("cooldownSeconds", "Rest between rounds (seconds)"),
            number("minSeconds", "Shortest fuse (seconds)"),
            number("maxSeconds", "Longest fuse (seconds)"),
            number("timeoutSeconds", "The loser's timeout (seconds)"),
            number("baseReward", "Winner's points beside the pot"));

    static final List<Section> ALL = List.of(
            people(
                    "admins",
                    new Section.Words(
                            "Admins",
                            "admin",
                            "Admins can do all that moderators can, and change rules, modules, strings, the game and balances too.",
                            "Twitch login",
                            "Only the broadcaster can make someone an admin.")),
            people(
                    "regulars",
                    new Section.Words(
                            "Regulars",
                            "regular",
                            "Filters spare regulars unless told otherwise, and a command can be for them alone.",
                            "Twitch login",
                            "Add the viewers whom you trust with links. Moderators can also type !regulars add in chat.")),
            people(
                    "bots",
                    new Section.Words(
                            "Other bots",
                            "bot",
                            "A rule with the condition “Sender is no listed bot” ignores these accounts.",
                            "Twitch login",
                            "List the other bots in your chat, so that Hotsauce does not talk to them.")),
            new Section(
                    "modules",
                    "modules",
                    Section.Shape.GIVEN_ITEMS,
                    new Section.Words(
                            "Modules",
                            "module",
                            "A module that is off keeps its settings, and frees the names of its commands.",
                            "",
                            ""),
                    "name",
                    List.of(CommonFields.ENABLED),
                    module -> Section.Summary.of(
                            module.path("description").asText(),
                            module.path("locked").asBoolean() ? "always on" : "",
                            module.path("commands").isEmpty()
                                    ? ""
                                    : ChatText.shorten(String.join(", ", Trees.texts(module.path("commands"))), 60)),
                    (name, module) -> Map.of(
                            "modules", Map.of(name, module.path("enabled").asBoolean()))),
            STRINGS,
            GAME,
            form(
                    "points-settings",
                    "points-settings",
                    "Points settings",
                    "How the points command answers.",
                    toggle("answerInChat", "Answer in chat, since Twitch can drop a whisper", false),
                    toggle("answerDuringRounds", "Answer during a round too", false)),
            form(
                    "economy-settings",
                    "economy-settings",
                    "Economy",
                    "What viewers earn. It starts once the module economy is switched on under Modules, which also brings !give, !top and commands that cost points.",
                    number("chatPoints", "For chatting while live"),
                    number("chatIntervalSeconds", "At most every (seconds)"),
                    number("subPoints", "For a sub, or each gifted one")
                            .help("Tier 2 pays twice that, and tier 3 five times."),
                    number("bitPoints", "For each bit"),
                    number("raidPoints", "For a raid"),
                    number("raiderPoints", "And for each viewer in it")),
            form(
                    "settings",
                    "",
                    "Settings",
                    "How the bot behaves in this channel.",
                    text("prefix", "Command prefix"),
                    text("timeZone", "Time zone").help("Such as Europe/Oslo or America/Chicago."),
                    oneOf(
                            "language",
                            "The bot's language",
                            Languages.shipped().stream()
                                    .map(code -> option(
                                            code, code.equals("en") ? "English" : code.equals("es") ? "Español" : code))
                                    .toArray(Field.Option[]::new)),
                    Field.of(Field.Kind.HIDDEN, "botName", ""),
                    toggle("shadow", "Shadow mode: decide as usual, but send nothing", false),
                    toggle("enabled", "The bot reads and answers this channel", true)));

    private ChannelSections() {}

    private static Section people(String route, Section.Words words) {
        return new Section(
                route,
                route,
                Section.Shape.OWN_ITEMS,
                words,
                "login",
                List.of(),
                person -> Section.Summary.of(""),
                (login, nothing) -> Map.of(route, login.isBlank() ? List.of() : List.of(login)));
    }

    private static Section form(String page, String route, String title, String about, Field... fields) {
        return new Section(
                page,
                route,
                Section.Shape.ONE_FORM,
                new Section.Words(title, title.toLowerCase(Locale.ROOT), about, "", ""),
                "",
                List.of(fields),
                settings -> Section.Summary.of(""),
                (name, settings) -> Map.of());
    }
}
