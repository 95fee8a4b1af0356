package dev.hotsauce.trigger.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.testing.LocalServers;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.Penalty;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.moderation.ModerationChange;
import dev.hotsauce.trigger.moderation.Standing;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.state.Change;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class ModerationTablesTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Inject
    Pool pool;

    @Inject
    ModerationTables tables;

    @Inject
    EngineLoader loader;

    private final Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);

    @Test
    void aFilterKeepsItsLatestThousandHits() {
        write(
                "busy",
                Stream.concat(
                        Stream.of(hit("other", 0, now)),
                        IntStream.rangeClosed(1, 1_002).mapToObj(i -> hit("url", i, now))));

        assertThat(
                        column(
                                "SELECT filter || ' ' || count(*) || ' from ' || min((body::jsonb ->> 'text')::int) FROM filter_hits WHERE channel_id = 'busy' GROUP BY filter"))
                .containsExactlyInAnyOrder("other 1 from 0", "url 1000 from 3");
    }

    @Test
    void theSweepTakesOldHitsAndLapsedStandingsAndNothingElse() {
        Instant past = now.minus(Duration.ofHours(1));
        Instant future = now.plus(Duration.ofHours(1));
        write(
                "swept",
                Stream.of(
                        hit("old", 0, now.minus(Duration.ofDays(8))),
                        hit("recent", 0, now.minus(Duration.ofDays(6))),
                        new ModerationChange.StandingChanged("lapsed", new Standing(1, past, past)),
                        new ModerationChange.StandingChanged("struck", new Standing(1, future, past)),
                        new ModerationChange.StandingChanged("permitted", new Standing(0, past, future))));

        tables.sweep().await().atMost(PATIENCE);

        assertThat(column("SELECT filter FROM filter_hits WHERE channel_id = 'swept'"))
                .containsExactly("recent");
        assertThat(column("SELECT viewer_id FROM standings WHERE channel_id = 'swept'"))
                .containsExactlyInAnyOrder("struck", "permitted");
    }

    @Test
    void onlyARealEditStartsTheTrialAgainAndTheCatchCannotUndoALaterOne() {
        store("{'kind': 'caps'}", now);
        store("{'kind': 'caps', 'percent': 55}", now.plusSeconds(1));
        assertThat(loaded().editedAt()).isEqualTo(now);

        store("{'kind': 'caps', 'percent': 90}", now.plusSeconds(2));
        write("edited", Stream.of(new ModerationChange.FilterCaught("caps", now)));
        assertThat(loaded().filter().logOnly()).isFalse();

        write("edited", Stream.of(new ModerationChange.FilterCaught("caps", now.plusSeconds(2))));
        assertThat(loaded().filter().logOnly()).isTrue();
    }

    private static ModerationChange hit(String filter, int text, Instant at) {
        return new ModerationChange.Hit(
                filter,
                at,
                new Viewer("1", "ann", "ann"),
                Integer.toString(text),
                "x",
                new Penalty(Penalty.Measure.DELETE, null, false),
                true);
    }

    private void store(String json, Instant at) {
        ReadyFilter ready = ReadyFilter.of("caps", Specs.read(json.replace('\'', '"'), Filter.class), at);
        run(transaction -> ModerationTables.store(transaction, "edited", ready));
    }

    private ReadyFilter loaded() {
        return run(transaction -> loader.load(transaction, "edited"))
                .state()
                .moderation()
                .filters()
                .named("caps")
                .orElseThrow();
    }

    private void write(String channelId, Stream<ModerationChange> changes) {
        List<Change> all = changes.<Change>map(Change.Moderated::new).toList();
        run(transaction -> ModerationTables.edit(transaction, channelId, all)
                .chain(() -> ModerationTables.write(transaction, Map.of(channelId, all))));
    }

    private List<String> column(String sql) {
        return run(transaction -> transaction.query(sql)).stream()
                .map(row -> row.getString(0))
                .toList();
    }

    private <T> T run(Function<Transaction, Uni<T>> work) {
        return Transaction.run(pool, work).await().atMost(PATIENCE);
    }
}
