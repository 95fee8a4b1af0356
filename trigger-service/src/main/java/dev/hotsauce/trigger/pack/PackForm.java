package dev.hotsauce.trigger.pack;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.JsonFaults;
import dev.hotsauce.trigger.rule.Specs;
import java.util.Map;
import java.util.Objects;

/** A pack as it is written. Commands, triggers, timers and rules have the fields that they have by REST. */
public record PackForm(
        String name,
        String description,
        String version,
        boolean locked,
        boolean ignore,
        Map<String, String> strings,
        Map<String, Map<String, String>> translations,
        Map<String, String> variables,
        Map<String, JsonNode> commands,
        Map<String, JsonNode> triggers,
        Map<String, JsonNode> timers,
        Map<String, JsonNode> rules) {

    private static final ObjectMapper FIELDS = Specs.teach(JsonMapper.builder()
            .enable(
                    DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                    DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .withCoercionConfig(
                    LogicalType.Integer,
                    numbers -> numbers.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail))
            .addHandler(new YesAndNo())
            .build());

    /** YAML's other words for true and false. */
    private static final class YesAndNo extends DeserializationProblemHandler {
        @Override
        public Object handleWeirdStringValue(DeserializationContext context, Class<?> type, String text, String why) {
            boolean wanted = (type == Boolean.class || type == boolean.class) && text.matches("(?i)yes|on|no|off");
            return wanted ? (Object) text.matches("(?i)yes|on") : NOT_HANDLED;
        }
    }

    public PackForm {
        name = Objects.requireNonNullElse(name, "");
        description = ChatText.oneLine(Objects.requireNonNullElse(description, ""));
        version = ChatText.oneLine(Objects.requireNonNullElse(version, ""));
        strings = Objects.requireNonNullElse(strings, Map.of());
        translations = Objects.requireNonNullElse(translations, Map.of());
        variables = Objects.requireNonNullElse(variables, Map.of());
        commands = Objects.requireNonNullElse(commands, Map.of());
        triggers = Objects.requireNonNullElse(triggers, Map.of());
        timers = Objects.requireNonNullElse(timers, Map.of());
        rules = Objects.requireNonNullElse(rules, Map.of());
    }

    /** Throws {@link InvalidField} with the place within this part. */
    public static <T> T read(JsonNode part, Class<T> type) {
        try {
            return FIELDS.treeToValue(part, type);
        } catch (JacksonException fault) {
            InvalidField described = JsonFaults.describe(fault);
            throw new InvalidField(
                    described.field(),
                    fault instanceof InvalidNullException
                            ? "must not be blank"
                            : described.reason().replace("one JSON object", "a set of named fields"));
        }
    }
}
