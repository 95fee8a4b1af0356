package dev.hotsauce.trigger.variable;

import dev.hotsauce.common.input.InvalidField;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out {@code + - * / % ^}, brackets and a few functions, in a time that the text's length bounds. */
public final class Arithmetic {
    private static final int DEEPEST = 30;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d*)?|\\.\\d+");
    private static final Pattern WORD = Pattern.compile("[a-z]+");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "abs",
            Math::abs,
            "ceil",
            Math::ceil,
            "floor",
            Math::floor,
            "round",
            x -> Math.floor(x + 0.5),
            "sqrt",
            Math::sqrt);

    private final String text;
    private int at;
    private int depth;

    private Arithmetic(String text) {
        this.text = text.toLowerCase(Locale.ROOT)
                .replace("**", "^")
                .replace('×', '*')
                .replace('÷', '/');
    }

    /** Throws {@link InvalidField} for a sum that it cannot read, or that has no finite value. */
    public static double valueOf(String sum) {
        Arithmetic reader = new Arithmetic(sum);
        double value = reader.sum();
        reader.skipSpaces();
        if (reader.at < reader.text.length()) {
            throw reader.fault();
        }
        if (!Double.isFinite(value)) {
            throw new InvalidField("sum", "has no value");
        }
        return value;
    }

    /** To 15 digits, which hides the noise of binary fractions, and at most six decimals. */
    static String shown(String sum) {
        return BigDecimal.valueOf(valueOf(sum))
                .round(new MathContext(15))
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private double sum() {
        double value = product();
        for (char sign = take("+-"); sign != 0; sign = take("+-")) {
            value += sign == '+' ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = signed();
        for (char sign = take("*/%"); sign != 0; sign = take("*/%")) {
            double other = signed();
            value = sign == '*' ? value * other : sign == '/' ? value / other : value % other;
        }
        return value;
    }

    private double signed() {
        if (++depth > DEEPEST) {
            throw new InvalidField("sum", "nests more than " + DEEPEST + " deep");
        }
        char sign = take("+-");
        double value = sign == 0 ? power() : sign == '+' ? signed() : -signed();
        depth--;
        return value;
    }

    private double power() {
        double base = single();
        return take("^") == 0 ? base : Math.pow(base, signed());
    }

    private double single() {
        String number = match(NUMBER);
        if (!number.isEmpty()) {
            return Double.parseDouble(number);
        }
        String word = match(WORD);
        DoubleUnaryOperator function = word.isEmpty() ? DoubleUnaryOperator.identity() : FUNCTIONS.get(word);
        if (function == null || take("(") == 0) {
            throw fault();
        }
        double inner = sum();
        if (take(")") == 0) {
            throw fault();
        }
        return function.applyAsDouble(inner);
    }

    private String match(Pattern pattern) {
        skipSpaces();
        Matcher found = pattern.matcher(text).region(at, text.length());
        if (!found.lookingAt()) {
            return "";
        }
        at = found.end();
        return found.group();
    }

    /** The next character if it is one of these, and otherwise 0. */
    private char take(String signs) {
        skipSpaces();
        return at < text.length() && signs.indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : 0;
    }

    private void skipSpaces() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
    }

    private InvalidField fault() {
        return new InvalidField("sum", "cannot be read at its character " + (at + 1));
    }
}
