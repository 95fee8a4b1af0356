package dev.hotsauce.common.database;

import dev.hotsauce.common.async.Flow;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Gives tables a retention. Any replica may sweep, and steps around the rows that another has locked. */
@Singleton
public final class Sweeps {
    private static final Duration EVERY = Duration.ofMinutes(10);
    private static final int BATCH = 10_000;

    private final Pool pool;
    private final Clock clock;
    private final Vertx vertx;

    Sweeps(Pool pool, Clock clock, Vertx vertx) {
        this.pool = pool;
        this.clock = clock;
        this.vertx = vertx;
    }

    /** From now on, removes the rows whose time in that column is further back than this. */
    public void keep(String table, String column, Duration kept) {
        keep(table, column, kept, EVERY);
    }

    /** The same, less often, for a column that has no index. */
    public void keep(String table, String column, Duration kept, Duration every) {
        vertx.setPeriodic(
                EVERY.toMillis(),
                every.toMillis(),
                ignored -> sweep(table, column, kept)
                        .subscribe()
                        .with(
                                swept -> {},
                                failure ->
                                        Log.warnf("Old rows of %s were not removed: %s", table, failure.toString())));
    }

    public Uni<Void> sweep(String table, String column, Duration kept) {
        String sql = """
                DELETE FROM %1$s WHERE ctid = ANY(ARRAY(
                    SELECT ctid FROM %1$s WHERE %2$s < $1 LIMIT $2 FOR UPDATE SKIP LOCKED))
                RETURNING 1""".formatted(table, column);
        return Transaction.run(
                        pool,
                        transaction -> transaction.query(
                                sql, Transaction.timestamp(clock.instant().minus(kept)), BATCH))
                .chain(removed -> removed.size() == BATCH ? sweep(table, column, kept) : Flow.done());
    }
}
