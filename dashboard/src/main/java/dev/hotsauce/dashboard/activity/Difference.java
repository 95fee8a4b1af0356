package dev.hotsauce.dashboard.activity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.dashboard.api.Trees;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** How one field of a setting changed. A side that had nothing is empty. */
public record Difference(String field, String before, String after) {
    /** Past this, a list shows only what left it and what joined it. */
    private static final int LONGEST_LIST = 8;

    private static final int LONGEST_TEXT = 2_100;

    static List<Difference> between(JsonNode before, JsonNode after) {
        if (!before.isObject() && !after.isObject()) {
            return List.of(of("", before, after));
        }
        Set<String> fields = new TreeSet<>();
        before.fieldNames().forEachRemaining(fields::add);
        after.fieldNames().forEachRemaining(fields::add);
        boolean whole = before.isObject() != after.isObject();
        return fields.stream()
                .filter(field -> !before.path(field).equals(after.path(field)))
                .map(field -> of(field, before.path(field), after.path(field)))
                // Of something that was made or removed, the fields that were never filled in say nothing.
                .filter(each ->
                        !each.before().equals(each.after()) && !(whole && (each.before() + each.after()).equals("0")))
                .toList();
    }

    /** For a setting in which nothing means the default. */
    Difference withDefaults() {
        return new Difference(
                field, before.isEmpty() ? "the default" : before, after.isEmpty() ? "the default" : after);
    }

    private static Difference of(String field, JsonNode before, JsonNode after) {
        if (before.isArray() && after.isArray() && Math.max(before.size(), after.size()) > LONGEST_LIST) {
            Set<JsonNode> old = before.valueStream().collect(Collectors.toCollection(LinkedHashSet::new));
            Set<JsonNode> fresh = after.valueStream().collect(Collectors.toCollection(LinkedHashSet::new));
            if (!old.equals(fresh)) {
                return new Difference(
                        field + " (only what differs)",
                        written(Trees.of(old.stream()
                                .filter(item -> !fresh.contains(item))
                                .toList())),
                        written(Trees.of(fresh.stream()
                                .filter(item -> !old.contains(item))
                                .toList())));
            }
        }
        return new Difference(field, written(before), written(after));
    }

    private static String written(JsonNode value) {
        if (value.isArray()) {
            return ChatText.shorten(
                    value.valueStream()
                            .map(Difference::written)
                            .collect(Collectors.joining(value.path(0).isObject() ? "\n" : ", ")),
                    LONGEST_TEXT);
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .filter(field -> !written(field.getValue()).isEmpty())
                    .map(field -> field.getKey() + ": " + written(field.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return value.isBoolean() ? (value.asBoolean() ? "on" : "off") : value.asText("");
    }
}
