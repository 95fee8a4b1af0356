package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SIGKILL in mid-round. Several channels are in different states when it strikes. */
@ExtendWith(SharedStack.class)
class KillIT {

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"game", "points"})
    void aRoundEndsInOnePayoutOrOneRefund(String service, Stack stack) {
        TestChannel longFuse = gather(stack, 2, 30);
        TestChannel shortFuse = gather(stack, 2, 4);
        passOnce(longFuse);
        passOnce(shortFuse);
        TestChannel aboutToBeLit = gather(stack, 3, 1);

        stack.awaitRestart(service, stack.kill(service));

        for (TestChannel channel : List.of(shortFuse, aboutToBeLit, longFuse)) {
            String ending = endingOf(channel);
            Stack.eventually().until(() -> channel.audit().path("held").asLong() == 0);
            List<Long> balances = List.of(channel.balance("ann"), channel.balance("bob"));
            if (ending.contains(" wins ")) {
                assertThat(balances).as(ending).containsExactlyInAnyOrder(70L, 230L);
            } else {
                assertThat(balances).as(ending).containsExactly(100L, 100L);
            }
            int timeouts = ending.contains("BOOM") ? 1 : 0;
            assertThat(channel.actions("timeout", timeouts)).as(ending).hasSize(timeouts);
            assertThat(endings(channel)).containsExactly(ending);
        }
        if (service.equals("points")) {
            assertThat(endingOf(shortFuse))
                    .as("a fuse does not need the ledger, so the prize only waits")
                    .contains("wins 160");
        }
    }

    @Test
    void nobodyIsTimedOutForADeadReader(Stack stack) {
        TestChannel channel = gather(stack, 2, 5);
        channel.until("game");
        channel.said(2);

        stack.awaitRestart("ingest", stack.kill("ingest"));

        channel.until("wait");
        assertThat(endingOf(channel)).contains("cancelled");
        assertThat(channel.balance("ann", 100)).isEqualTo(100);
        assertThat(channel.actions("timeout")).isEmpty();
        channel.awaitConnected();
    }

    private static TestChannel gather(Stack stack, int joinSeconds, int fuseSeconds) {
        TestChannel channel = stack.channel();
        channel.api()
                .put(
                        "/game/settings",
                        "{'joinSeconds': %d, 'minSeconds': %d, 'maxSeconds': %2$d, 'timeoutSeconds': 1}"
                                .formatted(joinSeconds, fuseSeconds));
        channel.give("ann", 100);
        channel.give("bob", 100);
        channel.chat("ann", "!gotato");
        channel.chat("ann", "!bet 30");
        channel.chat("bob", "!bet 30");
        Stack.eventually().until(() -> channel.game().players().size() == 2);
        return channel;
    }

    private static void passOnce(TestChannel channel) {
        channel.until("game");
        channel.chat(channel.game().holder(), "!pass");
        channel.said(3);
    }

    private static String endingOf(TestChannel channel) {
        return Stack.eventually()
                .until(() -> endings(channel), endings -> !endings.isEmpty())
                .get(0);
    }

    private static List<String> endings(TestChannel channel) {
        return channel.said(0).stream()
                .filter(line -> line.contains("BOOM") || line.contains("cancelled"))
                .toList();
    }
}
