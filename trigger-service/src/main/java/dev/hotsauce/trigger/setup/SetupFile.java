package dev.hotsauce.trigger.setup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandOverride;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.TextFiles;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.GameSettings;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.catalogue.Offer;
import dev.hotsauce.trigger.economy.EconomySettings;
import dev.hotsauce.trigger.editor.BuiltInResource;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterSettings;
import dev.hotsauce.trigger.pack.BrokenPack;
import dev.hotsauce.trigger.pack.Outline;
import dev.hotsauce.trigger.pack.PackForm;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Counters;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link SetupText} writes, and what people make of that by hand. */
final class SetupFile {
    static final int LARGEST_BYTES = 2 * 1024 * 1024;

    private static final Outline.Bounds BOUNDS =
            new Outline.Bounds("channel's file", "sections such as commands and timers", 150_000, LARGEST_BYTES);

    record Person(String login, @Nullable String id) {}

    private final Outline outline;
    private final ChannelSettings channel;
    private final Catalogue catalogue;
    private final Supplier<JsonNode> gameDefaults;
    private final Parcel parcel = Parcel.own();
    private String prefix;

    /** Throws {@link InvalidField} for the body, with the line of the first fault. */
    SetupFile(byte[] file, ChannelSettings channel, Catalogue catalogue, Supplier<JsonNode> gameDefaults) {
        if (file.length > LARGEST_BYTES) {
            throw Problem.about(413, "body", "must be at most " + LARGEST_BYTES + " bytes of YAML")
                    .refusal();
        }
        this.channel = channel;
        this.catalogue = catalogue;
        this.gameDefaults = gameDefaults;
        this.prefix = channel.prefix();
        try {
            this.outline = new Outline(TextFiles.decode(file), BOUNDS);
        } catch (BrokenPack fault) {
            throw refusal(fault);
        }
    }

    /** Hands what the file holds to the work, and gives a fault that either finds its line. */
    <T> T use(Function<Parcel, T> work) {
        try {
            readSections();
            return work.apply(parcel);
        } catch (InvalidField fault) {
            throw refusal(outline.locate(fault));
        }
    }

    private void readSections() {
        Map<Section, JsonNode> sections = new EnumMap<>(Section.class);
        outline.tree().forEachEntry((label, content) -> {
            if (!label.equalsIgnoreCase(SetupText.FORMAT)) {
                Section section = Section.labelled(label)
                        .orElseThrow(() -> new InvalidField(
                                label,
                                "is no section. They are: "
                                        + Stream.of(Section.values())
                                                .map(Section::label)
                                                .collect(Collectors.joining(", "))));
                if (sections.put(section, content) != null) {
                    throw new InvalidField(label, "is given twice");
                }
            } else if (!content.asText().equals(Integer.toString(SetupText.VERSION))) {
                throw new InvalidField(
                        label, "must be " + SetupText.VERSION + ". The file may be from a later release");
            }
        });
        sections.forEach(this::read);
    }

    private void read(Section section, JsonNode content) {
        parcel.holdsAllOf(section);
        if (section.shape == Section.Shape.ONE) {
            Fields.within(
                    section.label(),
                    () -> parcel.add(new Piece(
                            section,
                            "",
                            only(section, content.isNull() ? JsonNodeFactory.instance.objectNode() : content))));
        } else if (section.shape == Section.Shape.PEOPLE ? !content.isArray() : !content.isObject()) {
            // A heading alone may be where a file was cut short, and must not empty the section.
            throw new InvalidField(
                    section.label(),
                    section.shape == Section.Shape.PEOPLE
                            ? "must be a list, or [] for nobody"
                            : "must have named entries, or be {} for none");
        } else if (section.shape == Section.Shape.PEOPLE) {
            Fields.each(
                    section.label(),
                    content.valueStream().toList(),
                    (place, entry) -> Fields.within(place, () -> parcel.add(person(section, entry))));
        } else {
            content.forEachEntry((name, entry) -> Fields.within(section.label() + "." + name, () -> {
                if (entry.isNull()) {
                    throw new InvalidField("value", "must not be blank");
                }
                named(section, name, entry).ifPresent(parcel::add);
            }));
        }
    }

    private Object only(Section section, JsonNode content) {
        return switch (section) {
            case SETTINGS -> {
                Piece.Basics basics = PackForm.read(content, Piece.Basics.class);
                prefix = basics.prefix();
                yield basics;
            }
            case FILTER_SETTINGS -> PackForm.read(content, FilterSettings.class).tidied();
            case ECONOMY_SETTINGS ->
                PackForm.read(content, EconomySettings.class).checked();
            case POINTS_SETTINGS -> PackForm.read(content, Piece.PointsAnswers.class);
            default -> game(content);
        };
    }

    private Map<String, Long> game(JsonNode content) {
        if (!(content instanceof ObjectNode own)) {
            throw new InvalidField("value", "must be a set of named fields");
        }
        JsonNode defaults = gameDefaults.get();
        ObjectNode merged = defaults.deepCopy();
        merged.setAll(own);
        GameSettings settings = PackForm.read(merged, GameSettings.class);
        settings.check();
        return Elsewhere.differences(Specs.read(Specs.write(settings), JsonNode.class), defaults);
    }

    /** Empty for an entry that says only what holds anyway. */
    private Optional<Piece> named(Section section, String name, JsonNode entry) {
        return switch (section) {
            case MODULES -> module(CommandLine.fold(name), PackForm.read(entry, Boolean.class));
            case BUILT_INS -> builtIn(CommandLine.fold(name), PackForm.read(entry, BuiltInResource.Choice.class));
            case STRINGS ->
                Optional.of(string(CommandLine.fold(name), ChatText.oneLine(PackForm.read(entry, String.class))));
            case FILTERS ->
                Optional.of(new Piece(
                        section,
                        Fields.name("name", name),
                        PackForm.read(entry, Filter.class).tidied()));
            case COUNTERS -> {
                long value = PackForm.read(entry, Long.class);
                InvalidField.requireBetween("value", value, -Counters.LARGEST, Counters.LARGEST);
                yield Optional.of(new Piece(section, Fields.counterName("name", name, prefix), value));
            }
            default -> {
                Kind kind = Kind.labelled(section.noun());
                yield Optional.of(Piece.of(Item.written(kind, name, PackForm.read(entry, Item.typeOf(kind)), prefix)));
            }
        };
    }

    private Optional<Piece> module(String name, boolean on) {
        ModuleManifest module =
                catalogue.manifest(name).orElseThrow(() -> new InvalidField("name", "is not that of a module here"));
        if (module.locked() && !on) {
            throw new InvalidField("value", "cannot be false: the module is locked");
        }
        return on == module.ignore() ? Optional.of(new Piece(Section.MODULES, name, on)) : Optional.empty();
    }

    private Optional<Piece> builtIn(String id, BuiltInResource.Choice choice) {
        Offer offer = catalogue
                .offer(id)
                .filter(found -> !found.module().locked())
                .orElseThrow(() -> new InvalidField(
                        "name", "is not that of a built-in command that can be changed, such as game.join"));
        return Optional.of(choice.checked(offer.declared(), prefix))
                .filter(override -> !override.equals(CommandOverride.NONE))
                .map(override -> new Piece(Section.BUILT_INS, id, override));
    }

    private Piece string(String key, String text) {
        if (!Elsewhere.isString(key, catalogue)) {
            throw new InvalidField("name", "is not a string of any module, such as game-opened");
        }
        if (text.isEmpty() || ChatText.length(text) > ChatText.LONGEST) {
            throw new InvalidField("text", "must be 1 to " + ChatText.LONGEST + " characters");
        }
        return new Piece(Section.STRINGS, key, text);
    }

    private Piece person(Section section, JsonNode entry) {
        Person person = entry.isObject() ? PackForm.read(entry, Person.class) : new Person(entry.asText(""), null);
        String id = channel.bridged() ? "" : Objects.requireNonNullElse(person.id(), "");
        if (!id.matches("\\d{0,18}")) {
            throw new InvalidField("id", "must be a Twitch id, or be left out");
        }
        return new Piece(
                section, TwitchLookup.loginIn(channel.id(), Objects.requireNonNullElse(person.login(), "")), id);
    }

    private static InvalidField refusal(BrokenPack fault) {
        return new InvalidField("body", "is refused at " + fault.getMessage());
    }
}
