package dev.hotsauce.trigger.dialect;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

final class StreamElementsVariables {
    private static final Pattern ARGUMENTS =
            Pattern.compile("(?<from>[1-9]\\d?)(?<range>:(?<to>[1-9])?)? ?(?:\\| ?(?<fallback>.*))?");
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)random(?:\\.number)?[. ](-?\\d+|" + Use.STAND_IN + ") ?- ?(-?\\d+|" + Use.STAND_IN + ")");
    private static final Pattern CHOICE = Pattern.compile("'([^']*)'|\"([^\"]*)\"|`([^`]*)`|([^\\s'\"`]\\S*)");
    private static final Pattern DOTTED =
            Pattern.compile("(?i)(customapi|urlfetch|time\\.until|time)\\.(?!until )(.+)");

    private StreamElementsVariables() {}

    static String translate(Use use) {
        Matcher arguments = ARGUMENTS.matcher(use.body());
        if (arguments.matches()) {
            return arguments(use, arguments);
        }
        Matcher number = NUMBER.matcher(use.body());
        if (number.matches()) {
            return use.call("randint", number.group(1), number.group(2));
        }
        Matcher dotted = DOTTED.matcher(use.body());
        return dotted.matches()
                ? named(use, dotted.group(1).toLowerCase(Locale.ROOT), dotted.group(2))
                : named(use, use.name(), use.rest());
    }

    private static String named(Use use, String name, String rest) {
        return switch (name) {
            case "sender", "source" -> use.call("user");
            case "user" -> rest.isEmpty() ? use.call("user") : use.withFallback(use.call("login", rest), rest);
            case "sender.name", "source.name", "user.name" -> use.call("login", rest);
            case "sender.points", "source.points", "user.points" -> use.points(rest);
            case "pointsname" -> "points";
            case "touser" -> Use.firstWordOrSender();
            case "channel", "channel.display_name", "channel.alias" ->
                rest.isEmpty() ? use.call("channel") : use.call("login", rest);
            case "provider", "channel.provider" -> "twitch";
            case "game", "channel.game" -> use.call("game", rest);
            case "title", "status", "channel.title", "channel.status" -> use.call("title", rest);
            case "channel.viewers" -> use.call("viewers", rest);
            case "uptime", "channel.uptime" -> use.call("streamuptime", "words", rest);
            case "count" -> count(use, rest);
            case "getcount" -> use.counter("counter", rest.isEmpty() ? use.command() : rest, "");
            case "random.pick" ->
                use.call(
                        "pick",
                        CHOICE.matcher(rest)
                                .results()
                                .map(choice -> Use.unquoted(choice.group()))
                                .toList());
            case "random.chatter" -> use.randomChatter();
            case "queryescape" -> use.call("formencode", rest);
            case "pathescape" -> use.call("urlencode", rest);
            case "customapi", "urlfetch" -> use.fetch(rest);
            case "math" -> use.call("math", Use.unquoted(rest));
            case "time" -> Times.clock(use, rest, "HH:mm");
            case "time.until" -> use.withFallback(use.call("until", Times.moment(rest, "UTC"), "words"), "0 seconds");
            default -> throw new Use.Unknown();
        };
    }

    private static String arguments(Use use, Matcher written) {
        int from = Integer.parseInt(written.group("from"));
        String fallback = Use.unquoted(Objects.requireNonNullElse(written.group("fallback"), ""));
        if (written.group("to") == null) {
            return use.withFallback(
                    use.call(written.group("range") == null ? "" + from : from == 1 ? "query" : "-" + from), fallback);
        }
        return IntStream.rangeClosed(from, Integer.parseInt(written.group("to")))
                .mapToObj(position -> use.withFallback(use.call("" + position), position == from ? fallback : ""))
                .collect(Collectors.joining(" "));
    }

    /** A bare number sets the counter, and one with a sign changes it. Without a name it is the command's. */
    private static String count(Use use, String rest) {
        String[] words = (rest + " ").split(" ", 2);
        String name = words[0].isEmpty() ? use.command() : words[0];
        String amount = words[1].strip();
        if (name.isEmpty()) {
            return use.call("count");
        }
        if (amount.matches(Use.STAND_IN)) {
            throw Translation.refusal(
                    "sets or changes a counter by whatever is typed. Use $(set) or $(add), whichever is meant");
        }
        String variable = amount.isEmpty() || amount.startsWith("+") ? "add" : amount.startsWith("-") ? "sub" : "set";
        return use.counter(variable, name, amount.replaceFirst("^[+-]", ""));
    }
}
