package dev.hotsauce.points.sheet;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.points.ledger.Ledger;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of points. They are whole, so a mark before exactly three digits groups thousands, unless the column shows otherwise. */
final class Amounts {
    private static final Pattern WRITTEN = Pattern.compile("\\+?(?<whole>\\d{1,30}"
            + "|[1-9]\\d{0,2}(?<mark>[,. '’_\u202F])\\d{3}(?:\\k<mark>\\d{3}){0,9}"
            + "|[1-9]\\d?(?:,\\d\\d){1,9},\\d{3})"
            + "(?:(?<point>[.,])(?<fraction>\\d{1,30}))??");
    private static final Pattern EITHER = Pattern.compile("\\+?[1-9]\\d{0,2}(?<mark>[.,])\\d{3}");

    private final Set<String> decimalPoints = new HashSet<>();
    private boolean allHaveThreeZeros = true;

    static boolean isNumber(String text) {
        return WRITTEN.matcher(text.replaceFirst("^-", "")).matches();
    }

    /** Call it for each of the column's cells before reading any. */
    void survey(String text) {
        Matcher number = WRITTEN.matcher(text);
        if (number.matches()) {
            allHaveThreeZeros &= text.matches("\\d+\\.000");
            if (number.group("point") != null
                    && number.group("fraction").length() == 3
                    && !EITHER.matcher(text).matches()) {
                decimalPoints.add(number.group("point"));
            }
        }
    }

    /** Whether the text could as well be thousands as a fraction. */
    boolean isAmbiguous(String text) {
        Matcher either = EITHER.matcher(text);
        return either.matches() && (allHaveThreeZeros || decimalPoints.contains(either.group("mark")));
    }

    /** Throws {@link InvalidField} for anything but a whole number that a balance can be. */
    static long read(String text) {
        if (EITHER.matcher(text).matches()) {
            return Long.parseLong(text.replaceAll("\\D", ""));
        }
        Matcher number = WRITTEN.matcher(text);
        if (!number.matches()) {
            String reason = text.matches("[-−(]\\d.*")
                    ? "are below zero"
                    : text.matches("[\\d.,]+[eE]\\+?\\d+")
                            ? "were shortened by a spreadsheet, which lost digits"
                            : "are not a number";
            throw new InvalidField(
                    "the points", text.isEmpty() ? "are missing" : InvalidField.quote(text) + " " + reason);
        }
        if (number.group("fraction") != null && !number.group("fraction").matches("0+")) {
            throw new InvalidField("the points", InvalidField.quote(text) + " are not a whole number");
        }
        BigInteger amount = new BigInteger(number.group("whole").replaceAll("\\D", ""));
        if (amount.compareTo(BigInteger.valueOf(Ledger.MOST_ISSUED)) > 0) {
            throw new InvalidField("the points", InvalidField.quote(text) + " are more than " + Ledger.MOST_ISSUED);
        }
        return amount.longValue();
    }
}
