package dev.hotsauce.trigger.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.trigger.dialect.Dialect;
import dev.hotsauce.trigger.dialect.Ranks;
import dev.hotsauce.trigger.dialect.Translation;
import dev.hotsauce.trigger.match.Phrase;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.StreamCondition;
import dev.hotsauce.trigger.setup.Parcel;
import dev.hotsauce.trigger.setup.Piece;
import dev.hotsauce.trigger.setup.Section;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.TimedMessage;
import dev.hotsauce.trigger.state.Counters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nightbot's commands, timers and regulars. */
final class Nightbot {
    private static final Map<String, String> TELLTALES =
            Map.of("commands", "userLevel", "timers", "interval", "filters", "_type", "regulars", "displayName");
    private static final int USUAL_COOLDOWN = 30;
    private static final Pattern CRON = Pattern.compile("(?<minutes>\\S+) (?<hours>\\*|\\*/\\d\\d?) \\* \\* \\*");

    private record Draft(String name, CustomCommand command, List<String> notes, long count) {}

    private final ChannelSettings channel;
    private final Parcel parcel = Parcel.foreign();
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<String, Integer> placesByName = new HashMap<>();

    private Nightbot(ChannelSettings channel) {
        this.channel = channel;
    }

    static Parcel read(List<JsonNode> answers, ChannelSettings channel) {
        Nightbot reader = new Nightbot(channel);
        Parcel parcel = reader.parcel;
        Lists lists = new Lists(answers, "Nightbot", TELLTALES);
        lists.readEach("commands", "name", parcel, reader::command);
        lists.named("commands").stream()
                .filter(entry -> !entry.text("alias").isEmpty())
                .forEach(entry -> parcel.tryTo(entry.text("name"), () -> reader.alias(entry)));
        reader.drafts.forEach(draft -> parcel.tryTo(draft.name(), () -> reader.add(draft)));
        lists.readEach("timers", "name", parcel, reader::timer);
        lists.readEach("filters", "_type", parcel, entry -> NightbotFilters.read(entry, parcel));
        lists.readEach("regulars", "name", parcel, reader::regular);
        return parcel;
    }

    private void command(Entry entry) {
        if (entry.text("alias").isEmpty()) {
            Translation text = Translation.of(Dialect.NIGHTBOT, "", entry.text("message"));
            draft(entry, text.text(), text.notes());
        }
    }

    private void draft(Entry entry, String response, List<String> notesSoFar) {
        List<String> notes = new ArrayList<>(notesSoFar);
        CustomCommand command = CustomCommand.BLANK.with(Map.of(
                "response", response,
                "level", Drafts.onALadder(entry.text("userLevel"), notes),
                "cooldownSeconds", entry.seconds("coolDown", USUAL_COOLDOWN)));
        String name = Fields.name("name", entry.text("name"));
        long count = entry.number("count", 0, Counters.LARGEST);
        placesByName.putIfAbsent(CommandLine.fold(name), drafts.size());
        drafts.add(new Draft(name, command, notes, count));
    }

    /** It calls another command, with its message as the arguments. If that changes nothing, it is just another name. */
    private void alias(Entry entry) {
        Integer place = placesByName.get(CommandLine.fold(entry.text("alias")));
        if (place == null) {
            throw new InvalidField(
                    "alias",
                    "calls " + InvalidField.quote(entry.text("alias"))
                            + ", which is not among the commands imported. If it keeps a score, use $(add name) and $(counter name)");
        }
        Draft target = drafts.get(place);
        String name = entry.text("name");
        String response = target.command().response();
        String arguments = entry.text("message");
        boolean sameAnswer = arguments.equalsIgnoreCase("$(query)") || !Drafts.readsArguments(response);
        if (sameAnswer
                && Ranks.named(entry.text("userLevel")) == target.command().level()
                && name.startsWith("!")
                && target.name().startsWith("!")) {
            List<String> aliases = Stream.concat(target.command().aliases().stream(), Stream.of(name))
                    .toList();
            drafts.set(
                    place,
                    new Draft(
                            target.name(),
                            target.command().with(Map.of("aliases", Fields.aliases(aliases, "!"))),
                            target.notes(),
                            target.count()));
            return;
        }
        if (target.command().level() != Audience.VIEWER
                && Ranks.named(entry.text("userLevel"))
                                .compareTo(target.command().level())
                        < 0) {
            throw new InvalidField("alias", "would open " + InvalidField.quote(target.name()) + " to a lower level");
        }
        if (!sameAnswer) {
            if (!arguments.matches("[^,|()$\\\\]*") || Drafts.readsArguments(response.replace("$(query)", ""))) {
                throw new InvalidField(
                        "alias",
                        "gives " + InvalidField.quote(target.name())
                                + " arguments that cannot be written into its text");
            }
            response = response.replace("$(query)", arguments);
        }
        draft(entry, response, List.of("It is a copy of " + target.name() + ", and does not follow changes to that."));
    }

    /** A name holds its prefix. Without one, it is a word that starts a line. */
    private void add(Draft draft) {
        String name = draft.name();
        List<String> notes = new ArrayList<>(draft.notes());
        int first = name.codePointAt(0);
        if (Character.isLetterOrDigit(first)) {
            notes.add("It has no prefix, so it is a phrase trigger.");
            parcel.add(
                    Drafts.trigger(
                            name, List.of(new Phrase(name, Phrase.Match.STARTS_WITH, true, false)), draft.command()),
                    notes,
                    draft.count());
        } else {
            CustomCommand command =
                    first == '!' ? draft.command() : draft.command().with(Map.of("prefix", Character.toString(first)));
            parcel.add(Drafts.command(name, command, channel), notes, draft.count());
        }
    }

    private void timer(Entry entry) {
        if (!entry.text("alias").isEmpty()) {
            throw new InvalidField("alias", "runs a command, which a timer here cannot. Give it the command's text");
        }
        Translation text = Translation.of(Dialect.NIGHTBOT, "", entry.text("message"));
        TimedMessage timer = new TimedMessage(
                List.of(text.text()),
                secondsBetween(entry.text("interval")),
                (int) entry.number("lines", 2, 1_000_000),
                StreamCondition.ALWAYS,
                entry.flag("enabled", true));
        parcel.add(Drafts.timer(entry.text("name"), timer), text.notes(), 0);
    }

    /** Only a schedule that comes round evenly is an interval. */
    private static int secondsBetween(String cron) {
        Matcher fields = CRON.matcher(cron);
        if (fields.matches()) {
            String minutes = fields.group("minutes");
            boolean hourly = fields.group("hours").equals("*");
            if (minutes.matches("\\d\\d?")) {
                return 3_600
                        * (hourly ? 1 : Integer.parseInt(fields.group("hours").substring(2)));
            }
            if (hourly && minutes.matches("(\\*|\\d\\d?(-59)?)/\\d{1,3}")) {
                return 60 * Integer.parseInt(minutes.substring(minutes.indexOf('/') + 1));
            }
            if (hourly && minutes.matches("\\d\\d?(,\\d\\d?){1,59}")) {
                int[] marks = Stream.of(minutes.split(","))
                        .mapToInt(Integer::parseInt)
                        .sorted()
                        .toArray();
                if (IntStream.range(0, marks.length).allMatch(i -> (marks[i] - marks[0]) * marks.length == i * 60)) {
                    return 3_600 / marks.length;
                }
            }
        }
        throw new InvalidField(
                "interval", InvalidField.quote(cron) + " does not come round evenly, as */15 * * * * does");
    }

    private void regular(Entry entry) {
        if (entry.has("provider") && !entry.text("provider").equalsIgnoreCase("twitch")) {
            throw new InvalidField("provider", "is not Twitch");
        }
        String id = entry.text("providerId");
        parcel.add(new Piece(
                Section.REGULARS,
                TwitchLookup.loginIn(channel.id(), entry.text("name")),
                id.matches("\\d{1,18}") && !channel.bridged() ? id : ""));
    }
}
