package dev.hotsauce.trials.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.trials.twitch.Deed;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    private final Chat chat = new Chat(5_000, 100_000);
    private final List<Chat.Line> lines =
            Stream.generate(chat::next).limit(100_000).toList();
    private final Expectations expectations = new Expectations();
    private final Expectations.Delays delays = new Expectations.Delays();

    @Test
    void chatIsSkewedAndLikeTheCapture() {
        assertThat(share(line -> line.call() != Chat.Call.NOTHING)).isBetween(0.018, 0.022);
        assertThat(share(line -> line.channel() == 0)).isBetween(0.10, 0.12);
        assertThat(share(line -> line.saying().subMonths() > 0)).isBetween(0.51, 0.55);
        assertThat(lines.stream()
                        .mapToInt(line -> line.saying().text().length())
                        .average()
                        .orElseThrow())
                .isBetween(19.0, 25.0);
        assertThat(lines).noneMatch(line -> line.saying().text().isBlank());
    }

    @Test
    void anActionThatIsMissingDoubledOrMisplacedIsCounted() {
        for (String caller : List.of("caller1", "caller2", "caller3", "caller4")) {
            expectations.expect(
                    new Chat.Line(7, caller, lines.get(0).saying(), Chat.Call.REPLY),
                    Chat.Call.REPLY,
                    1_000,
                    delays,
                    0);
        }

        expectations.saw(new Deed(1_040, "channel7", "say", "caller1 hello", ""));
        assertThat(expectations.wrong()).isZero();
        expectations.saw(new Deed(1_050, "channel7", "say", "caller1 hello", ""));
        expectations.saw(new Deed(1_050, "channel8", "say", "caller2 hello", ""));
        expectations.saw(new Deed(1_050, "channel7", "timeout", "", "caller3"));
        expectations.saw(new Deed(1_050, "channel7", "timeout", "", "viewer1"));

        assertThat(expectations.wrong()).isEqualTo(4);
        assertThat(expectations.writeOff()).hasSize(1);
        assertThat(delays.replies.getMaxValue()).isEqualTo(40);
    }

    private double share(Predicate<Chat.Line> kind) {
        return lines.stream().filter(kind).count() / (double) lines.size();
    }
}
