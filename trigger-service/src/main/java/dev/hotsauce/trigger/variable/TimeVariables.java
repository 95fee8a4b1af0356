package dev.hotsauce.trigger.variable;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.input.TimeZones;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.builtin.EngineModules;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.template.Template;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The clock, the time to or from a moment, and how long someone has followed. */
final class TimeVariables {
    private static final String USUAL_PATTERN = "HH:mm:ss";

    private TimeVariables() {}

    /** Takes a zone, and then a pattern. */
    static String time(Scene scene, List<String> arguments) {
        String zone = Variables.first(arguments);
        return format(
                scene.turn().now().atZone(zone.isEmpty() ? scene.zone() : TimeZones.parse("time zone", zone)),
                arguments);
    }

    static void checkTime(List<String> arguments) {
        String zone = Variables.first(arguments);
        format(Instant.EPOCH.atZone(TimeZones.parse("time zone", zone.isEmpty() ? "UTC" : zone)), arguments);
    }

    /** Takes a moment, and then a format. It has no answer on the wrong side of the moment. */
    static String span(Scene scene, List<String> arguments, boolean ahead) {
        Instant now = scene.turn().now();
        Instant then = Moment.parse(Variables.first(arguments)).around(now, scene.zone(), ahead);
        Duration span = ahead ? Duration.between(now, then) : Duration.between(then, now);
        return span.isNegative()
                ? Template.NOT_AVAILABLE
                : Durations.format(span, arguments.size() > 1 ? arguments.get(1) : "", scene.turn());
    }

    static String followAge(Scene scene, List<String> arguments) {
        String login = Logins.parse(
                "user", Variables.first(arguments).isEmpty() ? scene.facts().userLogin() : arguments.get(0));
        return scene.recall()
                .answerTo(new Task.LookUpFollow(login))
                .map(Long::parseLong)
                .map(millis -> millis == 0
                        ? scene.turn().as(EngineModules.BASE).text(VariableLine.NOT_FOLLOWING)
                        : age(Instant.ofEpochMilli(millis), scene.turn().as(EngineModules.BASE)))
                .orElse(Template.NOT_AVAILABLE);
    }

    private static String age(Instant since, Turn<Change> turn) {
        Duration length = Duration.between(since, turn.now());
        if (length.toDays() < 1) {
            return Durations.format(length, "words", turn);
        }
        LocalDate start = since.atZone(ZoneOffset.UTC).toLocalDate();
        Period age = Period.between(start, start.plusDays(length.toDays()));
        return Stream.of(
                        unit(age.getYears(), VariableLine.YEAR, VariableLine.YEARS, turn),
                        unit(age.getMonths(), VariableLine.MONTH, VariableLine.MONTHS, turn),
                        unit(age.getDays(), VariableLine.DAY, VariableLine.DAYS, turn))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String unit(int amount, Line one, Line several, Turn<Change> turn) {
        return amount == 0 ? "" : turn.text(amount == 1 ? one : several, amount);
    }

    private static String format(ZonedDateTime time, List<String> arguments) {
        String pattern =
                arguments.size() < 2 ? USUAL_PATTERN : String.join(", ", arguments.subList(1, arguments.size()));
        try {
            return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
        } catch (IllegalArgumentException | DateTimeException unusable) {
            throw new InvalidField("pattern", "must look like EEE d MMM h:mm a, not " + InvalidField.quote(pattern));
        }
    }
}
