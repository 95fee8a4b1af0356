package dev.hotsauce.trigger.dialect;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.template.Template;
import dev.hotsauce.trigger.variable.Variables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Another bot's text in Hotsauce's variables. */
public final class Translation {
    private static final int DEEPEST = 6;

    /** How Nightbot's public list shows a variable, with its arguments gone. */
    private static final Pattern MASKED = Pattern.compile(
            "\\[(touser|user|userid|userlevel|count|query|querystring|channel|customapi|urlfetch|eval|twitch|time|countdown|countup|weather|provider)]");

    private static final Pattern TWITCH_COMMAND = Pattern.compile(
            "(?i)[/.](timeout|untimeout|ban|unban|delete|clear|mod|unmod|vip|unvip|slow|slowoff|followers|followersoff|subscribers"
                    + "|subscribersoff|emoteonly|emoteonlyoff|uniquechat|r9kbeta|commercial|raid|shoutout|marker|warn|color|w)( .*)?");
    private static final Pattern ANNOUNCEMENT = Pattern.compile("(?i)[/.]announce(blue|green|orange|purple)? ");

    private final Dialect dialect;
    private final String command;
    private final Predicate<String> keptAsItIs;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> counters = new TreeSet<>();
    private final String text;

    private Translation(Dialect dialect, String command, String written, Predicate<String> keptAsItIs) {
        this.dialect = dialect;
        this.command = command;
        this.keptAsItIs = keptAsItIs;
        String source = ChatText.oneLine(written);
        if (ChatText.length(source) > Template.LONGEST || source.chars().anyMatch(Use::isStandIn)) {
            throw refusal("is over " + Template.LONGEST + " characters, or holds one that Unicode forbids");
        }
        this.text = convert(withoutAnnouncing(source), 0, inner -> inner);
        Variables.checkRequired("text", text);
    }

    /**
     * Throws {@link InvalidField} with the reason if any of it has no counterpart.
     *
     * @param command the name of the command that says it, or an empty string
     */
    public static Translation of(Dialect dialect, String command, String written) {
        Matcher masked = MASKED.matcher(written);
        if (dialect == Dialect.NIGHTBOT && masked.find() && !written.contains("$(")) {
            throw refusal("has " + masked.group()
                    + ", a variable that the public list has masked. Import with a token to get it whole");
        }
        Matcher slash = TWITCH_COMMAND.matcher(ChatText.oneLine(written));
        if (slash.matches()) {
            throw refusal("is the Twitch command /" + slash.group(1).toLowerCase(Locale.ROOT)
                    + ", which a line of chat no longer runs. Write a rule with that step, and check who may use it");
        }
        return new Translation(dialect, command, written, name -> false);
    }

    /** For a text that a moderator types here: it stays as it is if it works as it is, and may mix both kinds of variable. */
    public static String ofTyped(Dialect dialect, String command, String written, Predicate<String> knownHere) {
        Dialect meant = written.contains("${") && !written.contains("$(eval") ? Dialect.STREAMELEMENTS : dialect;
        boolean braces = meant.takesBraces() && written.contains("${");
        return !braces && worksAsItIs(written, knownHere)
                ? written
                : new Translation(meant, command, written, knownHere).text;
    }

    public String text() {
        return text;
    }

    /** What works differently here. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The named counters that it reads or changes. */
    public Set<String> counters() {
        return counters;
    }

    String command() {
        return command;
    }

    void note(String note) {
        notes.add(note);
    }

    static InvalidField refusal(String reason) {
        return new InvalidField("text", reason);
    }

    private static boolean worksAsItIs(String written, Predicate<String> knownHere) {
        try {
            return Variables.check("text", written)
                    .calls()
                    .allMatch(call -> knownHere.test(call.name())
                            && !call.source().matches("(?i)\\$\\((count \\S|countdown .*(\\d:\\d|\\d{4})).*"));
        } catch (InvalidField foreign) {
            return false;
        }
    }

    private String withoutAnnouncing(String source) {
        Matcher announcement = ANNOUNCEMENT.matcher(source);
        if (!announcement.lookingAt()) {
            return source;
        }
        note("It is said as a plain line, not as an announcement.");
        return source.substring(announcement.end());
    }

    /** Gives the source with each variable replaced by what {@code place} makes of its translation. */
    private String convert(String source, int depth, UnaryOperator<String> place) {
        StringBuilder converted = new StringBuilder();
        int at = 0;
        while (at < source.length()) {
            if (opensAt(source, at)) {
                int end = closingOf(source, at);
                converted.append(place.apply(translate(source.substring(at, end + 1), depth)));
                at = end + 1;
            } else {
                converted.append(source.charAt(at++));
            }
        }
        return converted.toString();
    }

    private String translate(String variable, int depth) {
        if (depth == DEEPEST) {
            throw refusal("nests variables more than " + DEEPEST + " deep");
        }
        String body = variable.substring(2, variable.length() - 1).strip();
        Use use = new Use(this, depth > 0);
        use.read(convert(body, depth + 1, use::standInFor));
        try {
            return dialect.translate(use);
        } catch (Use.Unknown unknown) {
            if (variable.startsWith("$(") && keptAsItIs.test(use.name().replaceFirst("\\|.*", ""))) {
                return variable;
            }
            // Only the name, since the rest may be an address with a key in it.
            throw refusal("has the variable " + InvalidField.quote(use.name().replaceAll("[^\\w.-].*", ""))
                    + ", which has no counterpart here");
        }
    }

    private boolean opensAt(String source, int at) {
        return source.startsWith("$(", at) || (dialect.takesBraces() && source.startsWith("${", at));
    }

    /** A bracket inside a script's string does not count, unless the quotes themselves do not pair up. */
    private static int closingOf(String source, int start) {
        int end = source.regionMatches(true, start + 2, "eval", 0, 4) ? closingOf(source, start, "'\"`") : -1;
        end = end < 0 ? closingOf(source, start, "") : end;
        if (end < 0) {
            throw refusal("has a variable that is never closed");
        }
        return end;
    }

    private static int closingOf(String source, int start, String quotes) {
        char opening = source.charAt(start + 1);
        char closing = opening == '(' ? ')' : '}';
        int open = 0;
        char quote = 0;
        for (int at = start + 1; at < source.length(); at++) {
            char c = source.charAt(at);
            if (quote != 0) {
                at += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (quotes.indexOf(c) >= 0) {
                quote = c;
            } else if (c == opening) {
                open++;
            } else if (c == closing && --open == 0) {
                return at;
            }
        }
        return -1;
    }
}
