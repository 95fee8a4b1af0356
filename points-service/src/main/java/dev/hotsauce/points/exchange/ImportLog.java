package dev.hotsauce.points.exchange;

import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** How far each import of balances has come, for any replica to show. */
@Singleton
final class ImportLog {
    private static final Duration KEPT = Duration.ofDays(90);

    /** One that has been silent for longer than its transaction may last went with its process. */
    private static final String NEWEST = """
            SELECT *, CASE WHEN state IN ('running', 'previewing') AND updated_at < now() - interval '6 minutes'
                           THEN 'failed' ELSE state END AS shown
            FROM balance_imports WHERE channel_id = $1 AND serial < $2 ORDER BY serial DESC LIMIT $3""";

    private static final String WHERE = " WHERE channel_id = $1 AND id = $2";

    /**
     * One import.
     *
     * @param state previewing, running, applied, failed or reversed
     * @param done how many of its {@code total} names have been looked up; they are all written together at the end
     */
    public record BalanceImport(String id, String state, int done, int total, String author, Instant startedAt) {}

    private final Pool pool;

    ImportLog(Pool pool) {
        this.pool = pool;
    }

    void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        sweeps.keep("balance_imports", "updated_at", KEPT);
    }

    Uni<Page<BalanceImport>> list(String channelId, Paging paging) {
        return Transaction.single(
                        pool,
                        transaction ->
                                transaction.query(NEWEST, channelId, paging.beforeSerial(), paging.rowsToFetch()))
                .map(rows -> paging.page(
                        rows,
                        row -> row.getLong("serial").toString(),
                        row -> new BalanceImport(
                                row.getString("id"),
                                row.getString("shown"),
                                row.getInteger("done"),
                                row.getInteger("total"),
                                row.getString("author"),
                                row.getOffsetDateTime("started_at").toInstant())));
    }

    Uni<Void> begin(String channelId, String id, boolean preview, int total, String author) {
        return run(
                "INSERT INTO balance_imports (channel_id, id, state, total, author) VALUES ($1, $2, $3, $4, $5)",
                channelId,
                id,
                preview ? "previewing" : "running",
                total,
                author);
    }

    Uni<Void> advance(String channelId, String id, int done) {
        return run("UPDATE balance_imports SET done = $3, updated_at = now()" + WHERE, channelId, id, done);
    }

    /** False if its row is gone, which means that the channel was deleted meanwhile. */
    static Uni<Boolean> markApplied(Transaction transaction, String channelId, String id) {
        return transaction
                .first(
                        "UPDATE balance_imports SET state = 'applied', done = total" + WHERE + " RETURNING 1",
                        channelId,
                        id)
                .map(Optional::isPresent);
    }

    Uni<Void> markFailed(String channelId, String id) {
        return run("UPDATE balance_imports SET state = 'failed'" + WHERE + " AND state <> 'applied'", channelId, id);
    }

    Uni<Void> forget(String channelId, String id) {
        return run("DELETE FROM balance_imports" + WHERE, channelId, id);
    }

    private Uni<Void> run(String sql, Object... arguments) {
        return Transaction.single(pool, transaction -> transaction.execute(sql, arguments));
    }
}
