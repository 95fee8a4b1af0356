package dev.hotsauce.dashboard.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.dashboard.api.Trees;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns a posted form into the API's JSON. An input is named by its place there, such as {@code phrases[2].text}, which
 * is also how the API names a field at fault. It judges nothing: the service does.
 */
public final class FormReader {
    /** After the name of a choice that brings fields, it names the input that has the choice as it was shown. */
    private static final String AS_SHOWN = "~shown";

    /** After the name of a list of rows, it names the input that has them all as JSON. */
    static final String PACKED = "~packed";

    private final Function<String, List<String>> posted;
    private final String request;
    private int rowsRead;

    /** The request may be {@code add:}, {@code remove:} or {@code raise:} and the place of a list or a row. */
    public FormReader(Function<String, List<String>> posted, String request) {
        this.posted = posted;
        this.request = request;
    }

    /** As a new form starts. */
    public static ObjectNode blank(List<Field> fields) {
        return new FormReader(name -> List.of(), "").read(fields);
    }

    public ObjectNode read(List<Field> fields) {
        return object(fields, "");
    }

    private ObjectNode object(List<Field> fields, String place) {
        ObjectNode json = Trees.object();
        fields.forEach(field -> add(json, field, place, posted.apply(place + field.name())));
        return json;
    }

    private void add(ObjectNode json, Field field, String parent, List<String> given) {
        String place = parent + field.name();
        JsonNode value = switch (field.kind()) {
            case GROUP -> object(field.parts(), place + ".");
            case ROWS -> rows(field, place, given);
            default -> given.isEmpty() ? field.initial() : typed(field, given);
        };
        if (value.isMissingNode()
                && !given.isEmpty()
                && !posted.apply(place + "~empty").isEmpty()) {
            json.put(field.name(), "");
        } else if (!value.isMissingNode() && (!value.isArray() || !value.isEmpty() || field.keptIfEmpty())) {
            json.set(field.name(), value);
        }
        if (field.bringsFields()) {
            // After another choice a text may still be wanted, but a number or a list would mean something else.
            boolean same = posted.apply(place + AS_SHOWN).contains(value.asText());
            field.broughtBy(value.asText())
                    .forEach(brought -> add(
                            json,
                            brought,
                            parent,
                            same || brought.kind() == Field.Kind.LONG_TEXT
                                    ? posted.apply(parent + brought.name())
                                    : List.of()));
        }
    }

    private JsonNode rows(Field field, String place, List<String> given) {
        List<String> packed = posted.apply(place + PACKED);
        if (!packed.isEmpty()) {
            try {
                return Trees.parse(packed.get(0));
            } catch (UncheckedIOException damaged) {
                throw new InvalidField(field.name(), "is damaged: reload the page");
            }
        }
        int count = given.isEmpty()
                ? field.initial().asInt()
                : given.get(0).matches("\\d{1,5}") ? Integer.parseInt(given.get(0)) : 0;
        rowsRead += request.equals("add:" + place) ? count + 1 : count;
        if (rowsRead > FormLayout.MOST_ROWS) {
            throw new InvalidField(field.name(), "can have at most " + FormLayout.MOST_ROWS + " rows in a form");
        }
        ArrayNode rows = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < count; i++) {
            String row = place + "[" + i + "]";
            if (!request.equals("remove:" + row)) {
                rows.insert(Math.max(0, request.equals("raise:" + row) ? i - 1 : i), object(field.parts(), row + "."));
            }
        }
        return request.equals("add:" + place) ? rows.add(blank(field.parts())) : rows;
    }

    /** A checkbox that is off posts nothing, so each has a hidden input before it. */
    private static JsonNode typed(Field field, List<String> given) {
        String last = given.get(given.size() - 1).replace("\r\n", "\n");
        Stream<String> lines = last.lines().map(String::strip).filter(line -> !line.isEmpty());
        return switch (field.kind()) {
            case SWITCH -> BooleanNode.valueOf(last.equals("true"));
            case SOME_OF ->
                Trees.of(given.stream().filter(value -> !value.isEmpty()).toList());
            case LINES -> Trees.of(lines.toList());
            case NUMBER_LINES -> Trees.of(lines.map(FormReader::number).toList());
            case NUMBER -> last.isBlank() ? MissingNode.getInstance() : number(last.strip());
            default -> last.isBlank() ? MissingNode.getInstance() : TextNode.valueOf(last);
        };
    }

    /** With or without commas or spaces between its thousands. */
    public static JsonNode number(String text) {
        if (text.matches("[-+]?(\\d{1,18}|\\d{1,3}([, \\u00a0\\u202f]\\d{3}){1,5})")) {
            return LongNode.valueOf(Long.parseLong(text.replaceAll("[^-\\d]", "")));
        }
        return text.matches("-?\\d{0,9}\\.\\d{1,17}")
                ? DoubleNode.valueOf(Double.parseDouble(text))
                : TextNode.valueOf(text);
    }
}
