package dev.hotsauce.dashboard.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.Level;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What someone who is signed in may do.
 *
 * @param channels their levels by login, wherever that is above a viewer's
 */
public record Standing(String name, boolean operator, Map<String, Level> channels, boolean mayAddChannel) {
    static final Standing OPERATOR = new Standing(Caller.OPERATOR.name(), true, Map.of(), false);

    static Standing in(JsonNode session) {
        Map<String, Level> channels = new TreeMap<>();
        session.path("channels")
                .forEachEntry((login, level) ->
                        channels.put(login, Level.valueOf(level.asText().toUpperCase(Locale.ROOT))));
        return new Standing(
                session.path("login").asText(),
                session.path("operator").asBoolean(),
                channels,
                session.path("mayAddChannel").asBoolean());
    }

    public Level levelIn(String channel) {
        return operator ? Level.OPERATOR : channels.getOrDefault(channel, Level.VIEWER);
    }

    public Caller callerIn(String channel) {
        return new Caller(name, levelIn(channel), operator ? null : channel, null, Via.DASHBOARD);
    }

    /** Every level but an owner's can be taken away, so none other outlasts its confirmation. */
    Standing unconfirmed() {
        Map<String, Level> own = new TreeMap<>(channels);
        own.values().removeIf(level -> level != Level.OWNER);
        return new Standing(name, false, own, false);
    }
}
