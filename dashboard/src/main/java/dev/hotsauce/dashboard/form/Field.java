package dev.hotsauce.dashboard.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.dashboard.api.Trees;
import java.util.List;

/**
 * One field of a form, under its name in the API's JSON.
 *
 * @param initial its value in a new form, or a missing node
 * @param parts the fields of a group, or of each row
 * @param keptIfEmpty whether an empty list is sent as one, where leaving it out would mean something else
 */
public record Field(
        String name,
        String label,
        Kind kind,
        String help,
        JsonNode initial,
        List<Option> options,
        List<Field> parts,
        boolean keptIfEmpty) {
    public enum Kind {
        TEXT,
        LONG_TEXT,
        CODE,
        HIDDEN,

        /** What is no number is sent as text, for the service to refuse or to fill in as a variable. */
        NUMBER,
        SWITCH,
        ONE_OF,
        SOME_OF,
        LINES,
        NUMBER_LINES,
        GROUP,
        ROWS
    }

    /** Choosing it brings its fields into the form. */
    public record Option(String value, String label, Level least, List<Field> fields) {
        public Option from(Level level) {
            return new Option(value, label, level, fields);
        }
    }

    public static Option option(String value, String label, Field... fields) {
        return new Option(value, label, Level.VIEWER, List.of(fields));
    }

    public static Field of(Kind kind, String name, String label) {
        return new Field(name, label, kind, "", MissingNode.getInstance(), List.of(), List.of(), false);
    }

    public static Field text(String name, String label) {
        return of(Kind.TEXT, name, label);
    }

    public static Field longText(String name, String label) {
        return of(Kind.LONG_TEXT, name, label);
    }

    public static Field number(String name, String label) {
        return of(Kind.NUMBER, name, label);
    }

    public static Field lines(String name, String label) {
        return of(Kind.LINES, name, label).help("One on each line.");
    }

    public static Field toggle(String name, String label, boolean initial) {
        return of(Kind.SWITCH, name, label).initially(initial);
    }

    public static Field oneOf(String name, String label, Option... options) {
        return new Field(
                name, label, Kind.ONE_OF, "", TextNode.valueOf(options[0].value()), List.of(options), List.of(), false);
    }

    public static Field someOf(String name, String label, Option... options) {
        return new Field(name, label, Kind.SOME_OF, "", MissingNode.getInstance(), List.of(options), List.of(), true);
    }

    public static Field group(String name, String label, Field... parts) {
        return new Field(name, label, Kind.GROUP, "", MissingNode.getInstance(), List.of(), List.of(parts), false);
    }

    public static Field rows(String name, String label, Field... parts) {
        return new Field(name, label, Kind.ROWS, "", MissingNode.getInstance(), List.of(), List.of(parts), false);
    }

    public Field help(String text) {
        return new Field(name, label, kind, text, initial, options, parts, keptIfEmpty);
    }

    /** A list of rows takes a number: how many there are at first. */
    public Field initially(Object value) {
        return new Field(name, label, kind, help, Trees.of(value), options, parts, keptIfEmpty);
    }

    public Field evenIfEmpty() {
        return new Field(name, label, kind, help, initial, options, parts, true);
    }

    boolean bringsFields() {
        return options.stream().anyMatch(option -> !option.fields().isEmpty());
    }

    List<Field> broughtBy(String value) {
        return options.stream()
                .filter(option -> option.value().equals(value))
                .flatMap(option -> option.fields().stream())
                .toList();
    }
}
