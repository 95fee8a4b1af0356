package dev.hotsauce.trigger.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.common.module.Effect;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.RuleSpec;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Platform;
import dev.hotsauce.trigger.state.Watch;
import dev.hotsauce.trigger.storage.Stored;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a conversation cannot show: limits, memory, writes, and stored data that has gone bad. */
class EngineTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
    private static final Channel CHANNEL = Channel.of(
            new ChannelSettings("1", "garden", 1, 0, true, "!", "UTC", "bot", "hotsauce", Map.of(), Map.of()));

    private final Engine engine =
            new Engine(new ChannelState(new Platform("1", START, Modules.stock(), Map.of(), null)));
    private int events;

    @Test
    void aLineThatFiresNothingAsksForNoWrite() {
        store("command/horn", "{'response': 'x', 'level': 'moderator', 'cooldownSeconds': 5}");
        store("trigger/t", "{'phrases': [{'text': 'horn'}], 'response': 'x', 'stream': 'online'}");
        store(
                "rule/r",
                "{'when': [{'type': 'regex', 'pattern': '(x)'}, {'type': 'expression', 'cel': 'false'}], 'do': [{'type': 'clip'}]}");
        for (String text : List.of("!horn", "a horn", "x", "!join", "!unknown +1")) {
            Turn<Change> turn = chat("ann", text, 0);
            assertThat(turn.changes()).isEmpty();
            assertThat(turn.effects()).isEmpty();
        }
    }

    @Test
    void aStoredRegexThatIsRiskyIsIgnoredAndTheTriggersOtherPhrasesWork() {
        store(
                "trigger/t",
                "{'phrases': [{'text': '(a{999}){999}', 'match': 'regex'}, {'text': 'hi'}], 'response': 'Hello'}");
        assertThat(said(chat("ann", "hi", 0))).containsExactly("Hello");
    }

    @Test
    void aStoredItemWithFieldsFromALaterReleaseStillRuns() {
        store("rule/r", "{'new': 1, 'do': [{'type': 'say', 'text': 'Hello', 'colour': 'red'}]}");
        assertThat(said(chat("ann", "hi", 0))).containsExactly("Hello");
    }

    @Test
    void perViewerStateFollowsTheActiveViewers() {
        store("command/horn", "{'response': 'x', 'userCooldownSeconds': 10}");
        IntStream.range(0, 5_000).forEach(viewer -> chat("v" + viewer, "!horn", 0));
        assertThat(engine.state().cooldowns().size()).isEqualTo(5_000);

        assertThat(engine.state().chatters().verdictsOnLastLine("v4999", START)).isPresent();
        assertThat(engine.state().chatters().drain().seen()).hasSize(5_000);

        chat("ann", "hello", 61);
        assertThat(engine.state().cooldowns().size()).isZero();
        assertThat(engine.state().chatters().drain().seen()).hasSize(1);
        engine.state().chatters().keepOnly(2_000, START.plusSeconds(61));
        assertThat(engine.state().chatters().verdictsOnLastLine("v0", START)).isEmpty();
        assertThat(engine.state().chatters().verdictsOnLastLine("ann", START)).isPresent();
    }

    @Test
    void waitingRunsAreLimitedAndLeaveRoomForOtherKinds() {
        store(
                "rule/r",
                "{'when': [{'type': 'keyword', 'keywords': ['nap']}], 'do': [{'type': 'wait', 'seconds': 60}, {'type': 'say', 'text': 'x'}]}");
        IntStream.range(0, Pauses.MOST).forEach(line -> chat("ann", "nap", 0));
        assertThat(engine.state().runs()).hasSize(Pauses.MOST_PER_VIEWER);
        IntStream.range(0, Pauses.MOST).forEach(viewer -> chat("v" + viewer, "nap", 0));
        assertThat(engine.state().runs()).hasSize(Pauses.MOST);
        assertThat(chat("bob", "nap", 0).changes()).anyMatch(Change.Logged.class::isInstance);
        chat("ann", "!timer 5", 0);
        chat("ann", "!clip", 0);
        assertThat(engine.state().runs()).hasSize(Pauses.MOST + 2);

        handle(new ConfigChanged("base", Engine.REMOVED + "rule/r"), 0);
        assertThat(engine.state().runs()).hasSize(2);
    }

    @Test
    void aRuleThatBreaksCostsNoOtherRuleTheEvent() {
        store("rule/b", "{'do': [{'type': 'say', 'text': 'Still here'}]}");
        Item broken = new Item(Kind.RULE, "a", Specs.read("{}", RuleSpec.class));
        engine.state()
                .rules()
                .put(
                        broken,
                        Rule.coded(List.of(), List.of(), scene -> {
                                    throw new IllegalStateException("broken");
                                })
                                .as(broken.key(), "a", "rules", Audience.VIEWER));
        Turn<Change> turn = chat("ann", "hi", 0);
        assertThat(said(turn)).containsExactly("Still here");
        assertThat(turn.changes())
                .contains(new Change.Logged(broken.key(), "failed: java.lang.IllegalStateException: broken"));
    }

    @Test
    void aTimerWhoseDeadlineWasLostStartsAgainOnLoading() {
        store("rule/t", "{'on': {'type': 'timer', 'intervalSeconds': 10}}");
        engine.state().watches().put(RuleKey.parse("rule/t"), new Watch(new On.Timer(10, false, false), START, null));
        assertThat(chat("ann", "hi", 95).effects())
                .singleElement()
                .isInstanceOfSatisfying(
                        Effect.Schedule.class,
                        timer -> assertThat(timer.dueAt()).isEqualTo(START.plusSeconds(100)));
    }

    @Test
    void aTimerWhoseDeadlineIsLostLaterStartsAgainWithTheNextEvent() {
        store("rule/t", "{'on': {'type': 'timer', 'intervalSeconds': 10}}");
        chat("ann", "hi", 0);

        assertThat(chat("ann", "hi", 35).effects()).as("it may still come").isEmpty();
        assertThat(chat("ann", "hi", 95).effects())
                .singleElement()
                .isInstanceOfSatisfying(
                        Effect.Schedule.class,
                        timer -> assertThat(timer.dueAt()).isEqualTo(START.plusSeconds(100)));
    }

    @Test
    void aCommandInAThreadedReplyRunsOnce() {
        store("command/rules", "{'response': 'Be kind'}");
        store("trigger/t", "{'phrases': [{'text': 'rules'}], 'response': 'x'}");
        assertThat(said(handle(
                        new ChatMessage(new Viewer("7", "bob", "bob"), "@ann !rules", Set.of(), 0, 0, false, "parent"),
                        0)))
                .containsExactly("Be kind");
    }

    @Test
    void randDrawsEveryValueInItsRangeAndNoOther() {
        store("command/r", "{'response': '$(rand 3)/$(rand 5,7)/$(rand a,b,c)'}");
        assertThat(IntStream.range(0, 400)
                        .mapToObj(line -> said(chat("ann", "!r", 0)).get(0))
                        .distinct())
                .hasSize(3 * 2 * 3)
                .allMatch(drawn -> drawn.matches("[012]/[56]/[abc]"));
    }

    @Test
    void aStreamThatWasLiveLongBeforeItWasFirstSeenHasNotGoneLive() {
        store("rule/r", "{'on': {'type': 'stream.online'}, 'do': [{'type': 'say', 'text': 'Live'}]}");
        assertThat(said(handle(new StreamState(START, "", "", 1), 3600))).isEmpty();
        assertThat(said(handle(new StreamState(START.plusSeconds(4000), "", "", 1), 4001)))
                .containsExactly("Live");
    }

    private void store(String id, String json) {
        new Stored(
                        Stored.ITEM,
                        id,
                        ("{'label': '" + RuleKey.parse(id).name() + "', 'definition': " + json + "}")
                                .replace('\'', '"'))
                .restoreInto(engine);
    }

    private Turn<Change> chat(String login, String text, int seconds) {
        return handle(ChatMessage.plain(new Viewer("id-" + login, login, login), text, Set.of()), seconds);
    }

    private Turn<Change> handle(EventBody body, int seconds) {
        Event event = new Event("e" + events++, START.plusSeconds(seconds), "1", body);
        Turn<Change> turn = new Turn<>(event, CHANNEL, "base", new Dice("key"));
        engine.handle(event, turn);
        return turn;
    }

    private static List<String> said(Turn<Change> turn) {
        return turn.effects().stream()
                .flatMap(effect ->
                        effect instanceof Effect.Act act && act.action().body() instanceof ActionBody.Say say
                                ? Stream.of(say.text())
                                : Stream.empty())
                .toList();
    }
}
