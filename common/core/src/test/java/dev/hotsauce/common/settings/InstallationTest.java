package dev.hotsauce.common.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hotsauce.common.input.InvalidField;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest {
    private static final Map<String, String> REAL = Map.of(
            "GOTATO_CLIENT_ID", "id", "GOTATO_CLIENT_SECRET", "hush", "HOTSAUCE_TWITCH_REFRESH_TOKEN", "whisper");

    @Test
    void theGameHasItsStockDefaults() {
        assertThat(GameSettings.from(Environment.of(Map.of()))).isEqualTo(new GameSettings(30, 30, 60, 30, 120, 100));
    }

    @Test
    void o6TheEnvironmentSetsEveryDefault() {
        var settings = GameSettings.from(Environment.of(Map.of(
                "GOTATO_JOIN_DURATION", "1",
                "GOTATO_GAME_DURATION_MIN", " 2 ",
                "GOTATO_DURATION_MIN", "9",
                "GOTATO_DURATION_MAX", "3",
                "GOTATO_TIMEOUT_DURATION", "4",
                "GOTATO_COOLDOWN_DURATION", "5",
                "GOTATO_REWARD_BASE", "0")));
        assertThat(settings).isEqualTo(new GameSettings(1, 2, 3, 4, 5, 0));
    }

    @Test
    void o7GotatoNamesSupplyTheIdentityAndAFirstChannel() {
        var variables = new HashMap<>(REAL);
        variables.putAll(
                Map.of("GOTATO_USERNAME", "@MyBot", "GOTATO_CHANNEL", "#Garden", "HOTSAUCE_CHANNELS", "a, ,b"));
        var twitch = TwitchSettings.from(Environment.of(variables));
        assertThat(twitch).isEqualTo(new TwitchSettings("id", "hush", "whisper", null, "mybot", null, false, false));
        assertThat(twitch.toString()).doesNotContain("hush", "whisper");
        assertThat(IngestSettings.from(Environment.of(variables)).firstChannels())
                .containsExactly("a", "b", "garden");
    }

    @ParameterizedTest
    @CsvSource({
        "GOTATO_JOIN_DURATION, soon",
        "GOTATO_JOIN_DURATION, 1.5",
        "GOTATO_COOLDOWN_DURATION, -1",
        "GOTATO_TIMEOUT_DURATION, 0",
        "GOTATO_REWARD_BASE, -1",
        "GOTATO_REWARD_BASE, 99999999999999999999",
        "GOTATO_GAME_DURATION_MIN, 61",
        "GOTATO_DURATION_MAX, 29",
        "GOTATO_CHANNEL, two words",
        "HOTSAUCE_INGEST_ROLES, writer",
        "HOTSAUCE_KAFKA_BOOTSTRAP_SERVERS, nowhere",
        "HOTSAUCE_KAFKA_PARTITIONS, 0",
        "HOTSAUCE_DATABASE_URL, mysql://host/db",
        "HOTSAUCE_DATABASE_URL, postgresql://host",
        "HOTSAUCE_OPERATOR_TOKEN, short",
        "HOTSAUCE_LOG_LEVEL, loud",
        "HOTSAUCE_SELF_SERVICE, anyone",
        "HOTSAUCE_BEHIND_PROXY, nginx",
        "HOTSAUCE_PUBLIC_URL, http://bot.example.com",
        "HOTSAUCE_PUBLIC_URL, https://bot.example.com/?a=b",
        "HOTSAUCE_TWITCH_BROADCASTER_TOKENS, a-token-alone",
        "HOTSAUCE_TWITCH_VERIFIED_BOT, maybe"
    })
    void o8ABadSettingIsRefusedByName(String name, String value) {
        assertThatThrownBy(() -> Installation.check(Map.of(name, value)))
                .isInstanceOf(InvalidField.class)
                .hasMessageContaining(name);
    }

    @Test
    void strangersAddTheirChannelsOnlyToASimulationUnlessTheOperatorSaysSo() {
        assertThat(SignInSettings.from(Environment.of(REAL)).selfService()).isFalse();
        assertThat(SignInSettings.from(Environment.of(Map.of(TwitchSettings.SIMULATOR_URL, "http://127.0.0.1:1")))
                        .selfService())
                .isTrue();
    }

    @Test
    void aRefusalNeverShowsAPassword() {
        assertThatThrownBy(() -> Installation.check(Map.of("HOTSAUCE_DATABASE_URL", "postgresql://me:hush@host/db")))
                .hasMessageContaining("HOTSAUCE_DATABASE_URL")
                .hasMessageNotContaining("hush");
    }

    @Test
    void halfOfTheCredentialsNameTheMissingOne() {
        assertThatThrownBy(() -> Installation.check(Map.of("HOTSAUCE_TWITCH_CLIENT_ID", "id")))
                .hasMessage("HOTSAUCE_TWITCH_CLIENT_SECRET is not set");
    }

    @Test
    void limitsCannotBeLiftedAgainstRealTwitch() {
        var variables = new HashMap<>(REAL);
        variables.put("HOTSAUCE_TWITCH_UNLIMITED", "true");
        assertThatThrownBy(() -> Installation.check(variables)).hasMessageStartingWith("HOTSAUCE_TWITCH_UNLIMITED");
        variables.put("HOTSAUCE_TWITCH_SIMULATOR_URL", "http://127.0.0.1:1/");
        assertThat(TwitchSettings.from(Environment.of(variables)).unlimited()).isTrue();
    }
}
