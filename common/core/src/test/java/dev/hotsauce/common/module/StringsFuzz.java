package dev.hotsauce.common.module;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.ChatText;
import java.util.List;
import java.util.Map;

/** The input is a string's text and two arguments, with NUL between them. */
public final class StringsFuzz {
    private static final String PREFIX = "?";
    private static final ChannelSettings CHANNEL =
            new ChannelSettings("1", "garden", 1, 0, true, PREFIX, "UTC", "9", "hotsauce", Map.of(), Map.of());

    /** Stands in for an argument, to show where that goes. */
    private static final String MARK = "\uE000";

    private StringsFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] fields = (new String(input, UTF_8).replace(MARK, "") + "\0\0").split("\0", -1);
        // A string is stored as one line.
        String template = ChatText.oneLine(fields[0]);

        assertThat(render("x" + template)).isEqualTo("x" + template);
        argumentsAreOnlyEverText("x" + template, fields[1], fields[2]);
        onlyTheAuthorOpensACommand(template, fields[1], fields[2]);
    }

    private static void argumentsAreOnlyEverText(String template, String first, String second) {
        String marked = render(template, MARK, "<" + second + ">");
        assertThat(render(template, first, "<" + second + ">"))
                .isEqualTo(ChatText.oneLine(marked.replace(MARK, first)));
    }

    private static void onlyTheAuthorOpensACommand(String template, String first, String second) {
        String line = render(template, first, second);
        assertThat(line).isEqualTo(ChatText.oneLine(line));
        for (String opening : List.of(PREFIX, "!", "/", ".")) {
            assertThat(line.startsWith(opening)).as(line).isEqualTo(template.startsWith(opening));
        }
    }

    private static String render(String template, String... arguments) {
        return Strings.render(CHANNEL, "greeter", Line.of("hi", template), List.of(arguments));
    }
}
