package dev.hotsauce.trigger.variable;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.TimeZones;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, as people write them: {@code 2030-12-25T18:00Z}, {@code Dec 25 2030 6:00 PM EST} or {@code 18:00}.
 *
 * @param date absent for a time that comes every day
 * @param zone absent for the channel's
 */
public record Moment(
        @Nullable LocalDate date, LocalTime time, @Nullable ZoneId zone) {
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?<date>\\d{4}-\\d\\d-\\d\\d|[a-z]{3,9} \\d\\d?(?:st|nd|rd|th)? \\d{4}|\\d\\d?(?:st|nd|rd|th)? [a-z]{3,9} \\d{4})?"
                    + "(?:[ t]?(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d{1,9})?)?(?: ?(?<half>[ap])m\\b)?)?"
                    + " ?(?<zone>\\S+)?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** Beside a date, an abbreviation means its offset, whatever the season. */
    private static final Map<String, Integer> HOURS_AHEAD = Map.ofEntries(
            Map.entry("PST", -8),
            Map.entry("PDT", -7),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("CST", -6),
            Map.entry("CDT", -5),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11));

    /** Throws {@link InvalidField} for anything else. */
    public static Moment parse(String written) {
        Matcher parts = WRITTEN.matcher(ChatText.oneLine(written.replace(',', ' ')));
        try {
            if (parts.matches() && (parts.group("date") != null || parts.group("hour") != null)) {
                return new Moment(dateOf(parts.group("date")), timeIn(parts), zoneOf(parts.group("zone")));
            }
        } catch (DateTimeException noSuchDay) {
            throw refusal(written);
        }
        throw refusal(written);
    }

    /** For a time of day, its next coming or its last. */
    Instant around(Instant now, ZoneId channelsZone, boolean next) {
        ZoneId where = Objects.requireNonNullElse(zone, channelsZone);
        if (date != null) {
            return ZonedDateTime.of(date, time, where).toInstant();
        }
        LocalDate today = now.atZone(where).toLocalDate();
        boolean past = ZonedDateTime.of(today, time, where).toInstant().isBefore(now);
        return ZonedDateTime.of(next == past ? today.plusDays(next ? 1 : -1) : today, time, where)
                .toInstant();
    }

    private static @Nullable LocalDate dateOf(@Nullable String written) {
        if (written == null || written.contains("-")) {
            return written == null ? null : LocalDate.parse(written);
        }
        String[] words = written.toLowerCase(Locale.ROOT).split(" ", -1);
        int month = Character.isLetter(words[0].charAt(0)) ? 0 : 1;
        return LocalDate.of(
                Integer.parseInt(words[2]),
                MONTHS.indexOf(words[month].substring(0, 3)) + 1,
                Integer.parseInt(words[1 - month].replaceAll("\\D", "")));
    }

    private static LocalTime timeIn(Matcher parts) {
        ToIntFunction<String> number = part -> parts.group(part) == null ? 0 : Integer.parseInt(parts.group(part));
        String half = parts.group("half");
        int hour = number.applyAsInt("hour");
        return LocalTime.of(
                half == null || hour > 12 ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0),
                number.applyAsInt("minute"),
                number.applyAsInt("second"));
    }

    private static @Nullable ZoneId zoneOf(@Nullable String written) {
        if (written == null) {
            return null;
        }
        String name = written.toUpperCase(Locale.ROOT);
        Integer hours = HOURS_AHEAD.get(name);
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        return name.matches("Z|(UTC|GMT)?[+-][\\d:]+") ? ZoneId.of(name) : TimeZones.parse("time zone", written);
    }

    private static InvalidField refusal(String written) {
        return new InvalidField(
                "date", "must look like 2030-12-25 18:00 Europe/Oslo, not " + InvalidField.quote(written));
    }
}
