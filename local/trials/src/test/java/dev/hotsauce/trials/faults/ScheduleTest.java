package dev.hotsauce.trials.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void aLongRunHasEveryFaultAndNoTwoThatTouchTheSameAtOnce() {
        List<List<Fault>> groups = Schedule.draw(Catalogue.all(), 200, 3, new Random(1));

        List<String> names =
                groups.stream().flatMap(List::stream).map(Fault::name).toList();
        assertThat(names)
                .hasSize(200)
                .containsAll(Catalogue.all().stream().map(Fault::name).toList());
        assertThat(groups).allSatisfy(group -> {
            assertThat(group).hasSizeBetween(1, 3);
            assertThat(group.stream().flatMap(fault -> fault.touches().stream()))
                    .doesNotHaveDuplicates();
            assertThat(group.stream().map(Fault::cost).distinct()).hasSize(1);
        });
    }
}
