package dev.hotsauce.ingest.channel;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Prefixes;
import dev.hotsauce.common.input.TimeZones;
import dev.hotsauce.common.module.Languages;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The body of a channel's PUT. What a GET adds is ignored, so that its answer can be edited and sent back. */
@JsonIgnoreProperties({"id", "login", "connected", "botAccount", "problems"})
public record ChannelChoices(
        @Nullable String prefix,
        @Nullable String timeZone,
        @Nullable Boolean enabled,
        @Nullable String language,
        @Nullable Boolean bridge,
        @Nullable String botName,
        @Nullable Boolean shadow) {
    static final ChannelChoices DEFAULTS = new ChannelChoices(null, null, null, null, null, null, null);

    private static final String USUAL_BOT_NAME = "hotsauce";

    record Checked(String prefix, String timeZone, boolean enabled, String language, boolean shadow) {}

    /** A channel keeps its kind, so an absent {@code bridge} means whatever it is already. */
    boolean bridges(Optional<ChannelSettings> existing) {
        boolean bridges = bridge != null
                ? bridge
                : existing.filter(ChannelSettings::bridged).isPresent();
        if (!bridges && botName != null) {
            throw new InvalidField("botName", "is only for a bridge channel");
        }
        return bridges;
    }

    /** The bot as a user of that bridge channel, whose lines are therefore ignored there. */
    Viewer botIn(String channelId) {
        Viewer bot = BridgeIds.user("botName", channelId, Objects.requireNonNullElse(botName, USUAL_BOT_NAME));
        return new Viewer(bot.id(), bot.displayName(), bot.displayName());
    }

    Checked check() {
        return new Checked(
                Prefixes.parse("prefix", Objects.requireNonNullElse(prefix, "!")),
                TimeZones.parse("timeZone", Objects.requireNonNullElse(timeZone, "UTC"))
                        .getId(),
                Objects.requireNonNullElse(enabled, true),
                Languages.parse("language", Objects.requireNonNullElse(language, ChannelSettings.ENGLISH)),
                Objects.requireNonNullElse(shadow, false));
    }
}
