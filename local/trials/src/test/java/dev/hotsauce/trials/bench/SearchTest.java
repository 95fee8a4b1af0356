package dev.hotsauce.trials.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SearchTest {
    private final List<Integer> fullRuns = new ArrayList<>();

    @Test
    void aRateThatPassesAProbeMustStillHoldForTheWholeRun() {
        Run found = Search.highest((rate, seconds) -> run(rate, seconds, seconds < 60 ? 15_000 : 10_000), 2_000, 60);

        assertThat(found.held()).isTrue();
        assertThat(found.seconds()).isEqualTo(60);
        assertThat(found.linesPerSecond()).isBetween(9_200, 10_000);
        assertThat(fullRuns).hasSizeGreaterThan(1).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aRateBetweenTwoProbesIsFound() {
        assertThat(Search.highest((rate, seconds) -> run(rate, seconds, 12_000), 2_000, 60)
                        .linesPerSecond())
                .isBetween(11_040, 12_000);
    }

    @Test
    void aSystemThatHoldsNothingIsReportedSo() {
        assertThat(Search.highest((rate, seconds) -> run(rate, seconds, 0), 2_000, 60)
                        .held())
                .isFalse();
    }

    private Run run(int rate, int seconds, int capacity) {
        if (seconds == 60) {
            fullRuns.add(rate);
        }
        return new Run(rate, seconds, rate <= capacity, 0, 0, 0, 0, Map.of(), Map.of());
    }
}
