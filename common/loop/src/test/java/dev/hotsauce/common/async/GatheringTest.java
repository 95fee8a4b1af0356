package dev.hotsauce.common.async;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatheringTest {
    private static final long MILLI = 1_000_000;

    @ParameterizedTest
    @CsvSource({"0, 0", "250, 1", "2000, 64", "2500, 100", "50000, 100"})
    void thePeriodFollowsTheRate(int perSecond, long millis) {
        Gathering gathering = new Gathering(2_500, Duration.ofMillis(100), 0);
        gathering.count(perSecond);

        assertThat(gathering.nanosToWait(1_000 * MILLI))
                .as("a turn that comes late")
                .isZero();
        assertThat(gathering.nanosToWait(1_000 * MILLI)).isEqualTo(millis * MILLI);
    }

    @Test
    void aSlowTurnIsNotMadeSlower() {
        Gathering gathering = new Gathering(1_000, Duration.ofMillis(100), 0);
        gathering.count(1_000);
        gathering.nanosToWait(1_000 * MILLI);

        assertThat(gathering.nanosToWait(1_070 * MILLI)).isEqualTo(30 * MILLI);
        assertThat(gathering.nanosToWait(1_300 * MILLI)).isZero();
    }
}
