package dev.hotsauce.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventSubSocketTest extends EventSubScene {
    @Test
    void anUnusedSocketIsClosedAfterTenSeconds() {
        EventSubClient used = connect();
        EventSubClient unused = connect();
        advance(9_999);
        assign(0, used.id()).expect(202);
        advance(1);
        assertThat(assign(0, unused.id()).expect(202).at("/errors/0/id")).isEqualTo("0");
        assertThat(unused.awaitClose()).isEqualTo(4003);
        assertThat(used.take()).isEmpty();
    }

    @Test
    void keepalivesFillOnlyTheSilences() {
        EventSubClient client = new EventSubClient(url + "/ws?keepalive_timeout_seconds=20");
        assertThat(client.welcome
                        .at("/payload/session/keepalive_timeout_seconds")
                        .asInt())
                .isEqualTo(20);
        assign(0, client.id());
        subscribe(CHAT, "demo").expect(202);
        pass(15);
        annSays("one");
        pass(15);
        annSays("two");
        pass(19);
        assertThat(Stream.generate(client::next)
                        .limit(3)
                        .map(frame -> frame.at("/metadata/message_type").asText()))
                .containsExactly("notification", "notification", "session_keepalive");
    }

    @Test
    void aClientMaySendNothing() {
        EventSubClient client = following(CHAT);
        client.socket.sendText("hello", true).join();
        assertThat(client.awaitClose()).isEqualTo(4001);
        assertThat(helix("/eventsub/conduits/shards?conduit_id=" + conduit).at("/data/0/status"))
                .isEqualTo("websocket_received_inbound_traffic");
        expectViolations("malformed");
    }

    @Test
    void aClientThatAnswersNoPingIsClosed() throws IOException {
        URI address = URI.create(url);
        try (Socket mute = new Socket(address.getHost(), address.getPort())) {
            mute.setSoTimeout(30_000);
            mute.getOutputStream()
                    .write(
                            "GET /ws HTTP/1.1\r\nHost: here\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"
                                    .getBytes(StandardCharsets.US_ASCII));
            assign(
                            0,
                            new java.util.Scanner(mute.getInputStream(), StandardCharsets.ISO_8859_1)
                                    .findWithinHorizon("(?<=\"id\":\")[-0-9a-f]{36}", 0))
                    .expect(202);
            EventSubClient polite = connect();
            conduit = newConduit(1).at("/data/0/id");
            assign(0, polite.id());
            pass(60);
            polite.take();
            pass(30);
            IrcClient.until(() -> sim("/eventsub").at("/conduits/0/shards/0").equals("websocket_failed_ping_pong"));
            assertThat(sim("/eventsub").at("/conduits/1/shards/0")).isEqualTo("enabled");
        }
    }

    @Test
    void aReconnectKeepsTheSessionAndLosesNothing() {
        EventSubClient old = following(CHAT);
        fault("reconnect", 5);
        String address = old.next().at("/payload/session/reconnect_url").asText();
        pass(29);
        annSays("before");
        EventSubClient fresh = new EventSubClient(address);
        annSays("after");
        assertThat(fresh.id()).isEqualTo(old.id());
        assertThat(old.texts()).containsExactly("before");
        assertThat(new EventSubClient(address).awaitClose()).isEqualTo(4007);
        pass(1);
        assertThat(old.awaitClose()).isEqualTo(4004);
        annSays("later");
        assertThat(fresh.texts()).containsExactly("after", "later");
    }

    @Test
    void aSessionThatDoesNotReconnectEnds() {
        EventSubClient client = following(CHAT);
        fault("reconnect", 5);
        pass(30);
        assertThat(client.awaitClose()).isEqualTo(4004);
        assertThat(sim("/channels/demo").at("/botIsReading")).isEqualTo("false");
    }

    @Test
    void whatIsMissedIsNeverReplayed() {
        EventSubClient client = following(CHAT);
        fault("disconnect", 10);
        assertThat(client.awaitClose()).isEqualTo(1006);
        assertThat(chat("{'user':'ann','text':'lost'}").at("/readers")).isEqualTo("0");
        assertThatThrownBy(this::connect).hasCauseInstanceOf(WebSocketHandshakeException.class);
        advance(10_000);
        EventSubClient next = shard(0);
        annSays("heard");
        assertThat(next.texts()).containsExactly("heard");
    }

    @Test
    void aSilentSocketSendsNoEvents() {
        EventSubClient client = following(CHAT);
        fault("silent", 5);
        annSays("lost");
        advance(5_000);
        annSays("heard");
        assertThat(client.next().at("/payload/event/message/text").asText()).isEqualTo("heard");
    }

    @Test
    void aSilentSocketSendsNoPongs() {
        EventSubClient client = following(CHAT);
        fault("silent", 5);
        client.ping();
        // The close that this earns shows that the ping before it has arrived.
        client.socket.sendText("hello", true).join();
        assertThat(client.awaitClose()).isEqualTo(4001);
        assertThat(client.pongs).hasValue(0);
        expectViolations("malformed");
    }

    @Test
    void aRedeliveryKeepsItsIdOnBothTransports() {
        EventSubClient client = following(CHAT);
        refresh();
        IrcClient irc = reader();
        fault("redeliver", 5);
        fault("novelty", 5);
        annSays("twice");
        List<JsonNode> frames = client.take();
        assertThat(frames).hasSize(2).containsOnly(frames.get(0));
        assertThat(frames.get(0).at("/payload/event").has("not_yet_documented")).isTrue();
        assertThat(irc.take())
                .hasSize(2)
                .allMatch(line -> line.endsWith(":twice"))
                .first()
                .asString()
                .startsWith("@not-yet-documented=1;");
        assertThat(sim("/channels/demo").json().get("transports")).hasToString("[\"eventsub\",\"irc\"]");
    }

    @Test
    void aPlainSocketsSubscriptionsDieWithIt() {
        refresh();
        EventSubClient client = connect();
        subscribe(CHAT, "demo", client).expect(202);
        annSays("hi");
        assertThat(client.texts()).containsExactly("hi");
        sim("POST", "/faults", "{'kind':'close','code':4006}").expect(200);
        assertThat(client.awaitClose()).isEqualTo(4006);
        assertThat(statuses()).containsExactly("websocket_network_error");
        subscribe(CHAT, "demo", client).expect(400);
        pass(3_600);
        assertThat(statuses()).isEmpty();
    }
}
