package dev.hotsauce.ingest.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatchingUpTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void aCheckWaitsForALaterPingAndThenForTheLinesBeforeItsAnswer() {
        CatchUps checks = new CatchUps();
        checks.ask("a", 8);
        long firstPing = checks.pingWanted();
        checks.ask("b", 7);

        assertThat(checks.advance(firstPing - 1, new Backlog.Counts(3, 3))).isEmpty();
        assertThat(checks.advance(firstPing, new Backlog.Counts(5, 3))).isEmpty();
        assertThat(checks.advance(firstPing, new Backlog.Counts(9, 5))).isEqualTo(Map.of("a", 8L));
        assertThat(checks.advance(checks.pingWanted(), new Backlog.Counts(9, 9)))
                .isEqualTo(Map.of("b", 7L));
    }

    @ParameterizedTest
    @ValueSource(ints = {-3_600, 0, 3_600})
    void aLineThatWasHeldUpKeepsItsTimeHoweverTheClocksDiffer(int twitchAheadSeconds) {
        Instant twitch = NOW.plusSeconds(twitchAheadSeconds);
        TwitchClock clock = afterPromptLines(twitch);
        assertThat(clock.ourTime(twitch, NOW)).isEqualTo(NOW);
        assertThat(clock.ourTime(twitch.plusSeconds(1), NOW.plusSeconds(4))).isEqualTo(NOW.plusSeconds(1));
    }

    @Test
    void aNewReadersFirstLinesMayAllHaveBeenHeldUp() {
        TwitchClock clock = new TwitchClock();
        for (int line = 0; line < 100; line++) {
            Instant sentAt = NOW.minusMillis(900 - line);
            assertThat(clock.ourTime(sentAt, NOW)).isEqualTo(sentAt);
        }
        assertThat(clock.ourTime(NOW.plusSeconds(60), NOW))
                .as("never ahead of our clock")
                .isEqualTo(NOW);
    }

    private static TwitchClock afterPromptLines(Instant twitch) {
        TwitchClock clock = new TwitchClock();
        for (int ago = 10; ago > 0; ago--) {
            clock.ourTime(twitch.minusSeconds(ago), NOW.minusSeconds(ago));
        }
        return clock;
    }

    @Test
    void driftIsNotTakenForDelay() {
        TwitchClock clock = afterPromptLines(NOW);
        Instant nextDay = NOW.plusSeconds(86_400);
        assertThat(clock.ourTime(nextDay.minusSeconds(5), nextDay)).isEqualTo(nextDay);
    }
}
