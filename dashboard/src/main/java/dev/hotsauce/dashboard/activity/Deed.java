package dev.hotsauce.dashboard.activity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.dashboard.page.Sentences;

/**
 * An action in words.
 *
 * @param what such as "Time out ann for 10 min"
 * @param text what is said, or the reason that is given
 */
public record Deed(String what, String text) {
    /** From anything that has an action's {@code type} and {@code data}. */
    public static Deed of(JsonNode action) {
        JsonNode data = action.path("data");
        String viewer =
                data.path(data.has("to") ? "to" : "viewer").path("login").asText();
        String text = data.path("text").asText("");
        String reason = data.path("reason").asText("");
        return switch (action.path("type").asText()) {
            case "say" -> new Deed(data.hasNonNull("replyTo") ? "Reply" : "Say", text);
            case "whisper" -> new Deed("Whisper to " + viewer, text);
            case "timeout" ->
                new Deed(
                        "Time out " + viewer + " for "
                                + Sentences.span(data.path("seconds").asLong()),
                        reason);
            case "ban" -> new Deed("Ban " + viewer, reason);
            case "unban" ->
                new Deed(
                        "Lift the " + (data.path("timeoutOnly").asBoolean() ? "timeout" : "punishment") + " of "
                                + viewer,
                        "");
            case "delete" -> new Deed("Delete a line", "");
            case "clip" -> new Deed("Make a clip", "");
            case "commercial" ->
                new Deed(
                        "Run a commercial of "
                                + Sentences.span(data.path("seconds").asLong()),
                        "");
            case "set-title" -> new Deed("Set the title", data.path("title").asText());
            case "set-category" ->
                new Deed("Set the category", data.path("name").asText());
            case "confirm-reading" -> new Deed("Check that no chat was missed", "");
            default -> new Deed(action.path("type").asText(), "");
        };
    }
}
