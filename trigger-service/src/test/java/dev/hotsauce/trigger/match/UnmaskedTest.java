package dev.hotsauce.trigger.match;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnmaskedTest {
    private static final String VOWEL_SIGN = "\u093E";

    @ParameterizedTest
    @ValueSource(strings = {"\u2800", "\u3164", "\uFFA0", "\u115F", "\u1160"})
    void aMarkOnABlankHidesNoWord(String blank) {
        assertThat(Unmasked.of("sc" + blank + VOWEL_SIGN + "am")).isEqualTo(new Unmasked("sc am", "scam", true));
    }

    @Test
    void aMarkOnALetterOfItsScriptIsSpelling() {
        assertThat(Unmasked.of("क" + VOWEL_SIGN).plain()).isEqualTo("क" + VOWEL_SIGN);
    }

    @Test
    void smallCapitalsAreReadRaisedOrNot() {
        assertThat(Unmasked.of("ᴡɪɴ ʷᶦᶰ").plain()).isEqualTo("win win");
    }
}
