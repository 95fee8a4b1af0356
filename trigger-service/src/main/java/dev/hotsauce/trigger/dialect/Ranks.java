package dev.hotsauce.trigger.dialect;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import java.util.Locale;

/** Other bots' words for who may use a command, and for how it answers. An unknown one is refused, never widened. */
public final class Ranks {
    private Ranks() {}

    /** Takes Nightbot's names, StreamElements' numbers and Fossabot's roles. */
    public static Audience named(String written) {
        return switch (written.strip().toLowerCase(Locale.ROOT)) {
            case "everyone", "viewer", "all", "100" -> Audience.VIEWER;
            case "subscriber", "sub", "founder", "250" -> Audience.SUBSCRIBER;
            case "regular", "reg", "300" -> Audience.REGULAR;
            case "twitch_vip", "vip", "400" -> Audience.VIP;
            case "moderator", "mod", "500" -> Audience.MODERATOR;
            case "supermod", "1000" -> Audience.ADMIN;
            // Nightbot's admins are its own staff, above the owner.
            case "owner", "broadcaster", "admin", "1500", "2000" -> Audience.OWNER;
            default ->
                throw new InvalidField(
                        "level", written.isBlank() ? "is missing" : InvalidField.quote(written) + " is unknown");
        };
    }

    public static CustomCommand.AnswerAs answerOf(String written) {
        return switch (written.strip().toLowerCase(Locale.ROOT)) {
            case "say", "message" -> CustomCommand.AnswerAs.MESSAGE;
            case "reply", "mention" -> CustomCommand.AnswerAs.REPLY;
            case "whisper" -> CustomCommand.AnswerAs.WHISPER;
            default -> throw new InvalidField("type", "must be say, mention, reply or whisper");
        };
    }
}
