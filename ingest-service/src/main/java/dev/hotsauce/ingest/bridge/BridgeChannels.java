package dev.hotsauce.ingest.bridge;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import java.util.Comparator;
import java.util.List;

/** The bridge's channels, as its clients name them and hear of them. The calls may block. */
final class BridgeChannels {
    private final ChannelDirectory directory;

    BridgeChannels(ChannelDirectory directory) {
        this.directory = directory;
    }

    static Reply listing(List<ChannelSettings> channels) {
        return new Reply(
                "channels",
                channels.stream()
                        .map(channel -> Reply.fields(
                                "id",
                                channel.id(),
                                "name",
                                channel.login(),
                                "status",
                                channel.active() ? 1 : 0,
                                "bot",
                                channel.botLogin()))
                        .toList());
    }

    /** Takes a name or an id. */
    static String idOf(String written) {
        return BridgeIds.channel(
                Logins.parse("chan", BridgeIds.isBridged(written) ? BridgeIds.loginOf(written) : written));
    }

    /** By name, deleted ones included. */
    List<ChannelSettings> all() {
        return directory.all().stream()
                .filter(ChannelSettings::bridged)
                .sorted(Comparator.comparing(ChannelSettings::login))
                .toList();
    }

    List<ChannelSettings> reachedBy(Caller caller) {
        return all().stream()
                .filter(channel -> !channel.deleted() && caller.reaches(channel.login()))
                .toList();
    }

    boolean isInShadow(String id) {
        return directory.withId(id).filter(ChannelSettings::shadow).isPresent();
    }

    boolean isOff(String id) {
        return directory.withId(id).filter(channel -> !channel.active()).isPresent();
    }

    /** Refuses, naming the field {@code chan}, a channel that is out of the caller's reach, unknown or disabled. */
    ChannelSettings require(Caller caller, String id) {
        String login = BridgeIds.loginOf(id);
        if (!caller.reaches(login)) {
            throw new InvalidField("chan", InvalidField.quote(login) + " is not this token's channel");
        }
        if (directory.withId(id).filter(ChannelSettings::active).isEmpty()) {
            catchUp();
        }
        ChannelSettings channel = directory
                .withId(id)
                .filter(known -> !known.deleted())
                .orElseThrow(() -> new InvalidField("chan", InvalidField.quote(login) + " is not a bridge channel"));
        if (!channel.enabled()) {
            throw new InvalidField("chan", InvalidField.quote(login) + " is disabled");
        }
        return channel;
    }

    /** Learns of every change that REST has answered. */
    void catchUp() {
        directory.catchUp().await().indefinitely();
    }
}
