package dev.hotsauce.trigger.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.dialect.Dialect;
import dev.hotsauce.trigger.dialect.Ranks;
import dev.hotsauce.trigger.dialect.Translation;
import dev.hotsauce.trigger.economy.Economy;
import dev.hotsauce.trigger.match.Phrase;
import dev.hotsauce.trigger.rule.Amount;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.StreamCondition;
import dev.hotsauce.trigger.setup.Parcel;
import dev.hotsauce.trigger.setup.Piece;
import dev.hotsauce.trigger.setup.Section;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.TimedMessage;
import dev.hotsauce.trigger.state.Counters;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** StreamElements' commands, timers and counters. */
final class StreamElements {
    static final String USERS = "users";

    private static final Map<String, String> TELLTALES =
            Map.of("commands", "reply", "timers", "chatLines", "counters", "counter", USERS, "username");

    private final ChannelSettings channel;
    private final Instant now;
    private final Parcel parcel = Parcel.foreign();
    private final Set<String> counters = new TreeSet<>();

    private StreamElements(ChannelSettings channel, Instant now) {
        this.channel = channel;
        this.now = now;
    }

    static Lists listsIn(List<JsonNode> answers) {
        return new Lists(answers.stream().map(StreamElements::withTimersMarked).toList(), "StreamElements", TELLTALES);
    }

    /** {@code valueOf} asks for a counter that the lists do not have. */
    static Parcel read(Lists lists, ChannelSettings channel, Instant now, Function<String, OptionalLong> valueOf) {
        StreamElements reader = new StreamElements(channel, now);
        Parcel parcel = reader.parcel;
        lists.readEach("commands", "command", parcel, reader::command);
        lists.readEach("timers", "name", parcel, reader::timer);
        lists.readEach("counters", "counter", parcel, entry -> {
            String name = Fields.counterName("name", entry.text("counter"), "!");
            reader.counters.remove(name);
            reader.counter(
                    name,
                    Amount.wholeNumber(entry.text("value"))
                            .orElseThrow(() -> new InvalidField("value", "is not a whole number")));
        });
        reader.counters.forEach(name ->
                valueOf.apply(name).ifPresent(value -> parcel.tryTo(name, () -> reader.counter(name, value))));
        return parcel;
    }

    /** Its timers come as a bare array, in which only their schedules tell them from commands. */
    private static JsonNode withTimersMarked(JsonNode answer) {
        boolean timers = answer.isArray()
                && !answer.isEmpty()
                && answer.valueStream().allMatch(entry -> entry.has("online") || entry.has("offline"));
        return timers ? JsonNodeFactory.instance.objectNode().set("timers", answer) : answer;
    }

    private void counter(String name, long value) {
        InvalidField.requireBetween("value", value, -Counters.LARGEST, Counters.LARGEST);
        parcel.add(new Piece(Section.COUNTERS, name, value));
    }

    private void command(Entry entry) {
        String name = Fields.commandName("name", entry.text("command"), "!");
        Translation text = Translation.of(Dialect.STREAMELEMENTS, name, entry.text("reply"));
        List<String> notes = new ArrayList<>(text.notes());
        String type = entry.has("type") ? entry.text("type") : "say";
        boolean mention = type.equalsIgnoreCase("mention");
        long cost = entry.number("cost", 0, LedgerOrder.LARGEST);
        if (cost > 0 && !Economy.isOn(channel)) {
            notes.add("It is free until the module economy is on.");
        }
        text.counters()
                .forEach(counter -> notes.add(
                        "It uses the counter " + counter + ", which starts at 0 unless its value comes too."));
        CustomCommand command = CustomCommand.BLANK
                .with(Map.of(
                        "response", (mention ? "@$(user), " : "") + text.text(),
                        "level", Drafts.onALadder(entry.text("accessLevel"), notes),
                        "aliases", entry.texts("aliases"),
                        "cooldownSeconds", entry.part("cooldown").seconds("global", 0),
                        "userCooldownSeconds", entry.part("cooldown").seconds("user", 0),
                        "answerAs", Ranks.answerOf(mention ? "say" : type),
                        "cost", cost,
                        "hidden", entry.flag("hidden", false)))
                .with(Drafts.timesOf(
                        entry.flag("enabled", true) && isDue(entry, notes),
                        entry.flag("enabledOnline", true),
                        entry.flag("enabledOffline", true)));
        parcel.add(Drafts.command(name, command, channel), notes, 0);
        counters.addAll(text.counters());
        List<Phrase> phrases = Stream.concat(
                        entry.texts("keywords").stream()
                                .map(word -> new Phrase(word, Phrase.Match.CONTAINS, true, false)),
                        Stream.of(entry.text("regex"))
                                .filter(regex -> !regex.isEmpty())
                                .map(regex -> new Phrase(regex, Phrase.Match.REGEX, false, true)))
                .toList();
        if (!phrases.isEmpty()) {
            parcel.tryTo(
                    "keywords of " + name,
                    () -> parcel.add(
                            Drafts.trigger(name, phrases, command),
                            List.of("It answers the keywords of the command " + name + "."),
                            0));
        }
    }

    /** A command here has neither dates nor words that the title must have, so one that is held back by them comes disabled. */
    private boolean isDue(Entry entry, List<String> notes) {
        if (!entry.texts("titleKeywords").isEmpty()) {
            notes.add("It is disabled, since it ran only under certain titles. A rule can ask for those.");
            return false;
        }
        Optional<Instant> start = moment(entry, "startsAt");
        Optional<Instant> end = moment(entry, "expiresAt");
        if (start.filter(now::isBefore).isPresent() || end.filter(now::isAfter).isPresent()) {
            notes.add("It is disabled, since today is outside its dates.");
            return false;
        }
        end.ifPresent(last -> notes.add("It does not expire by itself at " + last + "."));
        return true;
    }

    private static Optional<Instant> moment(Entry entry, String field) {
        try {
            return Optional.of(entry.text(field))
                    .filter(text -> !text.isEmpty() && !text.startsWith("0001"))
                    .map(Instant::parse);
        } catch (DateTimeException unreadable) {
            throw new InvalidField(field, "is not a time");
        }
    }

    /** One that runs at different paces online and offline becomes two. */
    private void timer(Entry entry) {
        List<String> written =
                entry.texts("messages").isEmpty() ? List.of(entry.text("message")) : entry.texts("messages");
        List<Translation> texts = written.stream()
                .map(text -> Translation.of(Dialect.STREAMELEMENTS, "", text))
                .toList();
        texts.forEach(text -> counters.addAll(text.counters()));
        boolean online = entry.part("online").flag("enabled", false);
        boolean offline = entry.part("offline").flag("enabled", false);
        int onlineMinutes = entry.part("online").seconds("interval", 15);
        int offlineMinutes = entry.part("offline").seconds("interval", 15);
        boolean enabled = entry.flag("enabled", true) && (online || offline);
        int lines = (int) entry.number("chatLines", 2, 1_000_000);
        BiFunction<StreamCondition, Integer, TimedMessage> timer = (stream, minutes) ->
                new TimedMessage(texts.stream().map(Translation::text).toList(), minutes * 60, lines, stream, enabled);
        List<String> notes =
                texts.stream().flatMap(text -> text.notes().stream()).toList();
        String name = entry.text("name");
        if (offline && (!online || onlineMinutes == offlineMinutes)) {
            parcel.add(
                    Drafts.timer(
                            name,
                            timer.apply(online ? StreamCondition.ALWAYS : StreamCondition.OFFLINE, offlineMinutes)),
                    notes,
                    0);
            return;
        }
        parcel.add(Drafts.timer(name, timer.apply(StreamCondition.ONLINE, onlineMinutes)), notes, 0);
        if (offline) {
            parcel.add(
                    Drafts.timer(name + " (offline)", timer.apply(StreamCondition.OFFLINE, offlineMinutes)), notes, 0);
        }
    }
}
