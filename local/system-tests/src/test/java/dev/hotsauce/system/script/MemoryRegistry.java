package dev.hotsauce.system.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.channel.CommandOverride;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.wire.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** One channel's settings and access, as the registry and trigger-service would publish them. */
final class MemoryRegistry {
    private final Map<String, Set<String>> ranked = Map.of("admins", new HashSet<>(), "operators", new HashSet<>());
    private final Map<String, CommandOverride> overrides = new HashMap<>();
    private final Map<String, Boolean> switches = new HashMap<>();
    private final Map<String, String> strings = new HashMap<>();
    private JsonNode choices = MemoryServices.parse("{}", JsonNode.class);
    private ChannelSettings settings = settingsAt(1);

    ChannelSettings settings() {
        return settings;
    }

    Channel channel(MemoryTrigger trigger) {
        return new Channel(
                settings,
                new CommandAccess("1", 1, ranked.get("admins"), overrides, trigger.claims(), trigger.ignoresViewers()),
                ranked.get("operators"));
    }

    /** The section is modules, strings, or empty for the channel itself. Without a body it deletes. */
    ChannelChanged change(String section, String name, JsonNode body) {
        switch (section) {
            case "modules" -> switches.put(name, body.path("enabled").asBoolean());
            case "strings" ->
                strings.compute(
                        name,
                        (key, old) -> body == null ? null : body.path("text").asText());
            default -> choices = body;
        }
        settings = settingsAt(settings.version() + 1);
        return new ChannelChanged(settings);
    }

    void rank(String list, String userId, boolean listed) {
        ranked.get(list).remove(userId);
        if (listed) {
            ranked.get(list).add(userId);
        }
    }

    void override(String builtIn, JsonNode body) {
        overrides.put(
                builtIn,
                body == null
                        ? CommandOverride.NONE
                        : Json.read(
                                ((ObjectNode) body)
                                        .put("enabled", body.path("enabled").asBoolean(true))
                                        .toString(),
                                CommandOverride.class));
    }

    private ChannelSettings settingsAt(long version) {
        return new ChannelSettings(
                "1",
                "garden",
                version,
                0,
                choices.path("enabled").asBoolean(true),
                choices.path("prefix").asText("!"),
                choices.path("timeZone").asText("UTC"),
                "bot",
                "hotsauce",
                Map.copyOf(switches),
                Map.copyOf(strings),
                choices.path("language").asText("en"),
                choices.path("shadow").asBoolean());
    }
}
