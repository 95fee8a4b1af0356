package dev.hotsauce.trigger.dialect;

import dev.hotsauce.common.input.InvalidField;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

final class NightbotVariables {
    private static final Pattern FIELD = Pattern.compile("\\{\\{\\s*(\\w+)\\s*}}");
    private static final String SUMMARY = "{{displayName}} is playing {{game}}: {{title}} {{url}}";

    private NightbotVariables() {}

    static String translate(Use use) {
        return switch (use.name()) {
            case "user", "query", "count", "channel", "1", "2", "3", "4", "5", "6", "7", "8", "9" -> {
                if (!use.rest().isEmpty()) {
                    throw new Use.Unknown();
                }
                yield use.call(use.name());
            }
            case "touser" -> Use.firstWordOrSender();
            case "provider" -> "twitch";
            case "querystring" -> use.call("urlencode", use.rest());
            case "urlfetch", "customapi" -> use.fetch(use.rest());
            case "eval" -> Scripts.translate(use, use.rest());
            case "time" -> Times.clock(use, use.rest(), "MMM D YYYY, h:mm:ss A z");
            case "countdown" -> use.withFallback(use.call("until", Times.moment(use.rest(), ""), "full"), "0 seconds");
            case "countup" -> use.withFallback(use.call("since", Times.moment(use.rest(), ""), "full"), "0 seconds");
            case "twitch" -> stream(use);
            default -> throw new Use.Unknown();
        };
    }

    private static String stream(Use use) {
        String[] words = (use.rest() + " ").split(" ", 2);
        String who = words[0];
        String format = Use.unquoted(words[1].strip());
        if (who.isEmpty()) {
            throw new Use.Unknown();
        }
        if (format.isEmpty()) {
            use.note("Its summary of a channel is shorter here.");
        }
        return use.plain(FIELD.matcher(format.isEmpty() ? SUMMARY : format)
                .replaceAll(field -> Matcher.quoteReplacement(
                        switch (field.group(1).toLowerCase(Locale.ROOT)) {
                            case "name", "displayname" -> use.standInFor(use.call("login", who));
                            case "url" -> "https://twitch.tv/" + use.standInFor(use.call("login", who));
                            case "game", "title", "viewers" ->
                                use.standInFor(use.call(field.group(1).toLowerCase(Locale.ROOT), who));
                            case "uptimelength" -> use.standInFor(use.call("streamuptime", "words", who));
                            default ->
                                throw Translation.refusal("asks $(twitch) for " + InvalidField.quote(field.group(1))
                                        + ", which is not known here");
                        })));
    }
}
