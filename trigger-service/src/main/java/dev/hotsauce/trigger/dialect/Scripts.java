package dev.hotsauce.trigger.dialect;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.variable.Arithmetic;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The common uses of {@code $(eval)}: a random choice, a random whole number, and plain arithmetic. No script is ever run. */
final class Scripts {
    private static final String RANDOM = "Math.random()";
    private static final String NAME = "[A-Za-z_$][\\w$]*+";
    private static final Pattern ITEM =
            Pattern.compile("\\s*+('(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`\\\\$]*+`|-?\\d++)\\s*+,?");
    private static final Pattern LIST = Pattern.compile("(?:(?:(?:var|let|const)\\s++)?(" + NAME + ")\\s*+=\\s*+)?\\[");
    private static final int MOST_SAMPLES = 200;

    private Scripts() {}

    static String translate(Use use, String written) {
        String script = written.strip().replaceFirst("[;\\s]+$", "");
        return choice(use, script)
                .or(() -> range(compact(script)).map(ends -> use.call("randint", "" + ends.first(), "" + ends.last())))
                .or(() -> sum(use, compact(script)))
                .orElseThrow(() -> Translation.refusal(
                        "has a script that is more than a random choice, a random number or a sum"));
    }

    private record Range(long first, long last) {}

    private static Optional<String> choice(Use use, String script) {
        Matcher list = LIST.matcher(script);
        if (!list.lookingAt()) {
            return Optional.empty();
        }
        List<String> choices = new ArrayList<>();
        int at = list.end();
        for (Matcher item = ITEM.matcher(script);
                item.region(at, script.length()).lookingAt();
                at = item.end()) {
            choices.add(Use.unquoted(item.group(1)));
        }
        String name = Objects.requireNonNullElse(list.group(1), "");
        String opening = name.isEmpty() ? "][" : "];" + name + "[";
        String pick = compact(script.substring(at))
                .replace(";return", ";")
                .replace(name + ".length", Integer.toString(choices.size()));
        if (!pick.startsWith(opening)
                || !pick.endsWith("]")
                || choices.stream().anyMatch(text -> text.matches(".*\\\\[ux].*"))) {
            return Optional.empty();
        }
        return range(pick.substring(opening.length(), pick.length() - 1))
                .filter(indexes -> indexes.first() >= 0 && indexes.last() < choices.size())
                .map(indexes -> use.call(
                        "pick",
                        choices.subList((int) indexes.first(), (int) indexes.last() + 1).stream()
                                .map(text -> text.replaceAll("\\\\[nt]", " ").replaceAll("\\\\(.)", "$1"))
                                .toList()));
    }

    /** Tries the formula at both ends of chance and between, to see that it gives each whole number of a range in turn. */
    private static Optional<Range> range(String script) {
        if (!script.contains(RANDOM) || script.indexOf(RANDOM) != script.lastIndexOf(RANDOM) || script.contains("^")) {
            return Optional.empty();
        }
        DoubleUnaryOperator formula = chance -> Arithmetic.valueOf(
                script.replace(RANDOM, BigDecimal.valueOf(chance).toPlainString())
                        .replace("Math.", ""));
        try {
            double first = formula.applyAsDouble(1e-13);
            double last = formula.applyAsDouble(1 - 1e-13);
            double count = last - first + 1;
            boolean even = first == Math.rint(first)
                    && last == Math.rint(last)
                    && count >= 1
                    && count <= 1e9
                    && IntStream.range(0, MOST_SAMPLES)
                            .mapToDouble(sample -> Math.floor(sample * count / MOST_SAMPLES))
                            .allMatch(step -> formula.applyAsDouble((step + 0.5) / count) == first + step);
            return even ? Optional.of(new Range((long) first, (long) last)) : Optional.empty();
        } catch (InvalidField noFormula) {
            return Optional.empty();
        }
    }

    /** In JavaScript, ^ is no power, and a variable alone is code that a viewer writes. */
    private static Optional<String> sum(Use use, String script) {
        String sum = script.replace("Math.", "");
        if (sum.contains("^") || sum.matches(Use.STAND_IN + "*")) {
            return Optional.empty();
        }
        try {
            Arithmetic.valueOf(sum.replaceAll(Use.STAND_IN, "(7)"));
            return Optional.of(use.call("math", sum));
        } catch (InvalidField noSum) {
            return Optional.empty();
        }
    }

    private static String compact(String script) {
        return script.replace(" ", "");
    }
}
