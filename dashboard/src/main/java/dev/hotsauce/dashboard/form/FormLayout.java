package dev.hotsauce.dashboard.form;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.page.Sentences;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays a form out for some JSON, with each of the API's complaints beside the field that it is about. */
public final class FormLayout {
    /** In a whole form. More would be of no use to a person, and each row is some kilobytes of page. */
    static final int MOST_ROWS = 300;

    private final Level level;
    private final List<Problem.FieldError> unplaced;
    private final List<Input> inputs;
    private int rowsLaid;

    public FormLayout(List<Field> fields, JsonNode json, Level level, List<Problem.FieldError> errors) {
        this.level = level;
        this.unplaced = new ArrayList<>(errors);
        this.inputs = inputs(fields, json, "");
    }

    public List<Input> inputs() {
        return inputs;
    }

    /** The complaints that are about no field here. */
    public List<String> otherErrors() {
        return unplaced.stream()
                .map(error -> Sentences.of(error.field() + " " + error.message()))
                .toList();
    }

    private List<Input> inputs(List<Field> fields, JsonNode json, String parent) {
        List<Input> laid = new ArrayList<>();
        for (Field field : fields) {
            JsonNode value = json.path(field.name());
            boolean needsOne = field.kind() == Field.Kind.SWITCH || field.kind() == Field.Kind.ONE_OF;
            JsonNode shown = needsOne && (value.isMissingNode() || value.isNull()) ? field.initial() : value;
            laid.add(input(field, shown, parent + field.name()));
            laid.addAll(inputs(field.broughtBy(shown.asText()), json, parent));
        }
        return laid;
    }

    /** Its parts go first, so that a complaint lands on the innermost field that it names. */
    private Input input(Field field, JsonNode value, String place) {
        if (field.kind() == Field.Kind.ROWS) {
            if (rowsLaid + value.size() > MOST_ROWS) {
                return packed(field, value, place);
            }
            rowsLaid += value.size();
        }
        List<Input> parts = field.kind() == Field.Kind.ROWS
                ? IntStream.range(0, value.size())
                        .mapToObj(i -> row(field, value.get(i), place + "[" + i + "]", i + 1))
                        .toList()
                : inputs(field.parts(), value, place + ".");
        return new Input(
                idOf(place),
                place,
                field.kind().name().toLowerCase(Locale.ROOT),
                field.label(),
                field.help(),
                takeErrors(place, field.kind()),
                field.kind() == Field.Kind.ROWS ? Integer.toString(value.size()) : written(value),
                "".equals(value.textValue()),
                field.bringsFields(),
                choices(field, value),
                parts);
    }

    private Input packed(Field list, JsonNode value, String place) {
        String help = "This list has " + Sentences.count(value.size(), "row")
                + ", which is too many to show. It is saved as it is, and the API can edit it.";
        return new Input(
                idOf(place),
                place + FormReader.PACKED,
                "packed",
                list.label(),
                help,
                takeErrors(place, list.kind()),
                value.toString(),
                false,
                false,
                List.of(),
                List.of());
    }

    private Input row(Field list, JsonNode value, String place, int number) {
        List<Input> parts = inputs(list.parts(), value, place + ".");
        return new Input(
                idOf(place),
                place,
                "row",
                list.label() + " " + number,
                "",
                takeErrors(place, list.kind()),
                "",
                false,
                false,
                List.of(),
                parts);
    }

    private List<Input.Choice> choices(Field field, JsonNode value) {
        List<String> chosen = value.isArray() ? Trees.texts(value) : List.of(value.asText());
        List<Input.Choice> choices = new ArrayList<>();
        field.options().stream()
                .filter(option -> level.includes(option.least()) || chosen.contains(option.value()))
                .forEach(option ->
                        choices.add(new Input.Choice(option.value(), option.label(), chosen.contains(option.value()))));
        // A value from a later release must not turn into the first option without anyone noticing.
        chosen.stream()
                .filter(each -> !field.options().isEmpty()
                        && !each.isEmpty()
                        && choices.stream().noneMatch(choice -> choice.value().equals(each)))
                .toList()
                .forEach(unknown -> choices.add(new Input.Choice(unknown, unknown, true)));
        return choices;
    }

    private String takeErrors(String place, Field.Kind kind) {
        List<Problem.FieldError> own = unplaced.stream()
                .filter(error -> error.field().equals(place)
                        || error.field().startsWith(place + "[")
                        || error.field().startsWith(place + "."))
                .toList();
        unplaced.removeAll(own);
        return own.stream()
                .map(error -> {
                    String within = error.field().substring(place.length());
                    boolean aLine = (kind == Field.Kind.LINES || kind == Field.Kind.NUMBER_LINES)
                            && within.matches("\\[\\d{1,6}]");
                    String subject = aLine
                            ? "line " + (Integer.parseInt(within.replaceAll("\\D", "")) + 1) + " "
                            : within.isEmpty() ? "" : within.replaceFirst("^\\.", "") + " ";
                    return Sentences.of((subject.isEmpty()
                                            && Character.isLetter(
                                                    error.message().charAt(0))
                                    ? "this "
                                    : subject)
                            + error.message());
                })
                .collect(Collectors.joining(" "));
    }

    private static String written(JsonNode value) {
        return value.isArray()
                ? value.valueStream()
                        .map(item -> item.asText().replaceAll("\\R", " "))
                        .collect(Collectors.joining("\n"))
                : value.asText("");
    }

    private static String idOf(String place) {
        return "field-" + place.replace("]", "").replaceAll("\\W", "-");
    }
}
