package dev.hotsauce.ingest;

import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.simulator.Settings;
import dev.hotsauce.simulator.Simulator;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The bot is verified here, since the tests together say more than an ordinary account may. */
public final class SimulatedTwitch implements QuarkusTestResourceLifecycleManager {
    private Simulator simulator;

    @Override
    public Map<String, String> start() {
        Settings settings = new Settings("test-client", "test-secret", "test-refresh-token")
                .verifiedBot(true)
                .redirectUris(List.of("http://localhost:" + SignInSettings.USUAL_PORT + SignInSettings.CALLBACK_PATH));
        Path description = Path.of(System.getProperty("hotsauce.root"), "../shared/data/twitch/helix-openapi.json");
        simulator = Simulator.start(Files.exists(description) ? settings.helixDescription(description) : settings);
        return Map.of(
                TwitchSettings.SIMULATOR_URL,
                simulator.url(),
                TwitchSettings.CLIENT_ID,
                "test-client",
                TwitchSettings.CLIENT_SECRET,
                "test-secret",
                TwitchSettings.REFRESH_TOKEN,
                "test-refresh-token",
                TwitchSettings.VERIFIED_BOT,
                "true",
                SignInSettings.SELF_SERVICE,
                "false",
                "HOTSAUCE_CHANNELS",
                "First");
    }

    @Override
    public void stop() {
        if (simulator != null) {
            simulator.close();
        }
    }
}
