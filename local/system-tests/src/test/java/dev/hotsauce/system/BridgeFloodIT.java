package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import dev.hotsauce.testing.BridgeClient;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs late, since other tests read the whole log. */
@Order(Integer.MAX_VALUE - 2)
@ExtendWith(SharedStack.class)
@Tag("long")
class BridgeFloodIT {
    private static final int LINES = 100_000;
    private static final int COMMAND_EVERY = 10;

    @Test
    void aHundredThousandUnpacedLinesGetEveryReplyInOrderWhileAnotherClientIsServed(Stack stack) throws IOException {
        TestChannel flooded = stack.bridgeChannel();
        TestChannel calm = stack.bridgeChannel();
        Stream.of(flooded, calm).forEach(channel -> channel.api().put("/commands/echo", "{'response': 'got $(1)'}"));
        String lines = IntStream.rangeClosed(1, LINES)
                .mapToObj(n -> BridgeClient.chatLine(
                        flooded.login(), "user" + n % 500, (n % COMMAND_EVERY == 0 ? "!echo " : "talk ") + n))
                .collect(Collectors.joining());

        try (BridgeClient flooder = BridgeIT.join(flooded, "viewer");
                BridgeClient other = BridgeIT.join(calm, "viewer")) {
            CompletableFuture<Void> writing =
                    CompletableFuture.runAsync(() -> flooder.write(lines), task -> new Thread(task).start());
            for (int n = COMMAND_EVERY; n <= LINES; n += COMMAND_EVERY) {
                assertThat(flooder.said()).isEqualTo("got " + n);
                if (n % 20_000 == 0) {
                    other.chat(calm.login(), "ann", "!echo " + n);
                }
            }
            writing.join();
            for (int n = 20_000; n <= LINES; n += 20_000) {
                assertThat(other.said()).isEqualTo("got " + n);
            }
        }
    }
}
