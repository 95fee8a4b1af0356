package dev.hotsauce.trigger.rule;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.hotsauce.common.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Rules and their state as JSON. What is stored is read leniently, so that a field added later takes its default. */
public final class Specs {
    public static final List<Class<?>> FAMILIES = List.of(On.class, Condition.class, Step.class);

    private static final ObjectMapper STORED = teach(JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.USE_LONG_FOR_INTS)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .addModule(Json.millisecondTimes())
            .build());

    private Specs() {}

    /** Lets a mapper tell the kinds of event, condition and step by their {@code type}. */
    public static ObjectMapper teach(ObjectMapper mapper) {
        FAMILIES.forEach(family -> mapper.registerSubtypes(Json.kindsOf(family)));
        return mapper.disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
    }

    public static String typeOf(Class<?> kind) {
        return kind.getAnnotation(JsonTypeName.class).value();
    }

    public static String write(Object value) {
        try {
            return STORED.writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A query's rows. CEL has no whole number but a long, so one that is larger becomes a double. */
    public static List<Map<String, Object>> readRows(String json) {
        return Json.read(json, JsonNode.class)
                .valueStream()
                .map(row -> row.propertyStream()
                        .collect(Collectors.toMap(Map.Entry::getKey, column -> valueOf(column.getValue()))))
                .toList();
    }

    private static Object valueOf(JsonNode value) {
        if (value.isNumber()) {
            return value.isIntegralNumber() && value.canConvertToLong()
                    ? (Object) value.longValue()
                    : (Object) value.doubleValue();
        }
        return value.isBoolean() ? value.booleanValue() : value.isTextual() ? value.textValue() : value.toString();
    }

    public static <T> T read(JsonNode json, Class<T> type) {
        try {
            return STORED.treeToValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return STORED.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
