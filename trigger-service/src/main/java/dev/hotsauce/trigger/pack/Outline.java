package dev.hotsauce.trigger.pack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A YAML document as a JSON tree that knows the line of each place, such as {@code rules.hi.do[0].text}. Every value
 * stays text, so that a response of {@code no} or a version of {@code 1.10} is kept as written.
 */
public final class Outline {
    /** What a document is called in a refusal, what it must hold, and how much it may expand to. */
    public record Bounds(String noun, String needs, int values, int characters) {}

    private static final Bounds OF_A_PACK =
            new Bounds("pack", "a name, a description and a version", 50_000, 1_000_000);
    private static final int DEEPEST = 20;

    /** On average. Each value's place repeats the names above it, so one long name is paid for by all below. */
    private static final int LONGEST_PLACE = 150;

    private static final String ESCAPE = "a backslash in double quotes starts an escape. Use single quotes";
    private static final String QUOTE_IT = "Put text in quotes if it starts with a sign, or holds a colon and a space";

    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Bounds bounds;
    private final JsonNode tree;
    private int values;
    private int characters;
    private long placeCharacters;

    Outline(String source) {
        this(source, OF_A_PACK);
    }

    /** Throws {@link BrokenPack} for a text that is not such a document. */
    public Outline(String source, Bounds bounds) {
        this.bounds = bounds;
        // Text that was copied from a web page is often indented with no-break spaces.
        Node root = compose(source.replace('\u00A0', ' '));
        if (!(root instanceof MappingNode)) {
            throw new BrokenPack(
                    root == null ? 1 : lineOf(root), "a " + bounds.noun() + " must have " + bounds.needs());
        }
        lines.put("", lineOf(root));
        tree = convert(root, "", 0);
    }

    public JsonNode tree() {
        return tree;
    }

    /** Every value, by its place. */
    Map<String, String> texts() {
        return texts;
    }

    /** A field that was left out is reported at the entry that lacks it. */
    public BrokenPack locate(InvalidField fault) {
        String place = fault.field();
        while (!lines.containsKey(place)) {
            place = place.substring(0, Math.max(0, Math.max(place.lastIndexOf('.'), place.lastIndexOf('['))));
        }
        return new BrokenPack(lines.getOrDefault(place, 1), shown(fault.field()) + " " + fault.reason());
    }

    private @Nullable Node compose(String source) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST * 2);
        options.setMaxAliasesForCollections(bounds.values());
        // Nothing is built from a tag, and convert() refuses it with its line.
        options.setTagInspector(tag -> true);
        StreamReader reader = new StreamReader(source);
        try {
            return new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException fault) {
            throw syntaxFault(fault);
        } catch (ReaderException fault) {
            String before = source.substring(0, Math.max(0, source.indexOf(fault.getCodePoint())));
            throw new BrokenPack(
                    before.split("\n", -1).length,
                    "the character U+%04X cannot stand in YAML".formatted(fault.getCodePoint()));
        } catch (NumberFormatException badEscape) {
            throw new BrokenPack(reader.getLine() + 1, ESCAPE);
        } catch (IllegalArgumentException badTag) {
            throw new BrokenPack(reader.getLine() + 1, "this is not valid YAML. " + QUOTE_IT);
        } catch (YAMLException pastALimit) {
            throw tooLarge(reader.getLine() + 1);
        }
    }

    private BrokenPack tooLarge(int line) {
        return new BrokenPack(line, "the " + bounds.noun() + " is too large or too deeply nested");
    }

    private BrokenPack syntaxFault(MarkedYAMLException fault) {
        String problem = ChatText.shorten(ChatText.oneLine(fault.getProblem()), 120);
        String context = Objects.requireNonNullElse(fault.getContext(), "");
        // An open quote or bracket is noticed lines later, and it is the opening that needs mending.
        boolean leftOpen = context.matches(".*(quoted scalar|flow (mapping|sequence)|simple key)");
        Mark mark = leftOpen ? fault.getContextMark() : fault.getProblemMark();
        String reason;
        if (problem.contains("TAB")) {
            reason = "YAML is indented with spaces, not tabs";
        } else if (problem.contains("another document")) {
            reason = "a file holds one " + bounds.noun() + ", and another starts here";
        } else if (problem.contains("escape")) {
            reason = ESCAPE;
        } else {
            reason = "this is not valid YAML (" + problem + "). Check the indentation. " + QUOTE_IT;
        }
        return new BrokenPack(mark == null ? 1 : mark.getLine() + 1, reason);
    }

    private JsonNode convert(Node node, String place, int depth) {
        // Aliases let a small file stand for a huge or an endless tree.
        placeCharacters += place.length();
        if (depth > DEEPEST
                || ++values > bounds.values()
                || characters > bounds.characters()
                || placeCharacters > (long) LONGEST_PLACE * bounds.values()) {
            throw tooLarge(lineOf(node));
        }
        if (node instanceof ScalarNode scalar) {
            String text = textOf(scalar);
            texts.put(place, text);
            return text.isEmpty() && scalar.isPlain()
                    ? JsonNodeFactory.instance.nullNode()
                    : JsonNodeFactory.instance.textNode(text);
        }
        refuseTag(node);
        if (node instanceof SequenceNode sequence) {
            ArrayNode items = JsonNodeFactory.instance.arrayNode();
            for (Node item : sequence.getValue()) {
                String itemPlace = place + "[" + items.size() + "]";
                lines.put(itemPlace, lineOf(item));
                items.add(convert(item, itemPlace, depth + 1));
            }
            return items;
        }
        return convertFields((MappingNode) node, place, depth);
    }

    private ObjectNode convertFields(MappingNode mapping, String place, int depth) {
        ObjectNode own = JsonNodeFactory.instance.objectNode();
        List<JsonNode> merged = new ArrayList<>();
        for (NodeTuple field : mapping.getValue()) {
            if (!(field.getKeyNode() instanceof ScalarNode key)) {
                throw new BrokenPack(lineOf(field.getKeyNode()), "a name must be text. " + QUOTE_IT);
            }
            if (key.getTag().equals(Tag.MERGE)) {
                Node sources = field.getValueNode();
                (sources instanceof SequenceNode several ? several.getValue() : List.of(sources))
                        .forEach(source -> merged.add(convert(source, place, depth + 1)));
                continue;
            }
            String name = textOf(key);
            String fieldPlace = place.isEmpty() ? name : place + "." + name;
            if (own.has(name)) {
                throw new BrokenPack(lineOf(key), shown(fieldPlace) + " is given twice");
            }
            lines.put(fieldPlace, lineOf(key));
            own.set(name, convert(field.getValueNode(), fieldPlace, depth + 1));
        }
        for (JsonNode source : merged) {
            if (!source.isObject()) {
                throw new BrokenPack(lineOf(mapping), "<< must be given fields to merge");
            }
            source.forEachEntry(own::putIfAbsent);
        }
        return own;
    }

    private String textOf(ScalarNode scalar) {
        refuseTag(scalar);
        String text = scalar.getValue();
        if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw new BrokenPack(lineOf(scalar), "the text holds a NUL or a broken character");
        }
        characters += text.length();
        return text;
    }

    private static void refuseTag(Node node) {
        if (node.getTag().isSecondary() || node.getTag().isCustomGlobal()) {
            throw new BrokenPack(
                    lineOf(node),
                    "YAML takes " + InvalidField.quote(node.getTag().getValue())
                            + " for a tag. Put text that starts with ! in quotes");
        }
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private static String shown(String place) {
        return ChatText.shorten(ChatText.oneLine(place), 120);
    }
}
