package dev.hotsauce.dashboard.activity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.dashboard.api.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static List<Difference> between(String before, String after) {
        return Difference.between(Trees.parse(before.replace('\'', '"')), Trees.parse(after.replace('\'', '"')));
    }

    @Test
    void onlyWhatChangedIsShown() {
        assertThat(between("{'a': 1, 'b': true, 'c': 5}", "{'a': 1, 'b': false, 'c': 0}"))
                .containsExactly(new Difference("b", "on", "off"), new Difference("c", "5", "0"));
        assertThat(between("{'response': 'hi', 'aliases': [], 'prefix': null, 'cooldown': 0}", "null"))
                .containsExactly(new Difference("response", "hi", ""));
    }

    @Test
    void aLongListShowsWhatLeftAndWhatJoined() {
        assertThat(between("{'words': [1, 2, 3, 4, 5, 6, 7, 8, 9]}", "{'words': [2, 3, 4, 5, 6, 7, 8, 9, 10]}"))
                .containsExactly(new Difference("words (only what differs)", "1", "10"));
    }
}
