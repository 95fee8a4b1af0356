package dev.hotsauce.common.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** JSON for topics and stored state: unknown fields are ignored, missing ones refused, times are epoch milliseconds. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .addModule(millisecondTimes())
            .build();

    private Json() {}

    public static SimpleModule millisecondTimes() {
        return new SimpleModule("millisecond-times")
                .addSerializer(Instant.class, new MillisWriter())
                .addDeserializer(Instant.class, new MillisReader());
    }

    /** The records of a sealed family, those of its sealed branches included. */
    public static List<Class<?>> kindsOf(Class<?> family) {
        return family.isSealed()
                ? Arrays.stream(family.getPermittedSubclasses())
                        .flatMap(kind -> kindsOf(kind).stream())
                        .toList()
                : List.of(family);
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        return convert(tree(json.getBytes(StandardCharsets.UTF_8)), type);
    }

    public static Map<String, String> readTexts(String json) {
        Map<String, String> texts = new HashMap<>();
        tree(json.getBytes(StandardCharsets.UTF_8)).forEachEntry((name, value) -> texts.put(name, value.asText()));
        return texts;
    }

    static JsonNode tree(byte[] json) {
        try {
            return MAPPER.readTree(json);
        } catch (IOException e) {
            throw new UnreadableRecord("The value is not JSON");
        }
    }

    static <T> T convert(JsonNode json, Class<T> type) {
        if (json.isNull() || json.isMissingNode()) {
            throw new UnreadableRecord("The " + type.getSimpleName() + " is missing");
        }
        try {
            return MAPPER.treeToValue(json, type);
        } catch (JacksonException e) {
            String field = e instanceof JsonMappingException mapping ? " at '" + pathOf(mapping) + "'" : "";
            throw new UnreadableRecord("Not a valid " + type.getSimpleName() + field + ": " + e.getOriginalMessage());
        }
    }

    /** The place of a failure, such as {@code stakes[2].amount}. */
    public static String pathOf(JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private static final class MillisWriter extends JsonSerializer<Instant> {
        @Override
        public void serialize(Instant value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeNumber(value.toEpochMilli());
        }
    }

    private static final class MillisReader extends JsonDeserializer<Instant> {
        @Override
        public Instant deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return Instant.ofEpochMilli(in.getLongValue());
        }
    }
}
