package dev.hotsauce.trigger.dialect;

import dev.hotsauce.trigger.variable.WebVariables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One use of another bot's variable. Each variable inside it has been translated, and stands in its text as one character,
 * so nothing that a viewer types can be taken for syntax.
 */
final class Use {
    /** Unicode keeps these 32 for a program's own use. */
    private static final char FIRST_STAND_IN = '\uFDD0';

    private static final int MOST_INSIDE = 32;

    static final String STAND_IN = "[\uFDD0-\uFDEF]";

    /** The dialect has no such variable, or not with such arguments. */
    static final class Unknown extends RuntimeException {
        Unknown() {
            super(null, null, false, false);
        }
    }

    private final Translation translation;
    private final boolean nested;
    private final List<String> inside = new ArrayList<>();
    private String body = "";

    Use(Translation translation, boolean nested) {
        this.translation = translation;
        this.nested = nested;
    }

    static boolean isStandIn(int c) {
        return c >= FIRST_STAND_IN && c < FIRST_STAND_IN + MOST_INSIDE;
    }

    static String unquoted(String text) {
        return text.matches("(?s)([\"'`]).*\\1") ? text.substring(1, text.length() - 1) : text;
    }

    String standInFor(String translated) {
        if (!inside.contains(translated)) {
            inside.add(translated);
        }
        if (inside.size() > MOST_INSIDE) {
            throw Translation.refusal("has over " + MOST_INSIDE + " variables inside one");
        }
        return String.valueOf((char) (FIRST_STAND_IN + inside.indexOf(translated)));
    }

    void read(String withStandIns) {
        body = withStandIns;
    }

    /** All that is between its brackets. */
    String body() {
        return body;
    }

    /** Its first word, in lower case. */
    String name() {
        return body.split(" ", 2)[0].toLowerCase(Locale.ROOT);
    }

    /** All after its first word. */
    String rest() {
        return body.contains(" ") ? body.substring(body.indexOf(' ') + 1) : "";
    }

    String command() {
        return translation.command();
    }

    void note(String note) {
        translation.note(note);
    }

    /** Hotsauce's variable of that name. Empty arguments at the end are left out. */
    String call(String name, String... arguments) {
        int count = arguments.length;
        while (count > 0 && arguments[count - 1].isEmpty()) {
            count--;
        }
        return call(name, List.of(arguments).subList(0, count));
    }

    String call(String name, List<String> arguments) {
        return "$(" + name + (arguments.isEmpty() ? "" : " ")
                + arguments.stream().map(text -> expanded(text, true)).collect(Collectors.joining(", ")) + ")";
    }

    String withFallback(String call, String fallback) {
        return fallback.isEmpty() ? call : call.substring(0, call.length() - 1) + "|" + expanded(fallback, true) + ")";
    }

    /** Text that takes the variable's place. */
    String plain(String text) {
        return expanded(text, nested);
    }

    /** One of the counters' variables. */
    String counter(String variable, String name, String amount) {
        String tidy =
                name.replaceAll("[^\\p{L}\\p{M}\\p{N}_\uFDD0-\uFDEF-]", "_").toLowerCase(Locale.ROOT);
        if (tidy.equals(name.toLowerCase(Locale.ROOT)) && tidy.chars().noneMatch(Use::isStandIn)) {
            translation.counters().add(tidy);
        }
        return variable.equals("counter") ? withFallback(call(variable, tidy), "0") : call(variable, tidy, amount);
    }

    /** The first argument as it was typed, or else the sender. */
    static String firstWordOrSender() {
        return "$(1|$(user))";
    }

    String fetch(String address) {
        if (!unquoted(address).matches("(?i)https?://.+")) {
            throw Translation.refusal("fetches an address that is not written out, or JSON for a script");
        }
        return call(WebVariables.FETCH, unquoted(address));
    }

    String randomChatter() {
        return "$(users rand)";
    }

    String points(String login) {
        note("A balance shows only while the module economy is on.");
        return call("points", login);
    }

    private String expanded(String text, boolean escaping) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isStandIn(c)) {
                result.append(inside.get(c - FIRST_STAND_IN));
            } else {
                result.append(escaping && ",|()$\\".indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
        return result.toString();
    }
}
