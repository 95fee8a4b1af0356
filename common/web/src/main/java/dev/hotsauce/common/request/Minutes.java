package dev.hotsauce.common.request;

import dev.hotsauce.common.input.InvalidField;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stretch of time that a chart shows, up to the minute that is running. Use it as a {@code @BeanParam}. */
public record Minutes(@QueryParam("minutes") @Nullable String minutes) {
    public static final int MOST = 180;
    private static final int USUAL = 60;

    /** The start of each, oldest first. */
    public List<Instant> upTo(Instant now) {
        int count = minutes == null ? USUAL : minutes.matches("\\d{1,3}") ? Integer.parseInt(minutes) : 0;
        InvalidField.requireBetween("minutes", count, 1, MOST);
        Instant last = now.truncatedTo(ChronoUnit.MINUTES);
        return IntStream.range(0, count)
                .mapToObj(i -> last.minus(Duration.ofMinutes(count - 1L - i)))
                .toList();
    }
}
