package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.wire.DeadLetter;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedStack.class)
class GarbageIT {
    @ParameterizedTest
    @CsvSource({
        "EVENTS, , trigger game points",
        "EVENTS, chat.message, trigger game points",
        "ACTIONS, , ingest",
        "CHANNELS, , ingest trigger game points",
        "MODULES, , ingest trigger game points"
    })
    void garbageIsOneDeadLetterForEachReaderAndTheNextCommandIsAnswered(
            Topic topic, String type, String readers, Stack stack) {
        TestChannel channel = stack.channel();
        int before = stack.kafka().deadLetters().size();
        String key = topic == Topic.ACTIONS
                ? stack.api().get("/users/hotsauce").path("id").asText()
                : channel.id();
        byte[] garbage = {0, -1, '{', 'x'};

        stack.kafka()
                .sendRaw(
                        topic,
                        topic.compacted() ? "garbage" : key,
                        type == null ? Map.of() : Map.of("type", type),
                        garbage);
        channel.chat("sam", List.of("moderator"), "!set ping pong");
        channel.chat("sam", "!points");
        assertThat(channel.said(1)).containsExactly("Saved !ping.");
        assertThat(channel.actions("whisper", 1)).hasSize(1);
        channel.chat("sam", "!gotato");
        assertThat(channel.said(2)).last().asString().contains("oven");

        channel.api().delete("");
        String[] services = readers.split(" ", -1);
        Stack.eventually().until(() -> stack.kafka().deadLetters().size() >= before + services.length);
        stack.awaitIdle();
        assertThat(stack.kafka().deadLetters().stream().skip(before))
                .allSatisfy(letter -> assertThat(Base64.getDecoder().decode(letter.valueBase64()))
                        .isEqualTo(garbage))
                .extracting(DeadLetter::service)
                .containsExactlyInAnyOrder(services);
    }

    @Test
    void aCommandThatIsRetriedLongAfterCancelsNoRound(Stack stack) {
        TestChannel channel = new TestChannel(stack, "not_yet_added");
        String id = stack.api().get("/users/" + channel.login()).path("id").asText();
        stack.kafka()
                .send(Wire.write(Event.unique(
                        Instant.now().minusSeconds(3_600),
                        id,
                        ChatMessage.plain(new Viewer("77", "ann", "ann"), "!pass", Set.of()))));
        JsonNode letter = Stack.eventually()
                .until(
                        () -> stack.api()
                                .get("/services/game/dead-letters")
                                .path("items")
                                .path(0),
                        newest -> newest.path("key").asText().equals(id));
        channel.add();
        channel.api().put("/game/settings", "{'joinSeconds': 1}");
        stack.simulator()
                .post(
                        "/chat",
                        Stream.of("ann !gotato", "ann !join", "bob !join")
                                .map(line -> line.split(" ", 2))
                                .map(line -> "{'channel': 'not_yet_added', 'user': '%s', 'text': '%s'}"
                                        .formatted(line[0], line[1]))
                                .collect(Collectors.joining(",", "{'lines': [", "]}")));
        channel.until("game");

        stack.api().post("/services/game/dead-letters/" + letter.path("id").asText() + "/retry", "");
        channel.chat(channel.game().holder(), "!pass");

        assertThat(channel.said(3)).noneMatch(line -> line.contains("cancelled"));
        assertThat(channel.game().phase()).isEqualTo(GamePhase.GAME);
        channel.api().delete("");
    }
}
