package dev.hotsauce.dashboard.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import io.netty.util.NetUtil;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Limits the sign-ins that fail, for each address and way of signing in. Each replica counts for itself. */
@Singleton
public final class Attempts {
    private static final int MOST_FAILURES = 10;
    private static final Duration WINDOW = Duration.ofMinutes(10);

    private final Cache<String, AtomicInteger> failures;

    public Attempts(Clock clock) {
        this.failures = Caffeine.newBuilder()
                .maximumSize(100_000)
                .expireAfterWrite(WINDOW)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .executor(Runnable::run)
                .build();
    }

    /** A sign-in fails by throwing. It counts from its start, so that many at once get no more tries than many in turn. */
    public <T> T limited(String way, String address, Supplier<T> signIn) {
        AtomicInteger count = failures.get(way + " " + networkOf(address), first -> new AtomicInteger());
        if (count.incrementAndGet() > MOST_FAILURES) {
            count.decrementAndGet();
            throw Problem.of(
                            429,
                            "Too many sign-ins from your address have failed. Try again in " + WINDOW.toMinutes()
                                    + " minutes.")
                    .refusal();
        }
        try {
            T result = signIn.get();
            count.decrementAndGet();
            return result;
        } catch (Refusal refusal) {
            if (refusal.problem().status() >= 500) {
                count.decrementAndGet();
            }
            throw refusal;
        }
    }

    /** One IPv6 customer has a whole /64. */
    private static String networkOf(String address) {
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
        return bytes == null ? address : HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
    }
}
