package dev.hotsauce.trigger.state;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.moduleapi.Modes;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.catalogue.Offer;
import dev.hotsauce.trigger.economy.Earnings;
import dev.hotsauce.trigger.host.Instances;
import dev.hotsauce.trigger.moderation.Moderation;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the engine holds for one channel. A method that takes a turn also has the change stored. */
public final class ChannelState {
    private final Platform platform;
    private final Rulebook rules = new Rulebook();
    private final Cooldowns cooldowns = new Cooldowns();
    private final Counters counters = new Counters();
    private final Chatters chatters = new Chatters();
    private final Map<RuleKey, Usage> usage = new HashMap<>();
    private final Map<RuleKey, Watch> watches = new HashMap<>();
    private final Map<String, Run> runs = new HashMap<>();
    private final Map<People, Set<String>> people = new EnumMap<>(People.class);
    private final Map<String, Shelf> shelves = new HashMap<>();
    private final Instances instances = new Instances();
    private final Moderation moderation = new Moderation();
    private final Earnings earnings = new Earnings();
    private Modes modes = Modes.USUAL;
    private @Nullable StreamState stream;

    public ChannelState(Platform platform) {
        this.platform = platform;
    }

    public Platform platform() {
        return platform;
    }

    public Catalogue catalogue() {
        return platform.modules().now();
    }

    public Instances instances() {
        return instances;
    }

    public Moderation moderation() {
        return moderation;
    }

    public Shelf shelfOf(String module) {
        return shelves.computeIfAbsent(module, first -> new Shelf());
    }

    public Modes modes() {
        return modes;
    }

    public void useModes(Modes chosen) {
        modes = chosen;
    }

    public Rulebook rules() {
        return rules;
    }

    /** A stored rule, or a built-in command as the channel has it. */
    public Optional<Rule> ruleInForce(RuleKey key, Channel channel) {
        return catalogue()
                .offer(key.name())
                .filter(offer -> key.kind() == Kind.BUILT_IN)
                .flatMap(offer -> offer.in(channel))
                .map(Offer::rule)
                .or(() -> rules.rule(key));
    }

    public Earnings earnings() {
        return earnings;
    }

    public Cooldowns cooldowns() {
        return cooldowns;
    }

    public Counters counters() {
        return counters;
    }

    public Chatters chatters() {
        return chatters;
    }

    public Map<RuleKey, Watch> watches() {
        return watches;
    }

    public Map<String, Run> runs() {
        return runs;
    }

    public StreamState stream() {
        return Objects.requireNonNullElse(stream, StreamState.UNKNOWN);
    }

    public boolean knowsStream() {
        return stream != null;
    }

    public void restore(StreamState seen) {
        stream = seen;
    }

    public boolean lists(People list, String userId) {
        return people.getOrDefault(list, Set.of()).contains(userId);
    }

    public int sizeOf(People list) {
        return people.getOrDefault(list, Set.of()).size();
    }

    public void restore(People list, String userId, boolean listed) {
        Set<String> ids = people.computeIfAbsent(list, first -> new HashSet<>());
        if (listed) {
            ids.add(userId);
        } else {
            ids.remove(userId);
        }
    }

    public Usage usageOf(RuleKey rule) {
        return usage.getOrDefault(rule, Usage.NEVER);
    }

    public void restore(RuleKey rule, Usage used) {
        usage.put(rule, used);
        // The line count is soft, so after a crash it can be behind what was stored with a rule.
        chatters.restoreLines(used.linesAtLastUse());
    }

    public void record(RuleKey rule, Usage used, Turn<Change> turn) {
        usage.put(rule, used);
        turn.keep(new Change.Used(rule, used));
    }

    public void forget(RuleKey rule, Turn<Change> turn) {
        usage.remove(rule);
        cooldowns.forget(rule);
        turn.keep(new Change.Forgotten(rule));
    }
}
