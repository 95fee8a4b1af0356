package dev.hotsauce.trigger.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.variable.Variables;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class TranslationTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/translations.txt", delimiterString = " => ", quoteCharacter = '\0')
    void eachBotsVariablesKeepTheirMeaning(Dialect dialect, String written, String expected) {
        if (expected.startsWith("refused: ")) {
            assertThatThrownBy(() -> Translation.of(dialect, "wins", written))
                    .isInstanceOf(InvalidField.class)
                    .hasMessageContaining(expected.substring("refused: ".length()))
                    .hasMessageNotContaining("SECRET");
        } else {
            assertThat(Translation.of(dialect, "wins", written).text()).isEqualTo(expected);
        }
    }

    @Test
    void anyMixOfSyntaxIsTranslatedOrRefusedByName() {
        List<String> pieces = List.of(
                "$(",
                "${",
                ")",
                "}",
                " ",
                "'",
                "\"",
                ",",
                "|",
                "\\",
                "[",
                "]",
                "1",
                "1:",
                "-",
                ".",
                "eval ",
                "count ",
                "time ",
                "twitch ",
                "countdown ",
                "random.pick ",
                "urlfetch https://",
                "math ",
                "user",
                "Math.random()",
                "{{game}}",
                "12:00",
                "UTC",
                "randint ");
        Random random = new Random(20261229);
        int translated = 0;
        for (int round = 0; round < 6_000; round++) {
            String text = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining("", "$(", ")"));
            try {
                Variables.check(
                        "text",
                        Translation.of(List.of(Dialect.values()).get(round % 3), "wins", text)
                                .text());
                translated++;
            } catch (InvalidField refusal) {
                assertThat(refusal.getMessage()).as(text).hasSizeBetween(10, 300);
            }
        }
        assertThat(translated).isGreaterThan(100);
    }
}
