package dev.hotsauce.common.channel;

import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.wire.MayBeAbsent;
import java.util.Map;
import java.util.Objects;

/**
 * A channel as the registry last wrote it. Of two copies, the one with the higher version is right.
 *
 * @param id the broadcaster's Twitch id
 * @param version rises with every change and never restarts, even after a deletion
 * @param lastDeletedVersion the version at which the channel was last deleted, or 0
 * @param modules the switches that differ from the modules' defaults
 * @param strings overridden strings, keyed {@code <module>-<key>}
 * @param language of the strings that are not overridden
 * @param shadow the bot decides as usual, but sends nothing and moves no points
 */
public record ChannelSettings(
        String id,
        String login,
        long version,
        long lastDeletedVersion,
        boolean enabled,
        String prefix,
        String timeZone,
        String botAccountId,
        String botLogin,
        Map<String, Boolean> modules,
        Map<String, String> strings,
        @MayBeAbsent String language,
        @MayBeAbsent boolean shadow) {

    public static final String ENGLISH = "en";

    public ChannelSettings(
            String id,
            String login,
            long version,
            long lastDeletedVersion,
            boolean enabled,
            String prefix,
            String timeZone,
            String botAccountId,
            String botLogin,
            Map<String, Boolean> modules,
            Map<String, String> strings) {
        this(
                id,
                login,
                version,
                lastDeletedVersion,
                enabled,
                prefix,
                timeZone,
                botAccountId,
                botLogin,
                modules,
                strings,
                ENGLISH,
                false);
    }

    public ChannelSettings {
        language = Objects.requireNonNullElse(language, ENGLISH);
        if (prefix.isBlank()) {
            throw new IllegalArgumentException("A channel's prefix cannot be blank");
        }
    }

    /** Whether its chat comes over the bridge, so that Twitch knows nothing of it. */
    public boolean bridged() {
        return BridgeIds.isBridged(id);
    }

    public boolean deleted() {
        return version == lastDeletedVersion;
    }

    /** Whether the bot reads and answers this channel. */
    public boolean active() {
        return enabled && !deleted();
    }

    public boolean runs(ModuleManifest module) {
        return active() && switchedOn(module);
    }

    public boolean switchedOn(ModuleManifest module) {
        return module.locked() || modules.getOrDefault(module.name(), !module.ignore());
    }
}
