package dev.hotsauce.trigger.storage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.moduleapi.Modes;
import dev.hotsauce.trigger.economy.EconomySettings;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterSettings;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.moderation.ModerationChange;
import dev.hotsauce.trigger.moderation.Nuke;
import dev.hotsauce.trigger.moderation.Standing;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Cooldown;
import dev.hotsauce.trigger.state.People;
import dev.hotsauce.trigger.state.Run;
import dev.hotsauce.trigger.state.Usage;
import dev.hotsauce.trigger.state.Watch;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of what is stored for a channel, in the form in which the engine is given it.
 *
 * @param part which table or kind of memory it is from
 * @param body JSON, or null if there is no such row any more
 */
public record Stored(String part, String key, @Nullable String body) {
    public static final String ITEM = "item";
    public static final String COUNTER = "counter";
    public static final String PERSON = "person";
    public static final String FILTER = "filter";
    public static final String FILTER_SETTINGS = "filter-settings";
    public static final String ECONOMY = "economy-settings";
    public static final String STANDING = "standing";
    static final String NUKE = "nuke";
    static final String COOLDOWN = "cooldown";
    static final String LINES = "lines";
    static final String USAGE = "usage";
    static final String WATCH = "watch";
    static final String RUN = "run";
    public static final String STREAM = "stream";
    static final String MODES = "modes";
    static final String MODULE = "module";

    /** A definition with its name as it was written. */
    public record Labelled(String label, JsonNode definition) {}

    public record DatedFilter(String label, Filter definition, Instant editedAt) {}

    /** Throws {@link InvalidField} for an item that no longer compiles. */
    public void restoreInto(Engine engine) {
        ChannelState state = engine.state();
        if (part.equals(PERSON)) {
            String[] listAndId = key.split("/", 2);
            state.restore(People.valueOf(listAndId[0].toUpperCase(Locale.ROOT)), listAndId[1], body != null);
        } else if (part.equals(COUNTER)) {
            state.counters().restore(key, body == null ? null : Long.valueOf(body));
        } else if (body != null) {
            restorePresent(body, engine, state);
        } else if (part.equals(ITEM)) {
            engine.remove(RuleKey.parse(key));
        } else if (part.equals(FILTER)) {
            state.moderation().filters().remove(key);
        }
    }

    private void restorePresent(String json, Engine engine, ChannelState state) {
        switch (part) {
            case ITEM -> {
                Kind kind = RuleKey.parse(key).kind();
                Labelled stored = Specs.read(json, Labelled.class);
                engine.put(new Item(kind, stored.label(), Specs.read(stored.definition(), Item.typeOf(kind))));
            }
            case FILTER -> {
                DatedFilter stored = Specs.read(json, DatedFilter.class);
                state.moderation()
                        .filters()
                        .put(ReadyFilter.of(stored.label(), stored.definition(), stored.editedAt()));
            }
            case FILTER_SETTINGS -> state.moderation().filters().use(Specs.read(json, FilterSettings.class));
            case ECONOMY -> state.earnings().use(Specs.read(json, EconomySettings.class));
            case STANDING -> state.moderation().standings().restore(key, Specs.read(json, Standing.class));
            case NUKE -> state.moderation().nukes().put(key, Specs.read(json, Nuke.class));
            case COOLDOWN -> state.cooldowns().restore(Specs.read(json, Cooldown.class));
            case LINES -> state.chatters().restoreLines(Long.parseLong(json));
            case USAGE -> state.restore(RuleKey.parse(key), Specs.read(json, Usage.class));
            case WATCH -> state.watches().put(RuleKey.parse(key), Specs.read(json, Watch.class));
            case RUN -> state.runs().put(key, Specs.read(json, Run.class));
            case STREAM -> state.restore(Specs.read(json, StreamState.class));
            case MODES -> state.useModes(Specs.read(json, Modes.class));
            case MODULE -> {
                String[] moduleAndKey = key.split("/", 2);
                state.shelfOf(moduleAndKey[0]).set(moduleAndKey[1], json);
            }
            default -> {
                // A later release wrote it.
            }
        }
    }

    /** The row of the {@code memory} table that a change writes, if it writes one. */
    public static Optional<Stored> memoryOf(Change change) {
        if (change instanceof Change.Used used) {
            return memory(USAGE, used.rule().id(), used.usage());
        }
        if (change instanceof Change.Forgotten forgotten) {
            return memory(USAGE, forgotten.rule().id(), null);
        }
        if (change instanceof Change.Watched watched) {
            return memory(WATCH, watched.rule().id(), watched.watch());
        }
        if (change instanceof Change.ModesSet set) {
            return memory(MODES, "", set.modes());
        }
        if (change instanceof Change.Kept kept) {
            return Optional.of(new Stored(MODULE, kept.module() + "/" + kept.key(), kept.json()));
        }
        if (change instanceof Change.Moderated moderated
                && moderated.change() instanceof ModerationChange.NukeChanged nuke) {
            return memory(NUKE, nuke.id(), nuke.nuke());
        }
        if (change instanceof Change.RunPaused paused) {
            return memory(RUN, paused.run().id(), paused.run());
        }
        if (change instanceof Change.RunEnded ended) {
            return memory(RUN, ended.id(), null);
        }
        return change instanceof Change.StreamSeen seen ? memory(STREAM, "", seen.stream()) : Optional.empty();
    }

    private static Optional<Stored> memory(String part, String key, @Nullable Object value) {
        return Optional.of(new Stored(part, key, value == null ? null : Specs.write(value)));
    }
}
