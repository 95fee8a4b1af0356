package dev.hotsauce.trigger.storage;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.loop.ConfigLock;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterSettings;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.moderation.Moderation;
import dev.hotsauce.trigger.moderation.ModerationChange;
import dev.hotsauce.trigger.moderation.Standing;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.People;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and writes what moderation stores, for the loop and the REST routes alike. */
@Singleton
public final class ModerationTables {
    /** An edit that changes nothing does not start the safety catch's ten minutes again. */
    private static final String STORE_FILTER = """
            INSERT INTO filters AS stored (channel_id, name, label, body, weight, edited_at)
            VALUES ($1, $2, $3, $4::text::jsonb, $5, $6)
            ON CONFLICT (channel_id, name) DO UPDATE SET label = $3, body = excluded.body, weight = $5,
                edited_at = CASE WHEN stored.body = excluded.body THEN stored.edited_at ELSE $6 END""";

    private static final String CATCH_FILTER = """
            UPDATE filters SET body = body || '{"logOnly": true}' WHERE channel_id = $1 AND name = $2 AND edited_at = $3""";
    private static final String STORE_SETTINGS =
            "INSERT INTO filter_settings (channel_id, body) VALUES ($1, $2) ON CONFLICT (channel_id) DO UPDATE SET body = $2";
    private static final String STORE_STANDING = """
            INSERT INTO standings (channel_id, viewer_id, strikes, strikes_lapse, permit_ends) VALUES ($1, $2, $3, $4, $5)
            ON CONFLICT (channel_id, viewer_id) DO UPDATE SET strikes = $3, strikes_lapse = $4, permit_ends = $5""";
    private static final String ADD_HIT =
            "INSERT INTO filter_hits (channel_id, filter, at, body) VALUES ($1, $2, $3, $4)";
    private static final String TRIM_HITS = """
            DELETE FROM filter_hits WHERE channel_id = $1 AND filter = $2 AND serial <= (
                SELECT serial FROM filter_hits WHERE channel_id = $1 AND filter = $2 ORDER BY serial DESC OFFSET 1000 LIMIT 1)""";
    private static final String LONG_KNOWN = """
            SELECT user_id FROM seen_viewers WHERE channel_id = $1 AND first_seen <= $2 ORDER BY last_seen DESC LIMIT 20000""";

    // The sweeps step around the rows that a loop is writing, so that neither waits for the other.
    private static final String SWEEP_HITS = """
            DELETE FROM filter_hits WHERE ctid = ANY(ARRAY(SELECT ctid FROM filter_hits WHERE at < $1 FOR UPDATE SKIP LOCKED))""";
    private static final String SWEEP_STANDINGS = """
            DELETE FROM standings WHERE ctid = ANY(ARRAY(
                SELECT ctid FROM standings WHERE greatest(strikes_lapse, permit_ends) < $1 FOR UPDATE SKIP LOCKED))""";
    private static final Duration HITS_KEPT = Duration.ofDays(7);
    private static final Duration SWEEP_EVERY = Duration.ofMinutes(10);

    private final Pool pool;
    private final Clock clock;

    ModerationTables(Pool pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    public static Uni<Void> store(Transaction transaction, String channelId, ReadyFilter ready) {
        return transaction.execute(
                STORE_FILTER,
                channelId,
                ready.name(),
                ready.label(),
                Specs.write(ready.filter()),
                ready.weight(),
                Transaction.timestamp(ready.editedAt().truncatedTo(ChronoUnit.MILLIS)));
    }

    public static Uni<Void> store(Transaction transaction, String channelId, FilterSettings settings) {
        return transaction.execute(STORE_SETTINGS, channelId, Specs.write(settings));
    }

    public static Uni<FilterSettings> settings(Transaction transaction, String channelId) {
        return transaction
                .first("SELECT body FROM filter_settings WHERE channel_id = $1", channelId)
                .map(row -> row.map(found -> Specs.read(found.getString("body"), FilterSettings.class))
                        .orElse(FilterSettings.STOCK));
    }

    /** Runs a statement only for the first batch after a filter's edit. */
    static Uni<Void> informTheCatch(Transaction transaction, String channelId, Moderation moderation, Instant now) {
        return moderation
                .safetyCatch()
                .needsChattersKnownBy(moderation.filters().enabled(), now)
                .map(knownBy -> transaction
                        .query(LONG_KNOWN, channelId, Transaction.timestamp(knownBy))
                        .invoke(rows -> moderation
                                .safetyCatch()
                                .know(rows.stream().map(row -> row.getString(0)).collect(Collectors.toSet()), knownBy))
                        .replaceWithVoid())
                .orElseGet(Flow::done);
    }

    /** It must come before the batch's other writes, because a REST write takes the config lock first. */
    static Uni<Void> edit(Transaction transaction, String channelId, List<Change> changes) {
        List<Map.Entry<String, ModerationChange.Edit>> edits =
                only(ModerationChange.Edit.class, Map.of(channelId, changes));
        return edits.isEmpty()
                ? Flow.done()
                : ConfigLock.take(transaction, Modules.BASE, channelId)
                        .chain(() -> Flow.each(edits, edit -> apply(transaction, channelId, edit.getValue())));
    }

    /** Writes strikes and hits. */
    static Uni<Void> write(Transaction transaction, Map<String, List<Change>> byChannel) {
        List<Map.Entry<String, ModerationChange.Hit>> hits = only(ModerationChange.Hit.class, byChannel);
        return transaction
                .executeEach(STORE_STANDING, only(ModerationChange.StandingChanged.class, byChannel), changed -> {
                    Standing standing = changed.getValue().standing();
                    return List.of(
                            changed.getKey(),
                            changed.getValue().viewerId(),
                            standing.strikes(),
                            Transaction.timestamp(standing.strikesLapse()),
                            Transaction.timestamp(standing.permitEnds()));
                })
                .chain(() -> transaction.executeEach(
                        ADD_HIT,
                        hits,
                        hit -> List.of(
                                hit.getKey(),
                                hit.getValue().filter(),
                                Transaction.timestamp(hit.getValue().at()),
                                Specs.write(hit.getValue()))))
                .chain(() -> transaction.executeEach(
                        TRIM_HITS,
                        hits.stream()
                                .map(hit -> List.of(hit.getKey(), hit.getValue().filter()))
                                .distinct()
                                .toList(),
                        filter -> filter));
    }

    void sweepRegularly(@Observes StartupEvent start, Vertx vertx) {
        vertx.setPeriodic(
                SWEEP_EVERY.toMillis(),
                ignored -> sweep().subscribe()
                        .with(
                                swept -> {},
                                failure -> Log.warnf("Old filter hits were not removed: %s", failure.toString())));
    }

    Uni<Void> sweep() {
        Instant now = clock.instant();
        return Transaction.run(
                pool,
                transaction -> transaction
                        .execute(SWEEP_HITS, Transaction.timestamp(now.minus(HITS_KEPT)))
                        .chain(() -> transaction.execute(
                                SWEEP_STANDINGS, Transaction.timestamp(now.minus(Subscription.MODERATION_EXPIRY)))));
    }

    private static Uni<Void> apply(Transaction transaction, String channelId, ModerationChange.Edit edit) {
        if (edit instanceof ModerationChange.FilterEdited edited) {
            return transaction
                    .first(
                            "SELECT label, body::text FROM filters WHERE channel_id = $1 AND name = $2",
                            channelId,
                            edited.name())
                    .chain(row -> Flow.onAWorker(() -> edited.appliedTo(
                            row.map(found -> found.getString("label")).orElse(edited.name()),
                            row.map(found -> Specs.read(found.getString("body"), Filter.class))
                                    .orElse(null))))
                    .chain(ready -> ready.isPresent() ? store(transaction, channelId, ready.get()) : Flow.done());
        }
        if (edit instanceof ModerationChange.FilterCaught caught) {
            return transaction.execute(
                    CATCH_FILTER, channelId, caught.name(), Transaction.timestamp(caught.editedAt()));
        }
        if (edit instanceof ModerationChange.RoleSpared spared) {
            return settings(transaction, channelId)
                    .chain(before -> store(transaction, channelId, before.sparing(spared.role(), spared.spared())));
        }
        ModerationChange.RegularListed regular = (ModerationChange.RegularListed) edit;
        Viewer viewer = regular.viewer();
        String list = People.REGULARS.label();
        return regular.listed()
                ? transaction.execute(Tables.ADD_PERSON, channelId, list, viewer.id(), viewer.login())
                : transaction.execute(Tables.REMOVE_PERSON, channelId, list, viewer.id());
    }

    /** Each with its channel's id. */
    private static <T> List<Map.Entry<String, T>> only(Class<T> kind, Map<String, List<Change>> byChannel) {
        List<Map.Entry<String, T>> found = new ArrayList<>();
        byChannel.forEach((channelId, changes) -> changes.forEach(change -> {
            if (change instanceof Change.Moderated moderated && kind.isInstance(moderated.change())) {
                found.add(Map.entry(channelId, kind.cast(moderated.change())));
            }
        }));
        return found;
    }
}
