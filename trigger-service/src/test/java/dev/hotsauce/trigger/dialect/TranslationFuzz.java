package dev.hotsauce.trigger.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.variable.Variables;
import java.util.Optional;
import java.util.function.Supplier;

/** The input is another bot's text, which is read in each dialect. */
public final class TranslationFuzz {
    private TranslationFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String written = new String(input, UTF_8);
        for (Dialect dialect : Dialect.values()) {
            unlessRefused(() -> Translation.ofTyped(dialect, "wins", written, Variables.names()::contains));
            unlessRefused(() -> Translation.of(dialect, "wins", written).text()).ifPresent(text -> {
                assertThat(text.chars().filter(Use::isStandIn)).as(text).isEmpty();
                Variables.checkRequired("text", text);
                if (!written.contains("$") && !written.matches("(?is).*[/.]announce.*")) {
                    assertThat(text).isEqualTo(ChatText.oneLine(written));
                }
            });
        }
    }

    private static Optional<String> unlessRefused(Supplier<String> translating) {
        try {
            return Optional.of(translating.get());
        } catch (InvalidField refused) {
            assertThat(refused.getMessage()).hasSizeLessThan(ChatText.LONGEST).doesNotContain("\n", "\r", "\0");
            return Optional.empty();
        }
    }
}
