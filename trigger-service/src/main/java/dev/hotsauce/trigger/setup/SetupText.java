package dev.hotsauce.trigger.setup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Specs;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes a setup as YAML. The same setup always gives the same text, and that names neither the channel nor the time. */
final class SetupText {
    static final String FORMAT = "hotsauce";
    static final int VERSION = 1;

    private static final String OPENING = """
            # A Hotsauce channel. Each section has the fields of its REST route, and a field that is left out takes its default.
            # Importing it makes each section that is here exactly so. It leaves alone the other sections, and counters that exist.
            """;

    /** Each field that is tried costs a reading of the whole. */
    private static final int LONGEST_LIST_PRUNED = 20;

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private SetupText() {}

    /** With {@code ids}, people keep their places through a rename. A bridge channel's ids mean nothing elsewhere. */
    static String of(Collection<Piece> pieces, boolean ids) {
        StringBuilder text =
                new StringBuilder(OPENING).append(yaml(JSON.objectNode().put(FORMAT, VERSION)));
        Map<Section, List<Piece>> bySection = pieces.stream().collect(Collectors.groupingBy(Piece::section));
        for (Section section : Section.values()) {
            List<Piece> own = bySection.getOrDefault(section, List.of());
            JsonNode content = switch (section.shape) {
                case ONE -> treeOf(own.get(0));
                case PEOPLE ->
                    JSON.arrayNode()
                            .addAll(own.stream()
                                    .sorted(Comparator.comparing(Piece::name))
                                    .map(person -> ids
                                            ? JSON.objectNode()
                                                    .put("login", person.name())
                                                    .put("id", (String) person.value())
                                            : (JsonNode) JSON.textNode(person.name()))
                                    .toList());
                case NAMED -> {
                    ObjectNode named = JSON.objectNode();
                    own.forEach(piece -> named.set(piece.name(), treeOf(piece)));
                    yield named;
                }
            };
            text.append('\n').append(yaml(JSON.objectNode().set(section.label(), content)));
        }
        return text.toString();
    }

    /** One piece, for a report. */
    static String of(Piece piece) {
        JsonNode tree = treeOf(piece);
        return piece.section().shape == Section.Shape.PEOPLE
                ? piece.name()
                : tree.isValueNode() ? tree.asText() : yaml(tree).strip();
    }

    private static JsonNode treeOf(Piece piece) {
        JsonNode tree = Specs.read(Specs.write(piece.value()), JsonNode.class);
        if (piece.value() instanceof Definition definition) {
            prune(tree, () -> Specs.read(tree, definition.getClass()).equals(definition));
        } else if (piece.value() instanceof Filter filter) {
            prune(tree, () -> Specs.read(tree, Filter.class).tidied().equals(filter));
        }
        return tree;
    }

    /** Removes each field without which the whole still reads the same. */
    private static void prune(JsonNode part, BooleanSupplier readsTheSame) {
        if (part instanceof ObjectNode fields) {
            Map<String, JsonNode> all = new LinkedHashMap<>();
            fields.forEachEntry(all::put);
            all.forEach((name, value) -> {
                fields.remove(name);
                if (name.equals("type") || name.equals("on") || !holds(readsTheSame)) {
                    fields.set(name, value);
                    prune(value, readsTheSame);
                }
            });
        } else if (part.size() <= LONGEST_LIST_PRUNED) {
            part.forEach(item -> prune(item, readsTheSame));
        }
    }

    private static boolean holds(BooleanSupplier readsTheSame) {
        try {
            return readsTheSame.getAsBoolean();
        } catch (InvalidField | UncheckedIOException needed) {
            return false;
        }
    }

    private static String yaml(JsonNode tree) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(nodeOf(tree), text);
        return text.toString();
    }

    private static Node nodeOf(JsonNode json) {
        if (json.isObject()) {
            return new MappingNode(
                    Tag.MAP,
                    json.propertyStream()
                            .map(field ->
                                    new NodeTuple(nodeOf(JSON.textNode(field.getKey())), nodeOf(field.getValue())))
                            .toList(),
                    DumperOptions.FlowStyle.BLOCK);
        }
        if (json.isArray()) {
            return new SequenceNode(
                    Tag.SEQ, json.valueStream().map(SetupText::nodeOf).toList(), DumperOptions.FlowStyle.BLOCK);
        }
        Tag tag =
                json.isBoolean() ? Tag.BOOL : json.isIntegralNumber() ? Tag.INT : json.isNumber() ? Tag.FLOAT : Tag.STR;
        // Only in double quotes are these escaped. Reading takes a bare no-break space for indentation.
        boolean odd = json.asText().chars().anyMatch(c -> c == '\u00A0' || Character.isISOControl(c));
        return new ScalarNode(
                tag,
                json.asText(),
                null,
                null,
                odd ? DumperOptions.ScalarStyle.DOUBLE_QUOTED : DumperOptions.ScalarStyle.PLAIN);
    }
}
