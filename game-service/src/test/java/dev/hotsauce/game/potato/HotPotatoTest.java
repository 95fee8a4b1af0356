package dev.hotsauce.game.potato;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.common.module.Effect;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.settings.GameSettings;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.game.settings.Overrides;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What a conversation cannot show: the fuse, the spread of the dice, the player limit and the stored form. */
class HotPotatoTest {
    private static final Instant NOW = Instant.ofEpochMilli(1_000_000);
    private static final Channel CHANNEL = Channel.of(
            new ChannelSettings("1", "garden", 1, 0, true, "!", "UTC", "bot", "hotsauce", Map.of(), Map.of()));
    private static final Dice DICE = new Dice("a key");

    @Property(seed = "20261225", tries = 30)
    void everyRoundDrawsItsOwnFuseWithinTheBounds(
            @ForAll @IntRange(min = 1, max = 86_000) int least, @ForAll @IntRange(min = 1, max = 400) int spread) {
        GameSettings settings = new GameSettings(1, least, least + spread, 1, 1, 0);
        List<Long> fuses = IntStream.range(0, 100)
                .mapToObj(round ->
                        Duration.between(NOW, light(settings, "round " + round).endsAt())
                                        .toMillis()
                                - least * 1000L)
                .toList();
        assertThat(fuses)
                .allMatch(fuse -> fuse >= 0 && fuse <= spread * 1000L)
                .anyMatch(fuse -> fuse < spread * 250L)
                .anyMatch(fuse -> fuse > spread * 750L);
    }

    @Test
    void thePotatoGoesToAnyPlayerButItsHolder() {
        Set<String> passes = new TreeSet<>();
        for (int round = 0; round < 200; round++) {
            Round.Playing lit = light(GameSettings.STOCK, "round " + round);
            Viewer first = lit.holder().viewer();
            passes.add(first.id()
                    + ((Round.Playing) after(lit, GameSettings.STOCK, "pass " + round, chat(first, "!pass")))
                            .holder()
                            .viewer()
                            .id());
        }
        assertThat(passes).containsExactly("01", "02", "10", "12", "20", "21");
    }

    @Test
    void aGapAsksTheLedgerAgainSinceItsReminderMayBeLost() {
        Event gap = new Event("gap", NOW, "1", new ReaderGap(Instant.EPOCH, "The log was lost"));
        Turn<Game> turn = new Turn<>(gap, CHANNEL, "game", DICE);

        new HotPotato(new Game(new Round.Waiting(), List.of(Closing.refund("r"))), GameSettings.STOCK)
                .handle(gap, turn);

        assertThat(turn.effects())
                .satisfiesExactly(
                        request -> assertThat(((Effect.Publish) request).event().body())
                                .isEqualTo(new LedgerRequest.Refund("r")),
                        reminder ->
                                assertThat(((Effect.Schedule) reminder).timer()).isEqualTo(Table.LEDGER_TIMER));
    }

    @Test
    void aPassStampedBeforeTheCatchScoresNothing() {
        Round.Playing lit = light(GameSettings.STOCK, "round");
        HotPotato module = new HotPotato(new Game(lit, List.of()), GameSettings.STOCK);
        Event early =
                new Event("pass", NOW.minusSeconds(1), "1", chat(lit.holder().viewer(), "!pass"));
        module.handle(early, new Turn<>(early, CHANNEL, "game", DICE));
        assertThat(module.game().round().players()).allMatch(player -> player.scoreMillis() == 0);
    }

    @Test
    void onlyTheHoldersPassFromBeforeTheFuseCancelsTheJudging() {
        Round.Playing lit = light(GameSettings.STOCK, "round");
        Viewer holder = lit.holder().viewer();
        Instant inTime = lit.endsAt().minusMillis(1);
        Instant late = lit.endsAt().plusSeconds(1);
        Round judging = new Round.Judging(late.plusSeconds(9), lit, "check", false);

        for (Round round : List.of(lit, judging)) {
            assertThat(after(round, new Event("p", late, "1", chat(holder, "!pass"), inTime)))
                    .isEqualTo(new Round.Waiting());
            assertThat(after(round, new Event("p", late, "1", chat(holder, "!pass"), lit.endsAt())))
                    .isInstanceOf(Round.Judging.class);
            assertThat(after(round, new Event("p", late, "1", chat(viewer(9), "!pass"), inTime)))
                    .isInstanceOf(Round.Judging.class);
        }
    }

    @Test
    void aPassThatIsTooOldToActCancelsTheRoundInALineThatLasts() {
        Round.Playing lit = light(GameSettings.STOCK, "round");
        Instant now = NOW.plusSeconds(31);
        Event talk = new Event("t", NOW, "1", chat(lit.holder().viewer(), "hello"));
        assertThat(HotPotato.SUBSCRIPTION.deliverable(talk, CHANNEL.settings(), now))
                .isEmpty();

        Event pass = new Event("p", NOW, "1", chat(lit.holder().viewer(), "!pass"));
        Event gap = HotPotato.SUBSCRIPTION
                .deliverable(pass, CHANNEL.settings(), now)
                .orElseThrow();
        Turn<Game> turn = new Turn<>(gap, CHANNEL, "game", DICE);
        new HotPotato(new Game(lit, List.of()), GameSettings.STOCK).handle(gap, turn);
        assertThat(turn.effects())
                .filteredOn(Effect.Act.class::isInstance)
                .map(effect -> ((Effect.Act) effect).action().body())
                .containsExactly(new ActionBody.Say(GameLine.CANCELLED_DEAF.defaultText(), null, null, 3_600));
    }

    @Test
    void aFullRoundTakesNoMorePlayersAndItsHoldFitsInARecord() {
        List<Player> full = IntStream.range(0, Lobby.MOST_PLAYERS)
                .mapToObj(i -> new Player(viewer(1_000_000_000 + i), Long.MAX_VALUE, 0))
                .toList();
        Round.Joining joining = new Round.Joining(NOW.plusSeconds(1), full);
        assertThat(after(joining, GameSettings.STOCK, "join", chat(viewer(1), "!join")))
                .isEqualTo(joining);
        List<Stake> stakes = full.stream()
                .map(player -> new Stake(player.viewer().id(), player.bet()))
                .toList();
        assertThat(Json.write(new LedgerRequest.Hold("r", stakes))).hasSizeLessThan(500_000);
    }

    @Test
    void theStoredFormOfAGameReadsBack() {
        String stored = """
                {"round":{"state":"judging","endsAt":9,"play":{"state":"playing","endsAt":8,"id":"r","litAt":1,"players":\
                [{"viewer":{"id":"0","login":"v0","displayName":"v0"},"bet":5,"scoreMillis":3}],"pot":5,"reward":100,\
                "holder":{"viewer":{"id":"0","login":"v0","displayName":"v0"},"since":4,"announcementId":"a","told":"YES"}},\
                "readingCheckId":"c","heard":false},"closings":[{"roundId":"q","reward":0}]}""";
        Game game = Json.read(stored, Game.class);
        assertThat(game.round().players()).containsExactly(new Player(viewer(0), 5, 3));
        assertThat(Json.write(game)).isEqualTo(stored);
    }

    @Test
    void aChannelsOwnBoundOutranksADefaultThatMovedPastIt() {
        assertThat(new Overrides(null, 90, null, null, null, null).inForce(GameSettings.STOCK))
                .isEqualTo(new GameSettings(30, 90, 90, 30, 120, 100));
        assertThat(new Overrides(null, null, 9, null, null, null).inForce(GameSettings.STOCK))
                .isEqualTo(new GameSettings(30, 9, 9, 30, 120, 100));
    }

    private static Round.Playing light(GameSettings settings, String id) {
        List<Player> players =
                IntStream.range(0, 3).mapToObj(i -> new Player(viewer(i), 0, 0)).toList();
        return (Round.Playing) after(
                new Round.Holding(NOW.plusSeconds(1), id, players), settings, id, new LedgerReply.Held(id, List.of()));
    }

    private static Round after(Round round, GameSettings settings, String eventId, EventBody body) {
        HotPotato module = new HotPotato(new Game(round, List.of()), settings);
        Event event = new Event(eventId, NOW, "1", body);
        module.handle(event, new Turn<>(event, CHANNEL, "game", DICE));
        return module.game().round();
    }

    private static Round after(Round round, Event event) {
        HotPotato module = new HotPotato(new Game(round, List.of()), GameSettings.STOCK);
        module.handle(event, new Turn<>(event, CHANNEL, "game", DICE));
        return module.game().round();
    }

    private static ChatMessage chat(Viewer sender, String text) {
        return new ChatMessage(sender, text, Set.of(), 0, 0, false, null);
    }

    private static Viewer viewer(int number) {
        return new Viewer(Integer.toString(number), "v" + number, "v" + number);
    }
}
