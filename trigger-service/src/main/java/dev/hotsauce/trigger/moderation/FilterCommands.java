package dev.hotsauce.trigger.moderation;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.CommandSpec;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.builtin.BuiltIn;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.filter.Exemption;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterEdit;
import dev.hotsauce.trigger.filter.FilterKind;
import dev.hotsauce.trigger.filter.FilterMode;
import dev.hotsauce.trigger.filter.FilterSet;
import dev.hotsauce.trigger.filter.Listing;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.state.Change;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moderators switch filters and edit their lists from chat. No answer repeats an entry, which may be a bad word. */
final class FilterCommands {
    enum Says implements Line {
        FILTER_USAGE("Usage: @1@ <name> [on|off|log]. The names are: @2@"),
        FILTER_ON("The filter @1@ is on."),
        FILTER_OFF("The filter @1@ is off."),
        FILTER_LOG("The filter @1@ only logs."),
        LIST_USAGE("Usage: @1@ add <value>, @1@ remove <value> or @1@ clear"),
        LIST_ADDED("Added. Entries on the list: @1@."),
        LIST_ADDED_WHILE_OFF("Added. Entries on the list: @1@. The filter @2@ is off."),
        LIST_REMOVED("Removed. Entries on the list: @1@."),
        LIST_CLEARED("The list is now empty."),
        LIST_LACKS("That is not on the list."),
        NOT_A_HOST("Nothing changed: give a host with no path, such as example.com"),
        NOT_AN_ENTRY(
                "Nothing changed: an entry has 1 to 100 visible characters besides any *, and an emote is one word."),
        OTHER_KIND("Nothing changed: the filter @1@ is of the kind @2@."),
        NO_ROOM("Nothing changed: this channel's filters are full."),
        SUBSCRIBERS_EXEMPT("Subscribers are exempt from the filters."),
        SUBSCRIBERS_FILTERED("Subscribers are not exempt from the filters."),
        TURBO_EXEMPT("Turbo users are exempt from the filters."),
        TURBO_FILTERED("Turbo users are not exempt from the filters."),
        SWITCH_USAGE("Usage: @1@ [on|off]");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final CommandSpec FILTER =
            BuiltIn.spec("filter", Level.MODERATOR, "Switches a filter on, off or to log-only, or shows how it is");
    private static final Pattern SWITCHING = Pattern.compile("(?<name>.*?)(?: (?<mode>on|off|log))?");

    static final List<BuiltIn> COMMANDS = List.of(
            BuiltIn.answering(FILTER, List.of(), scene -> new FilterCommands(scene).filter()),
            listing("whitelist", "Edits the hosts that may be linked", Listing.ALLOW),
            listing("blacklist", "Edits the hosts that may never be linked", Listing.BLOCK),
            listing("badwords", "Edits the words that the filter words punishes", Listing.WORDS),
            listing("emotes", "Edits the emotes that may not be a line by themselves", Listing.EMOTES),
            sparing(
                    "ignoresubs",
                    "Exempts subscribers from the filters",
                    Exemption.SUBSCRIBER,
                    Says.SUBSCRIBERS_EXEMPT,
                    Says.SUBSCRIBERS_FILTERED),
            sparing(
                    "ignoreturbo",
                    "Exempts Turbo users from the filters",
                    Exemption.TURBO,
                    Says.TURBO_EXEMPT,
                    Says.TURBO_FILTERED));

    private final Scene scene;
    private final Turn<Change> turn;
    private final FilterSet filters;

    private FilterCommands(Scene scene) {
        this.scene = scene;
        this.turn = scene.turn();
        this.filters = scene.state().moderation().filters();
    }

    /** How {@code !filter} is typed in this channel. */
    static String spelling(Catalogue catalogue, Channel channel) {
        return channel.spelling(catalogue.manifest(Moderation.MODULE).orElseThrow(), FILTER);
    }

    private static BuiltIn listing(String name, String description, Listing list) {
        return BuiltIn.answering(
                BuiltIn.spec(name, Level.MODERATOR, description),
                List.of(BuiltIn.usage(Says.LIST_USAGE, "(add|remove) .+|clear")),
                scene -> new FilterCommands(scene).edit(list));
    }

    private static BuiltIn sparing(String name, String description, Exemption role, Says spared, Says filtered) {
        return BuiltIn.answering(
                BuiltIn.spec(name, Level.MODERATOR, description),
                List.of(BuiltIn.usage(Says.SWITCH_USAGE, "(on|off)?")),
                scene -> {
                    FilterSet filters = scene.state().moderation().filters();
                    if (!scene.facts().arguments().isEmpty()) {
                        boolean on = BuiltIn.restOf(scene, 0).equalsIgnoreCase("on");
                        filters.use(filters.settings().sparing(role, on));
                        scene.keepEdit(new Change.Moderated(new ModerationChange.RoleSpared(role, on)));
                    }
                    return scene.turn().text(filters.settings().exempt().contains(role) ? spared : filtered);
                });
    }

    private String filter() {
        Matcher words = SWITCHING.matcher(CommandLine.fold(BuiltIn.restOf(scene, 0)));
        ReadyFilter target = words.matches() ? named(words.group("name")).orElse(null) : null;
        if (target == null) {
            String names = Stream.concat(Arrays.stream(FilterKind.values()).map(this::stock), filters.all().stream())
                    .map(ReadyFilter::name)
                    .distinct()
                    .collect(Collectors.joining(", "));
            return turn.text(Says.FILTER_USAGE, BuiltIn.asTyped(scene), ChatText.shorten(names, 400));
        }
        String mode = words.group("mode");
        boolean asUrl = words.group("name").equals(FilterKind.LINKS.stockName());
        Optional<ReadyFilter> after = mode == null
                ? Optional.of(target)
                : apply(target, new FilterEdit.Switch(FilterMode.valueOf(mode.toUpperCase(Locale.ROOT)), asUrl));
        return after.map(ready ->
                        turn.text(Says.valueOf("FILTER_" + ready.filter().mode(asUrl)), ready.label()))
                .orElseGet(() -> turn.text(Says.NO_ROOM));
    }

    private String edit(Listing list) {
        ReadyFilter target = stock(list.kind());
        if (target.filter().kind() != list.kind()) {
            return turn.text(
                    Says.OTHER_KIND, target.label(), target.filter().kind().label());
        }
        String verb = scene.facts().arguments().get(0).toLowerCase(Locale.ROOT);
        FilterEdit edit = new FilterEdit.Clear(list);
        if (!verb.equals("clear")) {
            try {
                String entry = list.entry("value", BuiltIn.restOf(scene, 1));
                edit = verb.equals("add") ? new FilterEdit.Add(list, entry) : new FilterEdit.Remove(list, entry);
            } catch (InvalidField bad) {
                return turn.text(list.kind() == FilterKind.LINKS ? Says.NOT_A_HOST : Says.NOT_AN_ENTRY);
            }
        }
        Filter after = apply(target, edit).map(ReadyFilter::filter).orElse(null);
        if (after == null) {
            return turn.text(Says.NO_ROOM);
        }
        boolean idle = list == Listing.BLOCK ? !after.enabled() : after.mode(true) == FilterMode.OFF;
        Says answer = switch (verb) {
            case "add" -> idle ? Says.LIST_ADDED_WHILE_OFF : Says.LIST_ADDED;
            case "remove" -> after.equals(target.filter()) ? Says.LIST_LACKS : Says.LIST_REMOVED;
            default -> Says.LIST_CLEARED;
        };
        int phrases = after.phrases() == null ? 0 : after.phrases().size();
        return turn.text(answer, after.listed(list).size() + phrases, target.label());
    }

    private Optional<ReadyFilter> named(String name) {
        return filters.named(name).or(() -> FilterKind.withStockName(name).map(this::stock));
    }

    /**
     * The filter that chat means by a stock name: the one with that name, or else the channel's only one of the kind,
     * or else a new one. A list of phrases or of blocked hosts is never borrowed like that, since its penalty was chosen for what is on it.
     */
    private ReadyFilter stock(FilterKind kind) {
        List<ReadyFilter> alike = filters.all().stream()
                .filter(ready ->
                        ready.filter().kind() == kind && !ready.filter().onlyBlocks())
                .toList();
        return filters.named(kind.stockName())
                .or(() ->
                        alike.size() == 1 && kind != FilterKind.PHRASES ? Optional.of(alike.get(0)) : Optional.empty())
                .orElseGet(() -> ReadyFilter.of(kind.stockName(), Filter.stock(kind), turn.now()));
    }

    /** Gives the filter as it then is, or nothing if there is no room for that. */
    private Optional<ReadyFilter> apply(ReadyFilter target, FilterEdit edit) {
        ReadyFilter edited;
        try {
            edited = ReadyFilter.of(target.label(), edit.applyTo(target.filter()), turn.now());
        } catch (InvalidField tooLong) {
            return Optional.empty();
        }
        if (edited.filter().equals(target.filter())) {
            return Optional.of(target);
        }
        List<ReadyFilter> others = filters.all().stream()
                .filter(other -> !other.name().equals(target.name()))
                .toList();
        int weight =
                edited.weight() + others.stream().mapToInt(ReadyFilter::weight).sum();
        if (others.size() >= FilterSet.MOST || (weight > FilterSet.MOST_WEIGHT && edited.weight() > target.weight())) {
            return Optional.empty();
        }
        filters.put(edited);
        scene.keepEdit(new Change.Moderated(
                new ModerationChange.FilterEdited(edited.name(), edited.filter().kind(), edit, turn.now())));
        return Optional.of(edited);
    }
}
