package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.system.script.BotAction;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
@Tag("long")
class FiftyChannelsIT {
    @Test
    void fiftyChannelsPlayAtOnce(Stack stack) {
        List<TestChannel> channels = Stream.generate(stack::channel).limit(50).toList();
        for (TestChannel channel : channels) {
            channel.api()
                    .put(
                            "/game/settings",
                            "{'joinSeconds': 8, 'minSeconds': 12, 'maxSeconds': 13, 'cooldownSeconds': 600}");
            channel.give("ann", 100);
            channel.give("bob", 20);
        }
        for (TestChannel channel : channels) {
            channel.chat("ann", "!gotato");
            channel.chat("ann", "!bet 30");
            channel.chat("bob", "!bet 30");
        }
        Map<TestChannel, String> winners = new HashMap<>();
        for (TestChannel channel : channels) {
            String first = channel.said(2).get(1).replaceAll(".* @(\\w+) has it.*", "$1");
            winners.put(channel, first);
            channel.chat(first, "!pass");
        }

        winners.forEach((channel, winner) -> {
            String loser = winner.equals("ann") ? "bob" : "ann";
            assertThat(channel.said(4))
                    .satisfiesExactly(
                            start -> assertThat(start).contains("in the oven"),
                            lit -> assertThat(lit).contains("@" + winner + " has it", "Pot: 50 points"),
                            pass -> assertThat(pass).contains("@" + loser),
                            result -> assertThat(result)
                                    .contains("@" + loser + " is mashed", "@" + winner, "wins 150 points"));
            assertThat(channel.actions("timeout", 1))
                    .extracting(BotAction::user)
                    .containsExactly(loser);
            assertThat(channel.balance(winner)).isEqualTo(winner.equals("ann") ? 220 : 150);
            assertThat(channel.audit().toString()).contains("\"held\":0,", "\"issued\":220,");
        });
    }
}
