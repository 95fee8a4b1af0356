package dev.hotsauce.system.switching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Times imports of 20,000 and 200,000 balances while the channel is chatted in, and prints the ratio. Its name keeps it out of the
 * test run: see docs/switching.md.
 */
@ExtendWith(SharedStack.class)
class ImportBenchmark {
    @Test
    void tenTimesTheBalancesWhileTheChannelAnswers(Stack stack) throws Exception {
        stack.runWith(Map.of("HOTSAUCE_TWITCH_UNLIMITED", "true"));
        secondsFor(stack, "warm", 20_000);
        double few = secondsFor(stack, "few", 20_000);
        System.out.printf(Locale.ROOT, "ratio %.1f%n", secondsFor(stack, "many", 200_000) / few);
    }

    private static double secondsFor(Stack stack, String name, int viewers) throws Exception {
        TestChannel channel = stack.channel();
        channel.api().put("/modules/economy", "{'enabled': true}");
        channel.api().put("/commands/free", "{'response': 'Free $(count)'}");
        channel.api().put("/commands/paid", "{'response': 'Paid $(count)', 'cost': 1}");
        channel.give("ann", 100_000);
        Path file = stack.data().resolve(name + ".csv");
        Files.write(
                file,
                IntStream.rangeClosed(1, viewers)
                        .mapToObj(i -> name + i + "," + i)
                        .toList());
        HttpRequest request = HttpRequest.newBuilder(URI.create(channel.api().base() + "/imports?from=points"))
                .header("Authorization", channel.api().headers().get("Authorization"))
                .POST(HttpRequest.BodyPublishers.ofFile(file))
                .build();
        long start = System.nanoTime();
        CompletableFuture<Long> end = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .thenApply(answer -> {
                    assertThat(answer.body()).contains("\"imported\":" + viewers);
                    return System.nanoTime();
                });
        Map<String, Long> slowest = new TreeMap<>();
        Set<Integer> progress = new TreeSet<>();
        for (int asked = 1; !end.isDone(); asked++) {
            String command = asked % 2 == 0 ? "paid" : "free";
            long askedAt = System.nanoTime();
            channel.chat("ann", "!" + command);
            assertThat(channel.said(asked)).hasSize(asked);
            slowest.merge(command, (System.nanoTime() - askedAt) / 1_000_000, Math::max);
            progress.add(
                    channel.api().get("/ledger/imports").at("/items/0/done").asInt());
            channel.direct("after", "0.25s");
        }
        double seconds = (end.get() - start) / 1e9;
        assertThat(channel.balance(name + viewers)).isEqualTo(viewers);
        channel.audit();
        System.out.printf(
                Locale.ROOT,
                "%d balances: %.1f s, %d steps of progress, slowest replies in ms %s%n",
                viewers,
                seconds,
                progress.size(),
                slowest);
        return seconds;
    }
}
