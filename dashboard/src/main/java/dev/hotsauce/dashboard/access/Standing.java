package dev.hotsauce.dashboard.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.Level;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What someone who is signed in may do.
 *
 * @param channels their levels by login, wherever that is above a viewer's
 * @param doubt why they may have more than this shows, or an empty text
 */
public record Standing(
        String name, boolean operator, Map<String, Level> channels, boolean mayAddChannel, String doubt) {
    private static final String TWITCH_IS_SILENT =
            "Twitch is not answering, so the channels that you moderate cannot be confirmed. Try again in a minute.";
    private static final String INGEST_IS_SILENT =
            "ingest-service is not answering, so your level cannot be confirmed. Try again shortly.";

    static final Standing OPERATOR = new Standing(Caller.OPERATOR.name(), true, Map.of(), false, "");

    static Standing in(JsonNode session) {
        Map<String, Level> channels = new TreeMap<>();
        session.path("channels")
                .forEachEntry((login, level) ->
                        channels.put(login, Level.valueOf(level.asText().toUpperCase(Locale.ROOT))));
        return new Standing(
                session.path("login").asText(),
                session.path("operator").asBoolean(),
                channels,
                session.path("mayAddChannel").asBoolean(),
                session.path("confirmed").asBoolean(true) ? "" : TWITCH_IS_SILENT);
    }

    public Level levelIn(String channel) {
        return operator ? Level.OPERATOR : channels.getOrDefault(channel, Level.VIEWER);
    }

    public Caller callerIn(String channel) {
        return new Caller(name, levelIn(channel), operator ? null : channel, null, Via.DASHBOARD);
    }

    public Optional<String> ownChannel() {
        return channels.entrySet().stream()
                .filter(channel -> channel.getValue() == Level.OWNER)
                .map(Map.Entry::getKey)
                .findAny();
    }

    /** Every level but an owner's can be taken away, so none other outlasts its confirmation. */
    static Standing unconfirmed(Ticket ticket) {
        String own = ticket.ownChannel();
        return new Standing(
                ticket.name(), false, own == null ? Map.of() : Map.of(own, Level.OWNER), false, INGEST_IS_SILENT);
    }
}
