package dev.hotsauce.trigger.dialect;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.variable.Moment;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Other bots' clocks and dates. They write patterns as Moment.js does, and know zones by older names. */
final class Times {
    private static final Pattern TOKEN = Pattern.compile("\\[([^]]*)]|Do|LTS?|([A-Za-z])\\2*+|'|[#{}]");
    private static final Pattern AMERICAN_DATE = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
    private static final Map<String, String> PATTERNS = Map.ofEntries(
            Map.entry("YYYY", "yyyy"),
            Map.entry("YY", "yy"),
            Map.entry("DD", "dd"),
            Map.entry("D", "d"),
            Map.entry("Do", "d"),
            Map.entry("dddd", "EEEE"),
            Map.entry("ddd", "EEE"),
            Map.entry("A", "a"),
            Map.entry("Z", "xxx"),
            Map.entry("ZZ", "xx"),
            Map.entry("zz", "z"),
            Map.entry("LT", "h:mm a"),
            Map.entry("LTS", "h:mm:ss a"),
            Map.entry("L", "MM/dd/yyyy"),
            Map.entry("LL", "MMMM d, yyyy"),
            Map.entry("LLL", "MMMM d, yyyy h:mm a"),
            Map.entry("LLLL", "EEEE, MMMM d, yyyy h:mm a"));
    private static final Map<String, String> ZONES = Map.ofEntries(
            Map.entry("PST", "America/Los_Angeles"), Map.entry("PDT", "America/Los_Angeles"),
            Map.entry("MST", "America/Denver"), Map.entry("MDT", "America/Denver"),
            Map.entry("CST", "America/Chicago"), Map.entry("CDT", "America/Chicago"),
            Map.entry("EST", "America/New_York"), Map.entry("EDT", "America/New_York"),
            Map.entry("BST", "Europe/London"), Map.entry("CEST", "Europe/Berlin"),
            Map.entry("JST", "Asia/Tokyo"), Map.entry("AEST", "Australia/Sydney"));

    private Times() {}

    /** From a zone, and perhaps a pattern after it. */
    static String clock(Use use, String written, String usualPattern) {
        String[] words = (written + " ").split(" ", 2);
        String pattern = Use.unquoted(words[1].strip());
        String zone = ZONES.getOrDefault(words[0].toUpperCase(Locale.ROOT), words[0]);
        if (!zone.equals(words[0])) {
            use.note(words[0] + " is read as " + zone + ", with its summer time.");
        }
        return use.call(
                "time",
                zone,
                TOKEN.matcher(pattern.isEmpty() ? usualPattern : pattern)
                        .replaceAll(token -> Matcher.quoteReplacement(javasFor(token))));
    }

    /** With {@code usualZone} after it, if it names none and that is not empty. */
    static String moment(String written, String usualZone) {
        String text = AMERICAN_DATE
                .matcher(Use.unquoted(written).replace(",", ""))
                .replaceFirst(date -> String.format(
                        Locale.ROOT,
                        "%s-%02d-%02d",
                        date.group(3),
                        Integer.parseInt(date.group(1)),
                        Integer.parseInt(date.group(2))));
        boolean writtenOut = text.chars().noneMatch(Use::isStandIn);
        return writtenOut && Moment.parse(text).zone() == null ? (text + " " + usualZone).strip() : text;
    }

    private static String javasFor(MatchResult token) {
        String text = token.group();
        if (token.group(1) != null || !Character.isLetter(text.charAt(0))) {
            String literal = Objects.requireNonNullElse(token.group(1), text).replace("'", "''");
            return literal.matches("'*") ? literal : "'" + literal + "'";
        }
        if (!PATTERNS.containsKey(text) && !text.matches("M{1,4}|HH?|hh?|kk?|mm?|ss?|a|z")) {
            throw Translation.refusal(
                    "has " + InvalidField.quote(text) + " in a time's pattern, which is not known here");
        }
        return PATTERNS.getOrDefault(text, text);
    }
}
