package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Response;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.servers.machine.Ports;
import dev.hotsauce.system.stack.Replica;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@InABrowser
class WatchingIT {
    @Test
    void aNewcomerPlaysTheDemoAndTheOverlayShowsItWithoutTheFuse(Stack stack, Chromium.Windows windows) {
        TestChannel playground = new TestChannel(stack, "playground");
        Tab newcomer = windows.anonymous(stack).open("/").follow("Start a demo round");
        playground.api().put("/game/settings", "{'minSeconds': 4, 'maxSeconds': 5, 'timeoutSeconds': 1}");
        Tab overlay = windows.anonymous(stack)
                .open("/c/playground/overlay")
                .shows("A potato is in the oven")
                .shows("chili_chan");

        List<Response> answers = new ArrayList<>();
        Consumer<Response> keep = answers::add;
        overlay.page().onResponse(keep);
        overlay.shows("has the potato").shows("Pot:").shows("Bang! It got");
        overlay.page().offResponse(keep);
        newcomer.shows("Bang! It got").shows("out for 1 s");

        Set<String> whileLit = answers.stream()
                .map(Response::text)
                .filter(text -> text.contains("has the potato"))
                .map(text -> text.replaceAll("newcomer|chili_chan|pepper_pete|jalapeno_jo| class=\"holder\"", ""))
                .collect(Collectors.toSet());
        assertThat(whileLit)
                .as("nothing but the holder changes while the fuse burns")
                .hasSize(1);
        assertThat(overlay.page().evaluate("getComputedStyle(document.body).backgroundColor"))
                .isEqualTo("rgba(0, 0, 0, 0)");
        assertThat(overlay.page().context().cookies()).isEmpty();
        assertThat(playground.audit().path("held").asLong()).isZero();
        playground.api().delete("");
    }

    @Test
    void theOperatorRetriesADeadLetterForItsServiceAlone(Stack stack, Chromium.Windows windows) {
        // A line for a channel that has yet to be added. Its time is ahead, so that it is still fresh when it is
        // retried.
        String id = stack.api().get("/users/late_room").path("id").asText();
        stack.kafka()
                .send(Wire.write(Event.unique(
                        Instant.now().plusSeconds(60),
                        id,
                        ChatMessage.plain(new Viewer("77", "ann", "ann"), "!gotato", Set.of()))));
        Stack.eventually()
                .until(() -> Stream.of("trigger", "game")
                        .allMatch(service -> letters(stack, service, id).size() == 1));
        Tab tab = windows.operator(stack)
                .open("/operator/channels")
                .type("A broadcaster's login", "late_room")
                .follow("Add the channel");
        TestChannel channel = new TestChannel(stack, "late_room");
        channel.api().put("/rules/echo", "{'do': [{'type': 'say', 'text': 'trigger saw it'}]}");

        tab.open("/operator/dead-letters")
                .page()
                .locator("#trigger li:has-text('" + id + "')")
                .getByText("Retry")
                .click();
        tab.shows("The service has the record again");

        assertThat(channel.said(1)).containsExactly("trigger saw it");
        Stack.eventually().until(() -> stack.kafka().lag("game", Topic.EVENTS) == 0);
        assertThat(channel.game().phase()).isEqualTo(GamePhase.WAIT);
        assertThat(letters(stack, "trigger", id)).isEmpty();
        stack.api()
                .delete("/services/game/dead-letters/"
                        + letters(stack, "game", id).get(0).path("id").asText());
        assertThat(letters(stack, "game", id)).isEmpty();
        channel.api().delete("");
    }

    @Test
    void whileAServiceIsDownItsOwnPartsSaySoAndTheRestWorks(Stack stack, Chromium.Windows windows) throws IOException {
        TestChannel channel = stack.channel();
        String nowhere = "http://127.0.0.1:" + Ports.free();
        try (Replica door = new Replica(
                stack,
                "dashboard",
                Map.of(
                        SignInSettings.PUBLIC_URL,
                        stack.publicUrl(),
                        "HOTSAUCE_TRIGGER_URL",
                        stack.service("trigger").base(),
                        "HOTSAUCE_GAME_URL",
                        nowhere,
                        "HOTSAUCE_POINTS_URL",
                        stack.service("points").base()))) {
            // Signed in at one replica, and served by another.
            Tab tab = windows.signedIn(stack, channel.login());
            String pages = door.url().replace("127.0.0.1", "localhost") + "/channels/" + channel.login();

            tab.open(pages)
                    .showsIn("#game", "game-service is not answering")
                    .showsIn("#connection", "Reading chat")
                    .showsIn("#stream", "Offline");
            tab.open(pages + "/game")
                    .shows("game-service is not answering")
                    .follow("Commands")
                    .shows("Nothing here yet");
            tab.follow("Changes")
                    .shows("Some changes are missing: game-service")
                    .shows("operator added channel");
        }
    }

    private static List<JsonNode> letters(Stack stack, String service, String key) {
        return stack.api()
                .get("/services/" + service + "/dead-letters")
                .path("items")
                .valueStream()
                .filter(letter -> letter.path("key").asText().equals(key))
                .toList();
    }
}
