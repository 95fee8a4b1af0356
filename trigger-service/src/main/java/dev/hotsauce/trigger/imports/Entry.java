package dev.hotsauce.trigger.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.rule.Amount;
import dev.hotsauce.trigger.rule.CooldownGate;
import java.util.List;
import java.util.Map;

/** One object of another bot's JSON. Its fields are found in any case, and a bad one is an {@link InvalidField}. */
record Entry(JsonNode json) {
    JsonNode at(String name) {
        return json.has(name)
                ? json.path(name)
                : json.propertyStream()
                        .filter(field -> field.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(json.path(name));
    }

    boolean has(String name) {
        return !at(name).isMissingNode() && !at(name).isNull();
    }

    Entry part(String name) {
        return new Entry(at(name));
    }

    /** On one line, and empty if it is absent. */
    String text(String name) {
        return ChatText.oneLine(at(name).asText(""));
    }

    /** From a list, or from one text with an entry on each line. Blank ones are dropped. */
    List<String> texts(String name) {
        return (at(name).isArray()
                        ? at(name).valueStream().map(item -> item.asText(""))
                        : at(name).asText("").lines())
                .map(ChatText::oneLine)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    long number(String name, long otherwise, long most) {
        if (!has(name)) {
            return otherwise;
        }
        long number = Amount.wholeNumber(text(name).replaceFirst("\\.0+$", ""))
                .orElseThrow(
                        () -> new InvalidField(name, "must be a whole number, not " + InvalidField.quote(text(name))));
        InvalidField.requireBetween(name, number, 0, most);
        return number;
    }

    int seconds(String name, int otherwise) {
        return (int) number(name, otherwise, CooldownGate.LONGEST_SECONDS);
    }

    boolean flag(String name, boolean otherwise) {
        if (has(name) && !text(name).matches("(?i)true|false")) {
            throw new InvalidField(name, "must be true or false");
        }
        return has(name) ? Boolean.parseBoolean(text(name)) : otherwise;
    }
}
