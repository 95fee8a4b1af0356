package dev.hotsauce.trigger.explain;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.channel.CommandOverride;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.editor.BuiltInResource;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterSettings;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.RuleSpec;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.shorthand.PhraseTrigger;
import dev.hotsauce.trigger.shorthand.TimedMessage;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.People;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Edits to decide a line with, as if they had been saved. Each is written as for its own route.
 *
 * @param name of the command, trigger, timer, rule or filter
 * @param timer it is shown ticking at the line, whatever its conditions
 * @param modules switches, by module
 * @param strings overrides, by key
 * @param builtIns by id
 * @param admins logins to count as admins too, and {@code regulars} and {@code bots} likewise
 */
public record Unsaved(
        @Nullable String name,
        @Nullable CustomCommand command,
        @Nullable PhraseTrigger trigger,
        @Nullable TimedMessage timer,
        @Nullable RuleSpec rule,
        @Nullable Filter filter,
        @Nullable FilterSettings filterSettings,
        @Nullable Map<String, Boolean> modules,
        @Nullable Map<String, String> strings,
        @Nullable Map<String, BuiltInResource.Choice> builtIns,
        @Nullable List<String> admins,
        @Nullable List<String> regulars,
        @Nullable List<String> bots) {
    Channel applyTo(Channel channel, Catalogue catalogue, Viewer sender) {
        ChannelSettings was = channel.settings();
        CommandAccess access = channel.access();
        Map<String, CommandOverride> overrides = new HashMap<>(access.overrides());
        if (builtIns != null) {
            builtIns.forEach((id, choice) -> overrides.put(
                    id,
                    choice.checked(
                            catalogue
                                    .offer(id)
                                    .orElseThrow(() -> new InvalidField(
                                            "builtIns", "has the unknown id " + InvalidField.quote(id)))
                                    .declared(),
                            was.prefix())));
        }
        Set<String> adminIds = new HashSet<>(access.admins());
        if (names(admins, sender, was)) {
            adminIds.add(sender.id());
        }
        return new Channel(
                new ChannelSettings(
                        was.id(),
                        was.login(),
                        was.version(),
                        was.lastDeletedVersion(),
                        was.enabled(),
                        was.prefix(),
                        was.timeZone(),
                        was.botAccountId(),
                        was.botLogin(),
                        over(was.modules(), modules),
                        over(was.strings(), strings),
                        was.language(),
                        was.shadow()),
                new CommandAccess(
                        access.channelId(), access.version(), adminIds, overrides, access.claims(), access.modOnly()),
                channel.operators());
    }

    /** Throws {@link InvalidField} as saving would. */
    void applyTo(Engine engine, ChannelSettings channel, Viewer sender, Instant now) {
        ChannelState state = engine.state();
        String label = Objects.requireNonNullElse(name, "draft");
        if (command != null) {
            engine.put(compiling(Item.written(Kind.COMMAND, label, command, channel.prefix()), state));
        }
        if (trigger != null) {
            engine.put(compiling(Item.written(Kind.TRIGGER, label, trigger, channel.prefix()), state));
        }
        if (rule != null) {
            engine.put(compiling(Item.written(Kind.RULE, label, rule, channel.prefix()), state));
        }
        if (timer != null) {
            Item checked = compiling(Item.written(Kind.TIMER, label, timer, channel.prefix()), state);
            List<Step> inTurn =
                    timer.messages().stream().<Step>map(Step.Say::of).limit(10).toList();
            engine.put(new Item(
                    Kind.RULE, checked.name(), new RuleSpec(new On.Chat(), List.of(), inTurn, timer.enabled())));
        }
        if (filter != null) {
            state.moderation().filters().put(ReadyFilter.of(Fields.name("name", label), filter, now));
        }
        if (filterSettings != null) {
            state.moderation().filters().use(filterSettings.tidied());
        }
        if (names(regulars, sender, channel)) {
            state.restore(People.REGULARS, sender.id(), true);
        }
        if (names(bots, sender, channel)) {
            state.restore(People.BOTS, sender.id(), true);
        }
    }

    private static Item compiling(Item item, ChannelState state) {
        item.compile(state.platform().conditions());
        return item;
    }

    private static boolean names(@Nullable List<String> logins, Viewer sender, ChannelSettings channel) {
        return logins != null
                && logins.stream()
                        .anyMatch(login ->
                                TwitchLookup.loginIn(channel.id(), login).equals(sender.login()));
    }

    private static <V> Map<String, V> over(Map<String, V> saved, @Nullable Map<String, V> edits) {
        Map<String, V> merged = new HashMap<>(saved);
        merged.putAll(Objects.requireNonNullElse(edits, Map.of()));
        return merged;
    }
}
