package dev.hotsauce.ingest.session;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;

/**
 * Someone who has signed in with Twitch.
 *
 * @param moderates channel ids, as Twitch gave them at {@code confirmedAt}
 * @param askedAt when a replica last set out to ask Twitch
 */
record Visitor(String sessionId, Viewer user, Set<String> moderates, Instant confirmedAt, Instant askedAt) {
    /** How long Twitch's word is good while it cannot be asked again. */
    static final Duration TRUSTED_FOR = Duration.ofMinutes(5);

    boolean isConfirmed(Instant now) {
        return now.isBefore(confirmedAt.plus(TRUSTED_FOR));
    }

    /** In one channel, leaving aside whether they are an operator. */
    Level levelIn(ChannelSettings channel, CommandAccess access, Instant now) {
        boolean moderator = isConfirmed(now) && moderates.contains(channel.id());
        return new Channel(channel, access, Set.of()).levelOf(user, moderator ? Set.of("moderator") : Set.of());
    }
}
