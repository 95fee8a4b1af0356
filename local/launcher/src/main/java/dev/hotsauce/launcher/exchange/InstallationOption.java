package dev.hotsauce.launcher.exchange;

import dev.hotsauce.launcher.data.DataOption;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which installation a command talks to: the data folder's, or one elsewhere. */
final class InstallationOption {
    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "An installation elsewhere. HOTSAUCE_TOKEN has the API token.")
    private @Nullable String url;

    @Mixin
    private DataOption data = new DataOption();

    ChannelApi apiOf(String channel) throws IOException {
        return ChannelApi.of(channel, url, data);
    }
}
