package dev.hotsauce.common.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Cause;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.channel.CommandOverride;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.AccessChanged;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.GameEnded;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.event.GamePhaseChanged;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Occasion;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.event.TaskResult;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {
    private static final Instant AT = Instant.ofEpochMilli(1_800_000_000_123L);
    private static final Viewer ANN = new Viewer("7", "ann", "Ann");
    private static final ChannelSettings CHANNEL = new ChannelSettings(
            "1", "garden", 2, 0, true, "!", "UTC", "9", "hotsauce", Map.of("game", false), Map.of());

    private static byte[] bytes(String json) {
        return json.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void aLineThatWasHeldUpKeepsBothItsTimes() {
        Event late = new Event("e", AT, "1", ChatMessage.plain(ANN, "!pass", Set.of()), AT.minusSeconds(3));
        assertThat(Wire.readEvent(bytes(Wire.write(late).value()))).contains(late);
    }

    @Test
    void theTypeHeaderChangesNeitherWhatIsReadNorWhatIsRefused() {
        String chat = Wire.write(
                        new Event("e", AT, "1", ChatMessage.plain(ANN, "hi", Set.of("vip")), AT.minusSeconds(3)))
                .value();
        Event other = new Event("e", AT, "1", new ChannelDeleted(3));

        assertThat(Wire.readEvent("chat.message", bytes(chat))).isPresent().isEqualTo(Wire.readEvent(bytes(chat)));
        assertThat(Wire.readEvent("chat.message", bytes(Wire.write(other).value())))
                .contains(other);
        assertThat(Wire.readEvent("chat.message", bytes(chat.replace("chat.message", "new"))))
                .isEmpty();
        assertThat(List.of(
                        "null",
                        "[]",
                        chat + "x",
                        chat.replace("\"id\":\"e\",", ""),
                        chat.replace("\"hi\"", "null"),
                        chat.replace("\"data\"", "\"other\"")))
                .allSatisfy(bad -> assertThatThrownBy(() -> Wire.readEvent("chat.message", bytes(bad)))
                        .isInstanceOf(UnreadableRecord.class));
    }

    @Test
    void everyKindOfEventReadsBack() {
        List<EventBody> bodies = List.of(
                new ChatMessage(ANN, "🥔 hi", Set.of("vip"), 0, 5, true, null),
                new ChannelChanged(CHANNEL),
                new Occasion.Whispered(ANN, "psst"),
                new Occasion.Subscribed(ANN, Set.of(), 1, true, 3, ""),
                new Occasion.Gifted(ANN, Set.of(), 2, 5, null),
                new Occasion.Raided(ANN, 9),
                new StreamState(AT, "title", "game", 5),
                new AccessChanged(new CommandAccess(
                        "1",
                        2,
                        Set.of("7"),
                        Map.of("game.join", new CommandOverride(true, "play", null, Level.ADMIN)),
                        List.of(new CommandAccess.Claim("bet on", Level.VIEWER, "commands", true)),
                        true)),
                new GameEnded(ANN, null, 0, 2),
                new TaskResult("rules", "t", true, "5"),
                new ChannelDeleted(3),
                new ConfigChanged("game", "settings"),
                new Deadline("game", "phase", AT),
                new ReaderGap(AT, "dropped"),
                new ActionOutcome("game", "a", Outcome.REFUSED, "no"),
                new GamePhaseChanged(GamePhase.JOIN),
                new LedgerRequest.Hold("r", List.of(new Stake("7", Long.MAX_VALUE))),
                new LedgerRequest.Settle("r", "7", 100),
                new LedgerRequest.Refund("r"),
                new LedgerOrder.Move("economy", "m", "1", null, 5, "gift", "sam"),
                new LedgerOrder.Credit("c", "chatting", List.of(new Stake("1", 10))),
                new LedgerOrder.Undo("m"),
                new LedgerOrder.AskBalance("economy", "b", "1"),
                new LedgerOrder.AskRichest("economy", "t"),
                new LedgerReply.Held("r", List.of()),
                new LedgerReply.Settled("r", "7", 130),
                new LedgerReply.Refunded("r", 30));
        assertThat(bodies).hasSameSizeAs(RecordTypes.EVENTS.all()).allSatisfy(body -> {
            var event = new Event("e", AT, "1", body);
            assertThat(Wire.readEvent(bytes(Wire.write(event).value()))).contains(event);
        });
    }

    @Test
    void everyKindOfActionReadsBack() {
        List<ActionBody> bodies = List.of(
                new ActionBody.Say("hi"),
                new ActionBody.Whisper(ANN, "psst", "hi"),
                new ActionBody.Timeout(ANN, 30, "potato"),
                new ActionBody.Ban(Viewer.knownOnlyAs("ann"), ""),
                new ActionBody.Unban(ANN),
                new ActionBody.Delete("m"),
                new ActionBody.Clip(),
                new ActionBody.Commercial(30),
                new ActionBody.SetTitle("t"),
                new ActionBody.SetCategory("c"),
                new ActionBody.ConfirmReading(AT));
        assertThat(bodies).hasSameSizeAs(RecordTypes.ACTIONS.all()).allSatisfy(body -> {
            var action = new Action("a", "9", "1", Priority.GAME, new Cause("e", AT, "game", "rule"), true, body);
            assertThat(Wire.readAction(bytes(Wire.write(action).value()))).contains(action);
        });
    }

    @Test
    void optionalFieldsTakeTheirDefaults() {
        assertThat(Json.read("{\"viewer\":" + Json.write(ANN) + "}", ActionBody.Unban.class))
                .isEqualTo(new ActionBody.Unban(ANN));
        assertThat(Json.read(Json.write(CHANNEL).replace(",\"language\":\"en\"", ""), ChannelSettings.class))
                .isEqualTo(CHANNEL);
    }

    @Test
    void chatKeepsItsPublishedShape() {
        var record =
                Wire.write(new Event("e", AT, "1", new ChatMessage(ANN, "@bob !join", Set.of(), 0, 0, false, "p")));
        assertThat(record.key()).isEqualTo("1");
        assertThat(record.headers()).isEqualTo(Map.of("type", "chat.message", "opening", "33"));
        assertThat(record.value()).isEqualTo("""
                {"v":1,"type":"chat.message","id":"e","at":1800000000123,"channelId":"1","data":{"sender":\
                {"id":"7","login":"ann","displayName":"Ann"},"text":"@bob !join","badges":[],"subMonths":0,"bits":0,"me":false,\
                "replyTo":"p"}}""");
    }

    @Test
    void unknownFieldsAndTypesAreIgnored() {
        assertThat(Wire.readEvent(bytes("{\"v\":2,\"type\":\"hype.train\"}"))).isEmpty();
        assertThat(Wire.readEvent(bytes("""
                {"v":2,"type":"ledger.refund","id":"e","at":5,"channelId":"1","new":1,"data":{"roundId":"r","new":[]}}""")))
                .contains(new Event("e", Instant.ofEpochMilli(5), "1", new LedgerRequest.Refund("r")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "garbage",
                "null",
                "[]",
                "{}",
                "{\"type\":5}",
                "{\"type\":\"ledger.refund\"} {",
                "{\"type\":\"chat.message\"}",
                "{\"v\":1,\"type\":\"ledger.refund\",\"id\":\"e\",\"at\":5,\"channelId\":\"1\",\"data\":{}}",
                "{\"v\":1,\"type\":\"ledger.refund\",\"at\":5,\"channelId\":\"1\",\"data\":{\"roundId\":\"r\"}}",
                "{\"v\":1,\"type\":\"ledger.refund\",\"id\":\"e\",\"at\":\"x\",\"channelId\":\"1\",\"data\":{\"roundId\":\"r\"}}",
                "{\"v\":1,\"type\":\"ledger.hold\",\"id\":\"e\",\"at\":5,\"channelId\":\"1\",\"data\":{\"roundId\":\"r\",\"stakes\":[null]}}",
                "{\"v\":1,\"type\":\"ledger.hold\",\"id\":\"e\",\"at\":5,\"channelId\":\"1\",\"data\":{\"roundId\":\"r\",\"stakes\":[{\"viewerId\":\"7\",\"amount\":-5}]}}"
            })
    void garbageIsUnreadable(String value) {
        assertThatThrownBy(() -> Wire.readEvent(bytes(value))).isInstanceOf(UnreadableRecord.class);
    }

    @Test
    void anEventTakesTheTimeAtWhichItEntersTheLog() {
        var deadline = new Deadline("game", "phase", AT);
        var record = Wire.entering(Wire.write(new Event("e", AT, "1", deadline)), AT.plusSeconds(9));
        assertThat(Wire.readEvent(bytes(record.value()))).contains(new Event("e", AT.plusSeconds(9), "1", deadline));
    }
}
