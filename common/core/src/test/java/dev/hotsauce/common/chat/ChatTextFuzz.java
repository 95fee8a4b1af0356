package dev.hotsauce.common.chat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Prefixes;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The input is a line of chat and a prefix, with NUL between them. */
public final class ChatTextFuzz {
    private static final Pattern UNCLEAN = Pattern.compile("^ | $|  |[\\p{Z}\\p{Cc}\\p{Cs}\\x{E0000}&&[^ ]]");
    private static final Pattern MAY_GO = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}\\x{E0000}]");

    private ChatTextFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] fields = (new String(input, UTF_8) + "\0").split("\0", -1);
        cleaningGivesOneLineAndLosesNoLetter(fields[0]);
        // UTF-8 cannot hold half of a surrogate pair, but JSON can.
        cleaningGivesOneLineAndLosesNoLetter(
                ByteBuffer.wrap(input).asCharBuffer().toString());

        String text = ChatText.normalise(fields[0]);
        String prefix = prefixOf(fields[1]);
        shorteningKeepsTheStart(text, 1 + fields[1].length());
        aCommandIsItsWords(text, prefix);
        aCommandIsItsWords(ChatText.normalise(prefix + text), prefix);
        noCommandSurvivesStripping(ChatText.oneLine(prefix + text), prefix);
    }

    private static void cleaningGivesOneLineAndLosesNoLetter(String raw) {
        String line = ChatText.oneLine(raw);
        assertThat(line).doesNotContainPattern(UNCLEAN);
        assertThat(line.replace(" ", "")).isEqualTo(MAY_GO.matcher(raw).replaceAll(""));

        String text = ChatText.normalise(raw);
        assertThat(text).doesNotContainPattern(UNCLEAN).isEqualTo(ChatText.normalise(text));
        assertThat(ChatText.normalise(text + " \u034F")).isEqualTo(text);
        assertThat(ChatText.normalise("\u0001ACTION " + text + "\u0001")).isEqualTo(text);
    }

    private static void shorteningKeepsTheStart(String text, int most) {
        String cut = ChatText.shorten(text, most);
        assertThat(ChatText.length(cut)).isEqualTo(Math.min(most, ChatText.length(text)));
        if (!cut.equals(text)) {
            assertThat(cut).endsWith("…").doesNotContainPattern(UNCLEAN);
            assertThat(text).startsWith(cut.substring(0, cut.length() - 1));
        }
    }

    private static void aCommandIsItsWords(String text, String prefix) {
        Optional<CommandLine> parsed = CommandLine.parse(text, prefix);
        assertThat(parsed.isPresent()).isEqualTo(text.startsWith(prefix) && !(text + " ").startsWith(prefix + " "));
        parsed.ifPresent(command -> {
            int count = command.words().size();
            assertThat(command.words()).isNotEmpty().doesNotContain("");
            assertThat(prefix + command.from(0)).isEqualTo(text);
            assertThat(command.argument(count)).isEmpty();

            String name = command.name(count);
            assertThat(CommandLine.wordsIn(name)).isEqualTo(count);
            assertThat(CommandLine.fold(name)).isEqualTo(name);
            assertThat(name + " ").startsWith(command.name() + " ");
        });
    }

    private static void noCommandSurvivesStripping(String line, String prefix) {
        String rest = ChatText.withoutCommandOpening(line, List.of(prefix));
        assertThat(line).endsWith(rest);
        for (String opening : List.of(prefix, "!", "/", ".")) {
            assertThat(ChatText.normalise(rest)).doesNotStartWith(opening);
        }
    }

    private static String prefixOf(String written) {
        try {
            return Prefixes.parse("prefix", written);
        } catch (InvalidField refused) {
            return "!";
        }
    }
}
