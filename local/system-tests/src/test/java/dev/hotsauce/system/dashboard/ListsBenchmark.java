package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Times the dashboard's lists in a small channel and in a large one, in turns, and prints the ratios. Its name keeps it
 * out of the test run: see docs/dashboard.md.
 */
@ExtendWith(SharedStack.class)
class ListsBenchmark {
    private static final int WARM_UPS = 60;
    private static final int SAMPLES = 100;

    @Test
    void listsWithFiveThousandCommandsAndAMillionBalances(Stack stack) throws Exception {
        TestChannel small = filled(stack, 300, 300);
        TestChannel large = filled(stack, 5_000, 1_000_000);
        try (Connection connection = stack.connect();
                var statement = connection.createStatement()) {
            statement.execute("VACUUM ANALYZE");
        }
        HttpClient plain = HttpClient.newHttpClient();
        String cookie = plain.send(
                        HttpRequest.newBuilder(URI.create(stack.api()
                                        .post("/sign-in-links", "")
                                        .path("url")
                                        .asText()))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";", 2)[0];
        Http browser = new Http(stack.publicUrl(), Map.of("Cookie", cookie));

        for (String page : List.of(
                "/channels/%s/commands",
                "/channels/%s/commands?q=nowhere",
                "/c/%s/commands",
                "/channels/%s/points",
                "/channels/%s/points?after=100.200.9",
                "/channels/%s/points/viewer?user=ann",
                "/c/%s/leaderboard")) {
            List<Long> few = new ArrayList<>();
            List<Long> many = new ArrayList<>();
            for (int i = 0; i < WARM_UPS + SAMPLES; i++) {
                few.add(nanosFor(browser, page.formatted(small.login())));
                many.add(nanosFor(browser, page.formatted(large.login())));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-40s %6.1f ms %6.1f ms  ratio %.2f%n",
                    page,
                    median(few) / 1e6,
                    median(many) / 1e6,
                    median(many) / median(few));
        }
    }

    /** By SQL, since a million requests would take an hour. Viewer n has n points. */
    private static TestChannel filled(Stack stack, int commands, int viewers) {
        TestChannel channel = stack.channel();
        channel.api()
                .put(
                        "/commands/model",
                        "{'response': 'Thanks for asking, $(user). You can read all about it on the page below the stream.'}");
        channel.give("ann", 1);
        stack.sql("""
                WITH commands AS (
                    INSERT INTO trigger.items
                    SELECT channel_id, kind, 'c' || n, 'c' || n, body, ARRAY['c' || n], level, weight
                    FROM trigger.items, generate_series(2, %2$d) n WHERE channel_id = '%1$s'),
                viewers AS (INSERT INTO points.accounts SELECT '%1$s', 'viewer:' || n, n FROM generate_series(1, %3$d) n),
                transfers AS (
                    INSERT INTO points.transfers (channel_id, id, from_account, to_account, amount, reason, at)
                    SELECT '%1$s', 'start:' || n, 'mint', 'viewer:' || n, n, 'a start', now() FROM generate_series(1, %3$d) n)
                UPDATE points.accounts SET balance = balance - %3$d::bigint * (%3$d + 1) / 2
                WHERE channel_id = '%1$s' AND account = 'mint' RETURNING 1""".formatted(channel.id(), commands, viewers));
        return channel;
    }

    private static long nanosFor(Http browser, String page) {
        long start = System.nanoTime();
        Http.Answer answer = browser.send("GET", page, "");
        long took = System.nanoTime() - start;
        assertThat(answer.status()).as(page).isEqualTo(200);
        return took;
    }

    private static double median(List<Long> times) {
        return times.stream().skip(WARM_UPS).sorted().toList().get(SAMPLES / 2);
    }
}
