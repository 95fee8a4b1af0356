package dev.hotsauce.common.database;

import dev.hotsauce.common.async.Flow;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A transaction that begins with its first statement, so work that needs none costs none. Chain the statements. */
public final class Transaction {
    /** A cut link gives no error, only silence. */
    private static final Duration LONGEST = Duration.ofSeconds(30);

    private final Uni<SqlConnection> connection;
    private final Uni<io.vertx.mutiny.sqlclient.Transaction> begun;
    private final boolean begins;
    private volatile boolean used;

    private Transaction(Pool pool, boolean begins) {
        this.begins = begins;
        this.connection =
                Uni.createFrom().deferred(pool::getConnection).memoize().indefinitely();
        this.begun = connection.chain(SqlConnection::begin).memoize().indefinitely();
    }

    /** Commits if the work succeeds, and otherwise rolls back. */
    public static <T> Uni<T> run(Pool pool, Function<Transaction, Uni<T>> work) {
        return run(pool, /* begins= */ true, LONGEST, work);
    }

    /** The same for work on very many rows. */
    public static <T> Uni<T> runLong(Pool pool, Function<Transaction, Uni<T>> work) {
        return run(pool, /* begins= */ true, LONGEST.multipliedBy(10), work);
    }

    /** For work of one statement, which is a transaction by itself and needs no two round trips to say so. */
    public static <T> Uni<T> single(Pool pool, Function<Transaction, Uni<T>> work) {
        return run(pool, /* begins= */ false, LONGEST, work);
    }

    private static <T> Uni<T> run(Pool pool, boolean begins, Duration longest, Function<Transaction, Uni<T>> work) {
        return Flow.onCallersContext(Uni.createFrom().deferred(() -> {
            Transaction transaction = new Transaction(pool, begins);
            return Uni.createFrom()
                    .deferred(() -> work.apply(transaction))
                    .call(transaction::commit)
                    .ifNoItem()
                    .after(longest)
                    .fail()
                    .onTermination()
                    .invoke(transaction::release);
        }));
    }

    public static OffsetDateTime timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    /** One column of the items, for a statement that takes them all through {@code unnest}. */
    public static <T> String[] texts(Collection<T> items, Function<T, @Nullable String> column) {
        return items.stream().map(column).toArray(String[]::new);
    }

    public static <T> OffsetDateTime[] times(Collection<T> items, Function<T, Instant> column) {
        return items.stream().map(column).map(Transaction::timestamp).toArray(OffsetDateTime[]::new);
    }

    public static <T> Long[] numbers(Collection<T> items, ToLongFunction<T> column) {
        return items.stream().map(column::applyAsLong).toArray(Long[]::new);
    }

    public Uni<List<Row>> query(String sql, @Nullable Object... arguments) {
        return open().chain(open -> open.preparedQuery(sql).execute(Tuple.from(Arrays.asList(arguments))))
                .map(found -> {
                    List<Row> rows = new ArrayList<>(found.size());
                    found.forEach(rows::add);
                    return rows;
                });
    }

    public Uni<Optional<Row>> first(String sql, @Nullable Object... arguments) {
        return query(sql, arguments).map(rows -> rows.stream().findFirst());
    }

    public Uni<Void> execute(String sql, @Nullable Object... arguments) {
        return query(sql, arguments).replaceWithVoid();
    }

    /** Runs the statement for each item, in order and in one round trip. */
    public <T> Uni<Void> executeEach(String sql, Collection<T> items, Function<T, List<?>> arguments) {
        if (items.isEmpty()) {
            return Flow.done();
        }
        List<Tuple> batch = items.stream()
                .map(item -> Tuple.from(new ArrayList<Object>(arguments.apply(item))))
                .toList();
        return open().chain(open -> open.preparedQuery(sql).executeBatch(batch)).replaceWithVoid();
    }

    private Uni<SqlConnection> open() {
        return Uni.createFrom().deferred(() -> {
            if (used && !begins) {
                throw new IllegalStateException("A second statement needs a whole transaction");
            }
            used = true;
            return begins ? begun.chain(() -> connection) : connection;
        });
    }

    private Uni<Void> commit() {
        return used && begins ? begun.chain(io.vertx.mutiny.sqlclient.Transaction::commit) : Flow.done();
    }

    /** Closing rolls back what was not committed. A failure to connect has already reached the caller. */
    private void release() {
        if (used) {
            (begins ? begun.onFailure().recoverWithNull() : Flow.done())
                    .chain(() -> connection)
                    .chain(SqlConnection::close)
                    .subscribe()
                    .with(closed -> {}, alreadyReported -> {});
        }
    }
}
