package dev.hotsauce.common.action;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How an action ended. */
public enum Outcome {
    DONE,
    /** Twitch said no, or a check failed. */
    REFUSED,
    /** Never sent: it was stale, replaced, or for a channel that is off. */
    DROPPED,
    /** Sent, with no answer. It may have been delivered, so it is not sent again. */
    UNKNOWN;

    /** The detail of each action that is dropped because its channel is in shadow mode. */
    public static final String IN_SHADOW = "Shadow mode: this is what the bot would have done";

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
