package dev.hotsauce.ingest.channel;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.ingest.account.Trouble;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A channel is connected while its chat is being read, and a bridge channel while it has a chat client.
 *
 * @param botName only a bridge channel has it
 * @param botAccount the login of a Twitch channel's bot
 */
public record ChannelView(
        String id,
        String login,
        String prefix,
        String timeZone,
        boolean enabled,
        String language,
        boolean shadow,
        boolean bridge,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String botName,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String botAccount,
        boolean connected,
        List<Trouble> problems) {

    static ChannelView of(ChannelSettings channel, boolean connected, List<Trouble> problems) {
        return new ChannelView(
                channel.id(),
                channel.login(),
                channel.prefix(),
                channel.timeZone(),
                channel.enabled(),
                channel.language(),
                channel.shadow(),
                channel.bridged(),
                channel.bridged() ? channel.botLogin() : null,
                channel.bridged() ? null : channel.botLogin(),
                connected,
                problems);
    }
}
