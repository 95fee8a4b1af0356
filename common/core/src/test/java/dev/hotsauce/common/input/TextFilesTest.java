package dev.hotsauce.common.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextFilesTest {
    @Test
    void everyKindOfLineEndBecomesOneLineFeed() {
        assertThat(TextFiles.decode("a\r\nb\r\r\nc\r\rd\n\re".getBytes(UTF_8))).isEqualTo("a\nb\nc\n\nd\n\ne");
    }

    @Test
    void aFileOfNothingButBlankLinesIsRead() {
        assertThat(TextFiles.decode("\r".repeat(4 << 20).getBytes(UTF_8)))
                .hasSize(4 << 20)
                .doesNotContain("\r");
    }
}
