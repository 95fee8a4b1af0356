package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.system.stack.Replica;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.SteadyChat;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs last, since it leaves all its channels. Under Twitch's limits, subscribing to them would take minutes. */
@Order(Integer.MAX_VALUE)
@ExtendWith(SharedStack.class)
@Tag("long")
class TwoReadersIT {
    private static final Map<String, String> UNLIMITED = Map.of("HOTSAUCE_TWITCH_UNLIMITED", "true");
    private static final int CHANNELS = Integer.parseInt(System.getenv().getOrDefault("CHANNELS", "250"));
    private static final List<String> LOGINS =
            IntStream.range(0, CHANNELS).mapToObj(number -> "crowd" + number).toList();
    private static final String READERS = """
            SELECT CASE WHEN count(*) = $1 THEN count(DISTINCT tenure) ELSE 0 END
            FROM ingest.live_readings AS live JOIN ingest.readings USING (channel_id) JOIN ingest.channels ON id = channel_id
            WHERE login LIKE 'crowd%' AND live.transport = 'EVENTSUB'""";

    @Test
    void manyChannelsLoseNothingToACleanStopAndAreSoonReadAfterAKill(Stack stack) throws IOException {
        stack.runWith(Map.of("HOTSAUCE_INGEST_ROLES", "reader", "HOTSAUCE_TWITCH_UNLIMITED", "true"));
        Set<String> ids = addChannels(stack);
        try (Replica second = new Replica(stack, "ingest", UNLIMITED)) {
            awaitReaders(stack, 2);
            stack.awaitIdle();
            stopOneCleanly(stack, ids);
            try (SteadyChat chat = new SteadyChat(stack, LOGINS)) {
                Stack.eventually().until(() -> !chat.lines().isEmpty());
                Instant killedAt = Instant.now();
                second.kill();
                awaitReaders(stack, 1);
                stack.simulator()
                        .post(
                                "/chat",
                                LOGINS.stream()
                                        .map("{'channel': '%s', 'user': 'ann', 'text': 'back'}"::formatted)
                                        .collect(Collectors.joining(",", "{'lines': [", "]}")));

                List<Event> back = slowly().until(
                                () -> events(stack, ids, ChatMessage.class)
                                        .filter(event -> text(event).equals("back"))
                                        .toList(),
                                lines -> lines.size() == ids.size());
                Duration away = Duration.between(
                        killedAt,
                        back.stream()
                                .map(Event::at)
                                .max(Comparator.naturalOrder())
                                .orElseThrow());
                System.out.println("Every channel was read again " + away.toMillis() + " ms after the kill");
                assertThat(away).isLessThan(Duration.ofSeconds(20));
                assertThat(events(stack, ids, ReaderGap.class)
                                .filter(gap -> gap.at().isAfter(killedAt))
                                .map(Event::channelId)
                                .collect(Collectors.toSet()))
                        .as("the channels that were told of the gap")
                        .isEqualTo(ids);
            }
        }
    }

    /** The launcher starts the stopped reader again, so the shares move there and back. */
    private static void stopOneCleanly(Stack stack, Set<String> ids) {
        Instant start = Instant.now();
        SteadyChat chat = new SteadyChat(stack, LOGINS);
        try (chat) {
            Stack.eventually().until(() -> chat.lines().size() >= 200);
            stack.stop("ingest");
            awaitReaders(stack, 1);
            awaitReaders(stack, 2);
            int sent = chat.lines().size();
            Stack.eventually().until(() -> chat.lines().size() >= sent + 500);
        }

        slowly().untilAsserted(() ->
                expectOnceEach(events(stack, ids, ChatMessage.class).map(TwoReadersIT::text), chat.lines()));
        slowly().until(() -> answers(stack).count() >= chat.answersDue().size());
        stack.awaitIdle();
        expectOnceEach(answers(stack), chat.answersDue());
        assertThat(events(stack, ids, ReaderGap.class)
                        .filter(gap -> gap.at().isAfter(start))
                        .map(gap -> ((ReaderGap) gap.body()).reason())
                        .distinct())
                .isEmpty();
        System.out.println(
                chat.lines().size() + " lines and " + chat.answersDue().size() + " answers passed a clean stop");
    }

    private static Set<String> addChannels(Stack stack) {
        ExecutorService callers = Executors.newFixedThreadPool(16);
        try {
            return LOGINS.stream()
                    .map(login -> CompletableFuture.supplyAsync(
                            () -> stack.api()
                                    .put("/channels/" + login, "{}")
                                    .path("id")
                                    .asText(),
                            callers))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .collect(Collectors.toSet());
        } finally {
            callers.shutdownNow();
        }
    }

    /** Until every channel is on EventSub, and this many readers answer for them. */
    private static void awaitReaders(Stack stack, int count) {
        slowly().until(
                        () -> stack.sql(READERS.replace("$1", Integer.toString(CHANNELS))),
                        List.of(Integer.toString(count))::equals);
    }

    private static void expectOnceEach(Stream<String> seen, List<String> due) {
        Map<String, Long> counts = seen.collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        assertThat(due.stream().filter(text -> !counts.containsKey(text)))
                .as("lost")
                .isEmpty();
        assertThat(due.stream().filter(text -> counts.get(text) > 1))
                .as("doubled")
                .isEmpty();
    }

    private static Stream<String> answers(Stack stack) {
        return stack.simulator()
                .get("/actions")
                .valueStream()
                .filter(action -> action.path("channel").asText().startsWith("crowd"))
                .map(action -> action.path("text").asText());
    }

    private static Stream<Event> events(Stack stack, Set<String> ids, Class<?> kind) {
        return stack.kafka().events().stream()
                .filter(event -> ids.contains(event.channelId()) && kind.isInstance(event.body()));
    }

    private static String text(Event line) {
        return ((ChatMessage) line.body()).text();
    }

    private static ConditionFactory slowly() {
        return Stack.eventually().pollInterval(Duration.ofMillis(250));
    }
}
