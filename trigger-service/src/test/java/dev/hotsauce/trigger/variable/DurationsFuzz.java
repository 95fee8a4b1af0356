package dev.hotsauce.trigger.variable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.input.Spans;
import java.time.Duration;
import java.util.Optional;

/** The input is a length of time as someone typed it. */
public final class DurationsFuzz {
    private static final int MOST_DIGITS = 9;
    private static final String UNITS = "dhmsDHMS";
    private static final long[] SECONDS = {86_400, 3_600, 60, 1};

    private DurationsFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String written = new String(input, UTF_8);
        Optional<Duration> parsed = Spans.parse(written);
        assertThat(parsed).isEqualTo(readByHand(written));
        parsed.filter(time -> time.toDays() < 1_000_000_000).ifPresent(DurationsFuzz::whatIsShownCanBeTypedBack);
    }

    /** The short form shows two units, so it loses less than one of the second. */
    private static void whatIsShownCanBeTypedBack(Duration time) {
        long seconds = time.toSeconds();
        long step = seconds >= 86_400 ? 3_600 : seconds >= 3_600 ? 60 : 1;
        assertThat(Spans.parse(Durations.format(time, "short", null)))
                .contains(Duration.ofSeconds(seconds - seconds % step));
    }

    /** The same grammar without a regex, which also gives the fuzzer branches to find. */
    private static Optional<Duration> readByHand(String written) {
        long total = 0;
        long number = 0;
        int digits = 0;
        int lastUnit = -1;
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            int unit = UNITS.indexOf(c) % SECONDS.length;
            if (c >= '0' && c <= '9' && digits < MOST_DIGITS) {
                number = number * 10 + (c - '0');
                digits++;
            } else if (digits > 0 && unit > lastUnit) {
                total += number * SECONDS[unit];
                number = 0;
                digits = 0;
                lastUnit = unit;
            } else {
                return Optional.empty();
            }
        }
        boolean bare = digits > 0;
        boolean hasUnits = lastUnit >= 0;
        return bare == hasUnits ? Optional.empty() : Optional.of(Duration.ofSeconds(total + number));
    }
}
