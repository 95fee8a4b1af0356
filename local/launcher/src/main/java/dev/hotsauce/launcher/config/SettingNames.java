package dev.hotsauce.launcher.config;

import dev.hotsauce.common.settings.TwitchSettings;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that a config file may hold. They are the environment's. */
final class SettingNames {

    private static final Pattern WELL_FORMED = Pattern.compile("(HOTSAUCE|GOTATO|KAFKA|QUARKUS)_[A-Z0-9_]{1,200}");

    private static final Set<String> KNOWN = Set.of(
            "GOTATO_CHANNEL",
            "GOTATO_COOLDOWN_DURATION",
            "GOTATO_JOIN_DURATION",
            "GOTATO_REWARD_BASE",
            "GOTATO_TIMEOUT_DURATION",
            "HOTSAUCE_BEHIND_PROXY",
            "HOTSAUCE_BRIDGE_ENABLED",
            "HOTSAUCE_BRIDGE_HOST",
            "HOTSAUCE_BRIDGE_PORT",
            "HOTSAUCE_BRIDGE_TRUSTED",
            "HOTSAUCE_CHANNELS",
            "HOTSAUCE_DATABASE_PASSWORD",
            "HOTSAUCE_DATABASE_URL",
            "HOTSAUCE_DATABASE_USER",
            "HOTSAUCE_FETCH_ALLOW",
            "HOTSAUCE_HOST",
            "HOTSAUCE_INGEST_ROLES",
            "HOTSAUCE_INSTANCE_ID",
            "HOTSAUCE_JAVA_OPTIONS",
            "HOTSAUCE_KAFKA_BOOTSTRAP_SERVERS",
            "HOTSAUCE_KAFKA_PARTITIONS",
            "HOTSAUCE_LOG_JSON",
            "HOTSAUCE_LOG_LEVEL",
            "HOTSAUCE_METRICS_TOKEN",
            "HOTSAUCE_MODULES_DIR",
            "HOTSAUCE_NATIVE",
            "HOTSAUCE_NIGHTBOT_URL",
            "HOTSAUCE_OPERATOR_TOKEN",
            "HOTSAUCE_PORT",
            "HOTSAUCE_POSTGRES",
            "HOTSAUCE_PUBLIC_URL",
            "HOTSAUCE_SECRET_KEY",
            "HOTSAUCE_SELF_SERVICE",
            "HOTSAUCE_STREAMELEMENTS_URL",
            "HOTSAUCE_TWITCH_ACCESS_TOKEN",
            "HOTSAUCE_TWITCH_BROADCASTER_TOKENS",
            "HOTSAUCE_TWITCH_REFRESH_TOKEN",
            "HOTSAUCE_TWITCH_SIMULATOR_URL",
            "HOTSAUCE_TWITCH_TRANSPORT",
            "HOTSAUCE_TWITCH_UNLIMITED",
            "HOTSAUCE_TWITCH_VERIFIED_BOT");

    /** Settings with two names, by the older one. */
    private static final Map<String, String> NEWER_NAMES = Map.of(
            "GOTATO_CLIENT_ID", TwitchSettings.CLIENT_ID,
            "GOTATO_CLIENT_SECRET", TwitchSettings.CLIENT_SECRET,
            "GOTATO_USERNAME", TwitchSettings.USERNAME,
            "GOTATO_DURATION_MIN", "GOTATO_GAME_DURATION_MIN",
            "GOTATO_DURATION_MAX", "GOTATO_GAME_DURATION_MAX");

    private SettingNames() {}

    static boolean isWellFormed(String name) {
        return WELL_FORMED.matcher(name).matches();
    }

    /** Kafka's and Quarkus's own settings are theirs to judge. */
    static boolean isKnown(String name) {
        return KNOWN.contains(name)
                || NEWER_NAMES.containsKey(name)
                || NEWER_NAMES.containsValue(name)
                || name.startsWith("KAFKA_")
                || name.startsWith("QUARKUS_");
    }

    static String newest(String name) {
        return NEWER_NAMES.getOrDefault(name, name);
    }
}
