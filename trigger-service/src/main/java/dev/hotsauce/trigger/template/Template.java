package dev.hotsauce.trigger.template;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An author's text with {@code $(name args)} in it. What a variable gives is never looked at again. */
public record Template(List<Part> parts) {
    public static final int LONGEST = 2_000;

    /** What a variable gives when it has no answer. A fallback replaces it, as it does an empty value. */
    public static final String NOT_AVAILABLE = ModuleDefinition.NOT_AVAILABLE;

    /** Keeps nested results from growing without bound. Chat shows far less. */
    private static final int LONGEST_RESULT = 5_000;

    public sealed interface Part {}

    record Text(String text) implements Part {}

    /**
     * One use of a variable.
     *
     * @param source as it was written, which is what an unknown variable gives
     * @param position of its first character, counted from 1
     */
    public record Call(
            String name, List<Template> arguments, @Nullable Template fallback, String source, int position)
            implements Part {}

    public interface Values {
        boolean knows(String name);

        String valueOf(String name, List<String> arguments);

        /** What becomes of the value of the variable {@code inner} within an argument of {@code outer}. */
        default String within(String outer, String inner, String value) {
            return value;
        }
    }

    public record Filled(String text, boolean opensWithVariable) {}

    /**
     * Throws {@link InvalidField} with the place of the fault.
     *
     * @param braces names that may also be written {@code {name}}, and the variable that each stands for
     */
    public static Template parse(String field, String source, Map<String, String> braces) {
        if (ChatText.length(source) > LONGEST) {
            throw new InvalidField(field, "must be at most " + LONGEST + " characters");
        }
        return new TemplateParser(field, source, braces).parse();
    }

    public Filled fill(Values values) {
        return fill(values, "");
    }

    private Filled fill(Values values, String outer) {
        StringBuilder text = new StringBuilder();
        boolean opened = false;
        boolean opensWithVariable = false;
        for (Part part : parts) {
            String piece = part instanceof Call call
                    ? values.within(outer, call.name(), valueOf(call, values))
                    : ((Text) part).text();
            if (!opened && !ChatText.oneLine(piece).isEmpty()) {
                opened = true;
                opensWithVariable = part instanceof Call;
            }
            text.append(piece, 0, Math.min(piece.length(), LONGEST_RESULT - text.length()));
        }
        return new Filled(text.toString(), opensWithVariable);
    }

    public String withoutVariables() {
        return parts.stream()
                .map(part -> part instanceof Text plain ? plain.text() : "")
                .collect(Collectors.joining());
    }

    public boolean isLiteral() {
        return parts.stream().allMatch(Text.class::isInstance);
    }

    /** Every call, nested ones included. */
    public Stream<Call> calls() {
        return parts.stream()
                .flatMap(part -> part instanceof Call call
                        ? Stream.concat(
                                Stream.of(call),
                                Stream.concat(call.arguments().stream(), Stream.ofNullable(call.fallback()))
                                        .flatMap(Template::calls))
                        : Stream.empty());
    }

    private static String valueOf(Call call, Values values) {
        if (!values.knows(call.name())) {
            return call.source();
        }
        List<String> arguments = call.arguments().stream()
                .map(argument -> argument.fill(values, call.name()).text().strip())
                .toList();
        String value = values.valueOf(call.name(), arguments);
        return (value.isEmpty() || value.equals(NOT_AVAILABLE)) && call.fallback() != null
                ? call.fallback().fill(values).text().strip()
                : value;
    }
}
