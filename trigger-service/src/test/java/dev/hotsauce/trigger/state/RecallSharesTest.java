package dev.hotsauce.trigger.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.Viewer;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecallSharesTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource({"10, 2000", "100, 900", "1000, 90"})
    void theLargestChannelsShareWhatTheSmallOnesLeave(int large, int share) {
        RecallShares shares = new RecallShares();
        IntStream.range(0, large).forEach(any -> shares.shareFor(2_000, NOW));
        IntStream.range(0, 1_000).forEach(any -> shares.shareFor(10, NOW));

        assertThat(shares.shareFor(0, NOW.plusSeconds(30))).isEqualTo(share);
    }

    @Test
    void aChannelKeepsItsShareAndItsLastMinute() {
        Chatters chatters = new Chatters();
        IntStream.range(0, 100)
                .forEach(second -> chatters.remember(
                        new Viewer("" + second, "v" + second, "V"), NOW.plusSeconds(second), List.of()));

        chatters.keepOnly(90, NOW.plusSeconds(100));
        assertThat(chatters.remembered()).isEqualTo(90);
        chatters.keepOnly(5, NOW.plusSeconds(100));

        assertThat(chatters.recentlySeen("v39")).isEmpty();
        assertThat(chatters.recentlySeen("v40")).isPresent();
    }
}
