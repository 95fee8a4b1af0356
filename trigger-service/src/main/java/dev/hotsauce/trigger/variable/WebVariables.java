package dev.hotsauce.trigger.variable;

import com.google.common.net.PercentEscaper;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.template.Template;
import java.util.List;
import java.util.Set;

/** Addresses and what is at them. */
public final class WebVariables {
    public static final String FETCH = "urlfetch";

    private static final int MOST_FETCHES = 3;
    private static final Set<String> ENCODERS = Set.of("urlencode", "formencode");
    private static final PercentEscaper FOR_ANY_PART = new PercentEscaper("-._~", false);
    private static final PercentEscaper FOR_A_FORM = new PercentEscaper("-._~", true);

    private WebVariables() {}

    static String fetch(Scene scene, List<String> arguments) {
        return scene.recall()
                .answerTo(new Task.Fetch(String.join(",", arguments)))
                .orElse(Template.NOT_AVAILABLE);
    }

    static String urlEncoded(Scene scene, List<String> arguments) {
        return FOR_ANY_PART.escape(textIn(scene, arguments));
    }

    static String formEncoded(Scene scene, List<String> arguments) {
        return FOR_A_FORM.escape(textIn(scene, arguments));
    }

    /** Inside an address a variable's value is encoded, so that a viewer can add neither a parameter nor a path. */
    static String within(String outer, String inner, String value) {
        if (!outer.equals(FETCH)) {
            return value;
        }
        String encoded = ENCODERS.contains(inner) ? value : FOR_ANY_PART.escape(ChatText.oneLine(value));
        // A server takes these for steps in the path, even when they are escaped.
        return encoded.equals(".") || encoded.equals("..") ? "" : encoded;
    }

    static void check(String field, Template template) {
        List<Template.Call> fetches =
                template.calls().filter(call -> call.name().equals(FETCH)).toList();
        if (fetches.size() > MOST_FETCHES) {
            throw new InvalidField(field, "may have at most " + MOST_FETCHES + " of $(" + FETCH + ")");
        }
        for (Template.Call fetch : fetches) {
            if (!fetch.source().matches("(?is)\\S+\\s+https?://[^\\s/)].*")) {
                throw new InvalidField(
                        field,
                        "has a bad $(" + FETCH + ") at character " + fetch.position()
                                + ": its address must start with http:// or https://");
            }
        }
    }

    private static String textIn(Scene scene, List<String> arguments) {
        return ChatText.oneLine(
                arguments.isEmpty() ? String.join(" ", scene.facts().arguments()) : String.join(",", arguments));
    }
}
