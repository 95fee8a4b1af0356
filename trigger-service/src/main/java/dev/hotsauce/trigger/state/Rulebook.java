package dev.hotsauce.trigger.state;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.trigger.match.LineText;
import dev.hotsauce.trigger.match.Needle;
import dev.hotsauce.trigger.match.PhraseIndex;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Heard;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.Item;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A channel's stored rules, and the indexes that spare a line from meeting them all. An edit has them built anew. */
public final class Rulebook {
    private static final Comparator<Rule> BY_NAME =
            Comparator.comparing(rule -> rule.key().name());

    /** A rule whose command a line begins with. */
    public record Named(Rule rule, CommandLine line, int words) {}

    /** Commands with no prefix of their own are under the empty one. */
    private record Index(
            Map<String, Map<String, List<Slot>>> commandsByPrefix,
            Map<Rule.PhraseList, Slot> owners,
            PhraseIndex<Rule.PhraseList> phrases,
            Map<Class<?>, List<Rule>> listeners,
            Map<Class<?>, List<Rule>> listenersWithoutPhrases) {}

    private final Map<RuleKey, Slot> entries = new HashMap<>();
    private Map<RuleKey, Rule> ofPacks = Map.of();
    private @Nullable Index index;

    public void put(Item item, Rule rule) {
        entries.put(rule.key(), new Slot(rule, item.definition()));
        index = null;
    }

    public void remove(RuleKey key) {
        entries.remove(key);
        index = null;
    }

    public Optional<Rule> rule(RuleKey key) {
        return Optional.ofNullable(entries.get(key)).map(Slot::rule).or(() -> Optional.ofNullable(ofPacks.get(key)));
    }

    public Stream<Rule> all() {
        return slots().map(Slot::glance);
    }

    public Stream<RuleKey> keys() {
        return slots().map(slot -> slot.key);
    }

    /** Returns whether they differ from those that it had. */
    public boolean usePacks(List<Rule> rules) {
        Map<RuleKey, Rule> current = rules.stream().collect(Collectors.toMap(Rule::key, rule -> rule));
        if (current.equals(ofPacks)) {
            return false;
        }
        ofPacks = current;
        index = null;
        return true;
    }

    public Optional<CustomCommand> customCommand(String name) {
        return Optional.ofNullable(entries.get(new RuleKey(Kind.COMMAND, name)))
                .map(entry -> (CustomCommand) entry.definition());
    }

    /** The channel's prefix, and those that its commands bring. */
    public List<String> prefixes(ChannelSettings channel) {
        Set<String> own = index().commandsByPrefix().keySet();
        return Stream.concat(Stream.of(channel.prefix()), own.stream().filter(prefix -> !prefix.isEmpty()))
                .toList();
    }

    public boolean startsWithAPrefix(String text, ChannelSettings channel) {
        for (String own : index().commandsByPrefix().keySet()) {
            if (!own.isEmpty() && text.startsWith(own)) {
                return true;
            }
        }
        return text.startsWith(channel.prefix());
    }

    public List<Named> commandsIn(String text, String channelPrefix) {
        List<Named> found = new ArrayList<>();
        index().commandsByPrefix()
                .forEach((prefix, byName) -> CommandLine.parse(text, prefix.isEmpty() ? channelPrefix : prefix)
                        .ifPresent(line -> {
                            for (int words = Math.min(line.words().size(), Fields.MOST_NAME_WORDS);
                                    words > 0;
                                    words--) {
                                for (Slot slot : byName.getOrDefault(line.name(words), List.of())) {
                                    Rule rule = slot.rule();
                                    if (isSpeltRight(rule, line, words)
                                            && found.stream()
                                                    .noneMatch(longer ->
                                                            longer.rule().key().equals(rule.key()))) {
                                        found.add(new Named(rule, line, words));
                                    }
                                }
                            }
                        }));
        return found;
    }

    public Heard hear(String text) {
        LineText line = LineText.of(text);
        return new Heard(line, index().phrases().matching(line));
    }

    /** The phrase triggers that the line matches, in the order in which they get their chance. */
    public List<Rule> triggersFor(Heard heard) {
        if (heard.hits().isEmpty()) {
            return List.of();
        }
        return heard.hits().entrySet().stream()
                .map(hit -> Map.entry(ownerOf(hit.getKey()), hit.getValue()))
                .filter(hit -> hit.getKey().key().kind() == Kind.TRIGGER)
                .sorted(Map.Entry.<Rule, Needle>comparingByValue(Needle.BY_SPECIFICITY)
                        .thenComparing(Map.Entry.comparingByKey(BY_NAME)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Every independent rule on this kind of event, by name. */
    public List<Rule> listening(Class<? extends On> event) {
        return index().listeners().getOrDefault(event, List.of());
    }

    /** The same, less those whose phrases are not in the line. */
    public List<Rule> listening(Class<? extends On> event, Heard heard) {
        List<Rule> always = index().listenersWithoutPhrases().getOrDefault(event, List.of());
        if (heard.hits().isEmpty()) {
            return always;
        }
        Set<Rule> rules = new TreeSet<>(BY_NAME);
        rules.addAll(always);
        heard.hits().keySet().stream()
                .map(this::ownerOf)
                .filter(rule ->
                        isIndependent(rule) && event.isInstance(rule.spec().on()))
                .forEach(rules::add);
        return List.copyOf(rules);
    }

    private Rule ownerOf(Rule.PhraseList phrases) {
        return Objects.requireNonNull(index().owners().get(phrases)).rule();
    }

    private Stream<Slot> slots() {
        return Stream.concat(
                entries.values().stream(),
                ofPacks.values().stream()
                        .filter(rule -> !entries.containsKey(rule.key()))
                        .map(rule -> new Slot(rule, rule.spec())));
    }

    private static boolean isIndependent(Rule rule) {
        return rule.key().kind() == Kind.RULE && rule.command() == null;
    }

    private static boolean isSpeltRight(Rule rule, CommandLine line, int words) {
        Rule.Invocation command = Objects.requireNonNull(rule.command());
        return !command.caseSensitive()
                || command.names().contains(String.join(" ", line.words().subList(0, words)));
    }

    private Index index() {
        if (index == null) {
            index = buildIndex();
        }
        return index;
    }

    private Index buildIndex() {
        Map<String, Map<String, List<Slot>>> commands = new TreeMap<>();
        Map<Rule.PhraseList, Slot> owners = new HashMap<>();
        slots().forEach(slot -> {
            slot.phraseLists.forEach(phrases -> owners.put(phrases, slot));
            Rule.Invocation command = slot.command;
            if (command != null) {
                Map<String, List<Slot>> byName = commands.computeIfAbsent(
                        Objects.requireNonNullElse(command.prefix(), ""), first -> new HashMap<>());
                command.names()
                        .forEach(name -> byName.merge(
                                CommandLine.fold(name),
                                List.of(slot),
                                (some, more) -> Stream.concat(some.stream(), more.stream())
                                        .toList()));
            }
        });
        commands.replaceAll((prefix, byName) -> Map.copyOf(byName));
        List<Rule> independent = slots().filter(slot -> slot.key.kind() == Kind.RULE)
                .map(Slot::rule)
                .filter(Rulebook::isIndependent)
                .sorted(BY_NAME)
                .toList();
        return new Index(
                commands,
                Map.copyOf(owners),
                new PhraseIndex<>(owners.keySet().stream()
                        .collect(Collectors.toMap(phrases -> phrases, Rule.PhraseList::needles))),
                byEvent(independent.stream()),
                byEvent(independent.stream().filter(rule -> rule.phraseLists().isEmpty())));
    }

    private static Map<Class<?>, List<Rule>> byEvent(Stream<Rule> rules) {
        return rules.collect(Collectors.groupingBy(rule -> rule.spec().on().getClass()));
    }
}
