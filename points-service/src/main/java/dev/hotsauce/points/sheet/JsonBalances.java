package dev.hotsauce.points.sheet;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.JsonFaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One or more of StreamElements' pages of {@code {"_total", "users": [{"username", "points"}]}}, read as they come. */
final class JsonBalances {
    private static final int DEEPEST = 20;

    private final JsonParser json;
    private final Gathering gathering;
    private long promised;
    private long found;
    private boolean listed;

    private JsonBalances(JsonParser json, Gathering gathering) {
        this.json = json;
        this.gathering = gathering;
    }

    static void read(String text, Gathering gathering) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
        try (JsonParser json = factory.createParser(text)) {
            new JsonBalances(json, gathering).readAll();
        } catch (JacksonException fault) {
            throw JsonFaults.describe(fault);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readAll() throws IOException {
        while (json.nextToken() != null) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                readObject();
            }
        }
        if (found == 0 && !listed) {
            throw new InvalidField("body", "has no list of users, each with a username and points");
        }
        if (promised > found) {
            gathering.skip(
                    "users",
                    "the file holds " + found + " of " + promised + ". Import the other pages too, or give a token");
        }
    }

    private void readObject() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Map<String, String> fields = new HashMap<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            JsonToken token = json.currentToken();
            String name = Objects.requireNonNullElse(json.currentName(), "").toLowerCase(Locale.ROOT);
            listed |= name.equals("users");
            if (token == JsonToken.START_OBJECT) {
                readObject();
            } else if (token.isScalarValue()
                    && token != JsonToken.VALUE_NULL
                    && Set.of("username", "points", "_total").contains(name)) {
                fields.put(name, token.isNumeric() ? Workbook.plain(json.getText()) : ChatText.oneLine(json.getText()));
            }
        }
        if (fields.containsKey("username") || fields.containsKey("points")) {
            found++;
            gathering.add(line, fields.getOrDefault("username", ""), "", fields.getOrDefault("points", ""));
        } else if (fields.getOrDefault("_total", "").matches("\\d{1,9}")) {
            promised = Math.max(promised, Long.parseLong(fields.getOrDefault("_total", "")));
        }
    }
}
