package dev.hotsauce.trigger.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.ChatText;
import java.text.Normalizer;
import java.util.List;

/** The input is a line of chat. */
public final class UnmaskedFuzz {
    private UnmaskedFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String line = ChatText.normalise(new String(input, UTF_8));
        Unmasked unmasked = Unmasked.of(line);
        if (LineText.isAscii(line)) {
            assertThat(unmasked).isEqualTo(new Unmasked(line, line, false));
        }
        for (String form : List.of(unmasked.plain(), unmasked.latin())) {
            assertThat(form).isEqualTo(ChatText.oneLine(form));
            assertThat(form.codePoints().filter(Unmasked::isInvisible)).isEmpty();
        }
        assertThat(Unmasked.of(unmasked.plain()).plain())
                .as("no disguise is left")
                .isEqualTo(unmasked.plain());

        // An override reverses what follows it, marks and all.
        if (!line.contains("\u202E")) {
            assertThat(Unmasked.of(Normalizer.normalize(line, Normalizer.Form.NFD))
                            .plain())
                    .isEqualTo(unmasked.plain());
            Unmasked around = Unmasked.of(line + " ⓢc\u200Bám " + line);
            assertThat(around.plain()).contains("scam");
            assertThat(around.latin()).contains("scam");
        }
    }
}
