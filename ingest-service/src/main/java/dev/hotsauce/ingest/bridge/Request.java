package dev.hotsauce.ingest.bridge;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.hotsauce.common.input.InvalidField;
import java.util.Optional;

/** One line from a client. No refusal quotes the line, which may hold a token. */
record Request(String command, JsonNode data) {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    static Request parse(String line) {
        JsonNode json;
        try {
            json = JSON.readTree(line);
        } catch (JacksonException e) {
            throw new InvalidField("line", "is not valid JSON");
        }
        if (!json.path("cmd").isTextual()) {
            throw new InvalidField("cmd", "is missing: a line is {\"cmd\": \"...\", \"data\": {...}}");
        }
        return new Request(json.path("cmd").asText(), json.path("data"));
    }

    Optional<String> text(String field) {
        JsonNode value = data.path(field);
        if (value.isMissingNode() || value.isNull()) {
            return Optional.empty();
        }
        if (!value.isTextual()) {
            throw new InvalidField(field, "must be text");
        }
        return Optional.of(value.asText());
    }

    String required(String field) {
        return text(field).orElseThrow(() -> new InvalidField(field, "is missing"));
    }

    /** SauceBot's own client sends 1 or null. */
    boolean flag(String field) {
        JsonNode value = data.path(field);
        if (value.isTextual() || value.isContainerNode()) {
            throw new InvalidField(field, "must be true, false, a number or null");
        }
        return value.isNumber() ? value.doubleValue() != 0 : value.booleanValue();
    }

    @Override
    public String toString() {
        return "Request[hidden]";
    }
}
