package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.Prefixes;
import dev.hotsauce.common.input.TimeZones;
import dev.hotsauce.common.module.Languages;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.RuleSpec;
import dev.hotsauce.trigger.shorthand.Item;
import java.util.Objects;

/**
 * One entry of a setup.
 *
 * @param name as it is shown, and empty in a section that has only one
 * @param value as its route takes it; for a person, their id
 */
public record Piece(Section section, String name, Object value) {
    /** What makes two pieces versions of the same thing. */
    record Place(Section section, String key) implements Comparable<Place> {
        @Override
        public int compareTo(Place other) {
            return section != other.section ? section.compareTo(other.section) : key.compareTo(other.key);
        }
    }

    /** The part of a channel's own settings that another channel could share. */
    public record Basics(String prefix, String timeZone, String language) {
        public Basics {
            prefix = Prefixes.parse("prefix", Objects.requireNonNullElse(prefix, "!"));
            timeZone = TimeZones.parse("timeZone", Objects.requireNonNullElse(timeZone, "UTC"))
                    .getId();
            language = Languages.parse("language", Objects.requireNonNullElse(language, ChannelSettings.ENGLISH));
        }
    }

    public record PointsAnswers(boolean answerInChat, boolean answerDuringRounds) {}

    public static Piece of(Item item) {
        return new Piece(Section.labelled(item.kind().plural()).orElseThrow(), item.name(), item.definition());
    }

    Place place() {
        return new Place(section, section.shape == Section.Shape.PEOPLE ? (String) value : CommandLine.fold(name));
    }

    Item item() {
        return new Item(Kind.labelled(section.noun()), name, (Definition) value);
    }

    /** Its place in a file. */
    String path() {
        return section.label() + (name.isEmpty() ? "" : "." + name);
    }

    boolean holdsSql() {
        return value instanceof RuleSpec rule && rule.on() instanceof On.Query;
    }
}
