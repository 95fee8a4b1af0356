package dev.hotsauce.points.balance;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.lookup.TwitchLookup;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts names to ids, which are all that the ledger has. They are kept for a day, and for longer while Twitch is away. */
@Singleton
public final class ViewerNames {
    private static final Duration FRESH_FOR = Duration.ofDays(1);
    private static final Duration KEPT = Duration.ofDays(30);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final int MOST_IN_A_LOOK_UP = 100;
    private static final String STORE = """
            INSERT INTO viewer_names (viewer_id, login, display_name, checked_at) VALUES ($1, $2, $3, $4)
            ON CONFLICT (viewer_id) DO UPDATE SET login = $2, display_name = $3, checked_at = $4""";

    private final TwitchLookup twitch;
    private final Pool pool;
    private final Clock clock;

    ViewerNames(TwitchLookup twitch, Pool pool, Clock clock) {
        this.twitch = twitch;
        this.pool = pool;
        this.clock = clock;
    }

    void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        sweeps.keep("viewer_names", "checked_at", KEPT);
    }

    /** By id, those whose names are known. */
    public Uni<Map<String, Viewer>> of(ChannelSettings channel, List<String> ids) {
        if (channel.bridged()) {
            return Uni.createFrom().item(ids.stream().collect(Collectors.toMap(id -> id, id -> {
                String login = id.substring(channel.id().length() + 1);
                return new Viewer(id, login, login);
            })));
        }
        return stored(ids)
                .chain(rows -> {
                    SortedSet<String> due = new TreeSet<>(ids);
                    Instant oldest = clock.instant().minus(FRESH_FOR);
                    rows.stream()
                            .filter(row -> row.getOffsetDateTime("checked_at")
                                    .toInstant()
                                    .isAfter(oldest))
                            .forEach(row -> due.remove(row.getString("viewer_id")));
                    return due.isEmpty()
                            ? Uni.createFrom().item(rows)
                            : refresh(List.copyOf(due)).chain(() -> stored(ids));
                })
                .map(rows -> rows.stream()
                        .filter(row -> row.getString("login") != null)
                        .map(row -> new Viewer(
                                row.getString("viewer_id"), row.getString("login"), row.getString("display_name")))
                        .collect(Collectors.toMap(Viewer::id, viewer -> viewer)));
    }

    /** Keeps names that Twitch has just given. */
    public Uni<Void> keep(List<Viewer> viewers) {
        return store(viewers.stream().map(Viewer::id).sorted().toList(), viewers);
    }

    private Uni<List<Row>> stored(List<String> ids) {
        return Transaction.run(
                pool,
                transaction -> transaction.query(
                        "SELECT * FROM viewer_names WHERE viewer_id = ANY($1)", (Object) ids.toArray(String[]::new)));
    }

    private Uni<Void> refresh(List<String> ids) {
        List<List<String>> batches = IntStream.iterate(0, from -> from < ids.size(), from -> from + MOST_IN_A_LOOK_UP)
                .mapToObj(from -> ids.subList(from, Math.min(ids.size(), from + MOST_IN_A_LOOK_UP)))
                .toList();
        return Flow.onCallersContext(Flow.all(
                        batches, batch -> twitch.usersWithIds(batch).chain(found -> store(batch, found)))
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithNull());
    }

    private Uni<Void> store(List<String> asked, List<Viewer> found) {
        Map<String, Viewer> byId = found.stream().collect(Collectors.toMap(Viewer::id, viewer -> viewer));
        OffsetDateTime now = Transaction.timestamp(clock.instant());
        return Transaction.run(
                pool,
                transaction -> transaction.executeEach(STORE, asked, id -> {
                    Viewer viewer = byId.get(id);
                    return viewer == null
                            ? Arrays.asList(id, null, null, now)
                            : List.of(id, viewer.login(), viewer.displayName(), now);
                }));
    }
}
