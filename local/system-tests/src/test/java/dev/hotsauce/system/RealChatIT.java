package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class RealChatIT {
    private static final Path CAPTURE = Stack.ROOT.resolve("../shared/data/twitch/channel.txt.gz");
    private static final String OURS = " IN ('ingest', 'trigger', 'game', 'points')";

    @Test
    void realChatPassesWithNoErrorAndNoWrite(Stack stack) throws IOException {
        assumeTrue(Files.exists(CAPTURE), "The chat capture is not beside this checkout");
        Map<Boolean, List<String>> byFiring = capture().stream()
                .collect(Collectors.partitioningBy(
                        Pattern.compile(" PRIVMSG #\\w+ :!(points|uptime)\\b").asPredicate()));
        TestChannel channel = stack.channel("eventsub");
        channel.api().put("/commands/rules", "{'response': 'Be kind'}");
        channel.api()
                .put(
                        "/triggers/hello",
                        "{'phrases': [{'text': 'potato salad'}, {'text': '^never$', 'match': 'regex'}], 'response': 'x'}");
        channel.api()
                .put(
                        "/rules/long",
                        "{'when': [{'type': 'expression', 'cel': 'size(message.text) > 500'}], 'do': [{'type': 'delete'}]}");
        channel.twitch("stream", "{}");
        String id = channel.id();
        stack.awaitIdle();
        List<String> troubleBefore = trouble(stack);
        List<String> before = everyRowVersion(stack);

        deliver(channel, byFiring.get(false));
        Stack.eventually()
                .until(
                        () -> stack.kafka().events(id).stream()
                                .filter(event -> event.body() instanceof ChatMessage)
                                .count(),
                        count -> count == 4_929);
        stack.awaitIdle();

        assertThat(everyRowVersion(stack))
                .filteredOn(table -> !before.contains(table))
                .as("written to")
                .isEmpty();
        String seen = " FROM trigger.seen_viewers WHERE channel_id = '" + id + "'";
        Stack.eventually().until(() -> stack.sql("SELECT sum(lines)" + seen), List.of("4929")::equals);
        assertThat(stack.sql("SELECT DISTINCT xmin::text" + seen))
                .as("the transactions that saved when some 1,200 people were last seen")
                .hasSizeBetween(1, 2);
        deliver(channel, byFiring.get(true));
        Stack.eventually().until(() -> stack.kafka().actions(id).size() == 4);
        assertThat(everyRowVersion(stack)).as("the four lines that do fire").isNotEqualTo(before);
        assertThat(trouble(stack)).isEqualTo(troubleBefore);
    }

    private static List<String> capture() throws IOException {
        try (InputStream lines = new GZIPInputStream(Files.newInputStream(CAPTURE))) {
            return new String(lines.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
    }

    private static void deliver(TestChannel channel, List<String> lines) {
        channel.twitch()
                .with("Content-Type", "text/plain")
                .sendExactly("POST", "/raw", String.join("\n", lines))
                .ok();
    }

    /** Any insert, update or delete changes this, and a row that came and went has moved a sequence. Only the soft tables are left out, and the record of the capture's timeouts. */
    private static List<String> everyRowVersion(Stack stack) {
        String versions = stack
                .sql(
                        "SELECT schemaname || '.' || tablename FROM pg_tables WHERE tablename NOT IN ('seen_viewers', 'line_counts', 'chat_minutes', 'punishments') AND schemaname"
                                + OURS)
                .stream()
                .map(table -> "SELECT concat_ws(' ', '%s', count(*), sum(xmin::text::bigint)) FROM %1$s UNION ALL "
                        .formatted(table))
                .collect(Collectors.joining());
        return stack.sql(versions
                + "SELECT concat_ws(' ', schemaname, sequencename, last_value) FROM pg_sequences WHERE schemaname"
                + OURS + " ORDER BY 1");
    }

    private static List<String> trouble(Stack stack) {
        return Stack.SERVICES.stream()
                .flatMap(service -> stack.log(service).stream())
                .filter(line -> line.contains(" WARN ") || line.contains(" ERROR "))
                .toList();
    }
}
