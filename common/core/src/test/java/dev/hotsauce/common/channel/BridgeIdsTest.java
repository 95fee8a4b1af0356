package dev.hotsauce.common.channel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.Viewer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeIdsTest {
    @ParameterizedTest
    @CsvSource({"@Ann, Ann", "@@Ann, Ann", "a@b, a@b", "@, @", "@@@, @"})
    void theNameThatTheBotShowsMeansTheSameUser(String written, String shown) {
        Viewer user = BridgeIds.user("bridge:den", written);

        assertThat(user.displayName()).isEqualTo(shown);
        assertThat(BridgeIds.user("bridge:den", shown)).isEqualTo(user);
    }
}
