package dev.hotsauce.trigger.imports;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.JsonFaults;
import dev.hotsauce.trigger.setup.Parcel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The lists in a bot's answers, whether a file has one answer, several in a row, an array of them, or an object of them. */
final class Lists {
    static final int LARGEST_BYTES = 4 * 1024 * 1024;

    private static final int MOST_TOKENS = 600_000;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(20)
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build());

    private final Map<String, String> telltales;
    private final Map<String, List<Entry>> byName = new HashMap<>();
    private final Map<String, Long> promised = new TreeMap<>();

    /**
     * Throws {@link InvalidField} if there is none of the bot's lists.
     *
     * @param telltales for each list, a field that only its entries have
     */
    Lists(List<JsonNode> answers, String bot, Map<String, String> telltales) {
        this.telltales = new TreeMap<>(telltales);
        answers.forEach(this::search);
        boolean fits = byName.entrySet().stream()
                .anyMatch(list -> list.getValue().stream()
                        .anyMatch(entry -> entry.has(telltales.getOrDefault(list.getKey(), ""))
                                || (entry.has("name") && entry.has("message"))
                                || entry.has("providerId")));
        boolean empty = byName.values().stream().allMatch(List::isEmpty)
                && (!byName.isEmpty() || answers.stream().allMatch(JsonNode::isArray));
        if (!fits && !empty) {
            throw new InvalidField(
                    "body", "is not what " + bot + " gives for its " + String.join(", ", this.telltales.keySet()));
        }
    }

    /** Throws {@link InvalidField} with the line of a fault. */
    static List<JsonNode> parse(String text) {
        List<JsonNode> answers = new ArrayList<>();
        try (JsonParser json = JSON.createParser(text)) {
            while (json.nextToken() != null) {
                answers.add(JSON.readTree(json));
            }
        } catch (JacksonException fault) {
            throw JsonFaults.describe(fault);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (answers.isEmpty()) {
            throw new InvalidField("body", "is empty");
        }
        return answers;
    }

    List<Entry> named(String list) {
        return byName.getOrDefault(list, List.of());
    }

    /** Reads each entry of a list, and reports both those that cannot be used and a list that is only a part of the whole. */
    void readEach(String list, String nameField, Parcel parcel, Consumer<Entry> read) {
        List<Entry> entries = named(list);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            parcel.tryTo(
                    entry.text(nameField).isEmpty() ? list + "[" + i + "]" : entry.text(nameField),
                    () -> read.accept(entry));
        }
        if (promised.getOrDefault(list, 0L) > entries.size()) {
            parcel.skip(
                    list,
                    "the file holds " + entries.size() + " of " + promised.get(list)
                            + ". Import the other pages too, or give a token");
        }
    }

    private void search(JsonNode json) {
        if (json.isArray()) {
            json.forEach(this::search);
            return;
        }
        Entry object = new Entry(json);
        List<String> lists = telltales.keySet().stream()
                .filter(list -> object.at(list).isContainerNode())
                .toList();
        if (!lists.isEmpty()) {
            lists.forEach(list -> take(list, object));
        } else if (object.at("points").isObject()) {
            search(object.at("points"));
        } else {
            String list = telltales.keySet().stream()
                    .filter(name -> object.has(telltales.getOrDefault(name, "")))
                    .findFirst()
                    .orElse("commands");
            byName.computeIfAbsent(list, first -> new ArrayList<>()).add(object);
        }
    }

    private void take(String list, Entry answer) {
        if (answer.at(list).isObject()) {
            search(answer.at(list));
            return;
        }
        byName.computeIfAbsent(list, first -> new ArrayList<>())
                .addAll(answer.at(list).valueStream().map(Entry::new).toList());
        if (telltales.keySet().stream().filter(answer::has).count() == 1) {
            promised.merge(list, answer.at("_total").asLong(), Math::max);
        }
    }
}
