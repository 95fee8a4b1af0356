package dev.hotsauce.common.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PassesTest {
    private static final Instant NOW = Instant.parse("2027-01-01T00:00:00Z");
    private static final Caller MIA = new Caller("mia", Level.MODERATOR, "garden", null, Via.DASHBOARD);

    private final String pass = passes("k", 0).authorizationFor(MIA).substring("Bearer ".length());

    private static Passes passes(String key, int secondsLater) {
        return new Passes(
                Environment.of(Map.of(Secrets.SECRET_KEY, key.repeat(32))),
                Clock.fixed(NOW.plusSeconds(secondsLater), ZoneOffset.UTC));
    }

    @Test
    void aPassLastsTwoMinutesInItsOwnInstallation() {
        assertThat(passes("k", 119).holderOf(pass)).contains(MIA);
        assertThat(passes("k", 120).holderOf(pass)).isEmpty();
        assertThat(passes("x", 0).holderOf(pass)).isEmpty();
    }

    @Test
    void noPartOfOneAndNoChangedOneIsAPass() {
        Passes passes = passes("k", 0);
        for (int i = 0; i < pass.length() - 1; i++) {
            assertThat(passes.holderOf(pass.substring(0, i))).isEmpty();
            assertThat(passes.holderOf(
                            pass.substring(0, i) + (pass.charAt(i) == 'A' ? 'B' : 'A') + pass.substring(i + 1)))
                    .isEmpty();
        }
    }
}
