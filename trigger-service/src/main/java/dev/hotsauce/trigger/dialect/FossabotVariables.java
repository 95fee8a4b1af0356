package dev.hotsauce.trigger.dialect;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

final class FossabotVariables {
    private static final Pattern ARGUMENTS = Pattern.compile("(from)?index([1-9]\\d?)");

    private FossabotVariables() {}

    static String translate(Use use) {
        Matcher arguments = ARGUMENTS.matcher(use.name());
        if (arguments.matches()) {
            return use.withFallback(use.call((arguments.group(1) == null ? "" : "-") + arguments.group(2)), use.rest());
        }
        String rest = use.rest();
        String[] words = (rest + " ").split(" ", 2);
        return switch (use.name()) {
            case "sender" -> use.call("user");
            case "sender.login" -> use.call("login");
            // The account that the first argument names, and only without one the sender.
            case "user", "touser" -> use.call("touser");
            case "user.login" -> use.call("login", target(use));
            case "user.game", "user.title" -> use.call(use.name().substring("user.".length()), target(use));
            case "channel", "channel.login", "channel.display_name" -> use.call("channel");
            case "game", "title" -> use.call(use.name(), rest);
            case "uptime" -> use.call("streamuptime", "words", rest);
            case "followage" -> use.call("followage", rest.isEmpty() ? target(use) : rest);
            case "query" -> use.call("query");
            case "querystring", "urlencode" -> use.call("formencode", rest);
            case "count", "count.increment", "count.get" ->
                rest.isEmpty()
                        ? use.call("count")
                        : use.counter(use.name().equals("count.get") ? "counter" : "add", words[0], words[1].strip());
            case "count.decrement", "count.set" ->
                use.counter(use.name().equals("count.set") ? "set" : "sub", words[0], words[1].strip());
            case "randint" -> use.call("randint", words[0], words[1].strip());
            case "rngphrase" -> use.call("pick", List.of(rest.split(",", -1)));
            case "chatters.random" -> use.randomChatter();
            case "customapi", "urlfetch" -> {
                if (rest.isEmpty()) {
                    throw Translation.refusal(
                            "fetches an address that Fossabot does not publish. Write it again with $(urlfetch)");
                }
                yield use.fetch(rest);
            }
            case "math" -> use.call("math", Use.unquoted(rest));
            case "eval" -> Scripts.translate(use, Use.unquoted(rest).replace("\\\"", "\""));
            case "time" -> Times.clock(use, rest, "h:mm:ss A");
            case "countdown", "countup" ->
                use.withFallback(
                        use.call("until", Times.moment(rest, "UTC"), "full"),
                        use.standInFor(use.call("since", Times.moment(rest, "UTC"), "full")));
            default -> throw new Use.Unknown();
        };
    }

    private static String target(Use use) {
        return use.standInFor("$(1|$(login))");
    }
}
