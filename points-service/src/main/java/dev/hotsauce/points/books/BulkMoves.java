package dev.hotsauce.points.books;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves points between the mint and very many viewers in one transaction. It locks nothing until the transfers that give
 * are written, so the channel's loop waits only while the balances change.
 */
public final class BulkMoves {
    public static final int CHUNK = 5_000;

    private static final String GIVE = """
            INSERT INTO transfers (channel_id, id, from_account, to_account, amount, reason, at, author)
            SELECT $1, $4 || substr(account, 8), 'mint', account, amount, $5, $6, $7
            FROM unnest($2::text[], $3::bigint[]) AS moved (account, amount) WHERE amount > 0""";

    /** Each row is reached through its key, in the order given, whatever the planner believes of the table's size. */
    private static final String SETTLE = """
            WITH locked AS MATERIALIZED (
                SELECT account, balance, imported + mark AS imported, greatest(amount, -balance) AS amount,
                       amount < -balance AS short
                FROM unnest($2::text[], $3::bigint[], $8::bigint[]) AS moved (account, amount, mark),
                     LATERAL (SELECT balance, imported FROM accounts
                              WHERE channel_id = $1 AND account = moved.account FOR NO KEY UPDATE) AS stored),
            taken AS (
                INSERT INTO transfers (channel_id, id, from_account, to_account, amount, reason, at, author)
                SELECT $1, $4 || substr(account, 8), account, 'mint', -amount, $5, $6, $7 FROM locked WHERE amount < 0),
            updated AS (
                INSERT INTO accounts (channel_id, account, balance, imported)
                SELECT $1, account, balance + amount, imported FROM locked
                ON CONFLICT (channel_id, account) DO UPDATE SET balance = excluded.balance, imported = excluded.imported)
            SELECT coalesce(sum(amount), 0)::bigint AS issued, count(*) FILTER (WHERE short) AS short FROM locked""";

    /**
     * One viewer's part. Their account must exist.
     *
     * @param amount negative to take, which stops at their balance
     * @param mark what to add to the amount that they count as having had imported
     */
    public record Move(Account viewer, long amount, long mark) {}

    /** Each transfer's id is {@code idOpening} and the viewer's id. */
    public record Heading(String idOpening, String reason, String author, Instant at) {}

    private final Transaction transaction;
    private final String channelId;
    private final Heading heading;
    private long issued;
    private long fellShort;

    private BulkMoves(Transaction transaction, String channelId, Heading heading) {
        this.transaction = transaction;
        this.channelId = channelId;
        this.heading = heading;
    }

    /** Gives the number of viewers who had less than was to be taken. The caller has the ledger's turn. */
    public static Uni<Long> write(Transaction transaction, String channelId, Heading heading, List<Move> moves) {
        BulkMoves writer = new BulkMoves(transaction, channelId, heading);
        List<List<Move>> chunks = chunksOf(
                moves.stream()
                        .sorted(Comparator.comparing(move -> move.viewer().id()))
                        .toList(),
                CHUNK);
        BigInteger given = moves.stream()
                .map(move -> BigInteger.valueOf(Math.max(0, move.amount())))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return Flow.each(
                        chunks,
                        chunk -> transaction.execute(
                                GIVE, writer.argumentsFor(chunk).toArray()))
                .chain(() -> new Books(transaction, channelId).lock(List.of(Account.MINT)))
                .invoke(locked -> requireRoom(given, locked.getOrDefault(Account.MINT, 0L)))
                .chain(() -> Flow.each(chunks, writer::settle))
                .chain(() -> transaction.execute(
                        "UPDATE accounts SET balance = balance - $2 WHERE channel_id = $1 AND account = 'mint'",
                        channelId,
                        writer.issued))
                .map(done -> writer.fellShort);
    }

    public static <T> List<List<T>> chunksOf(List<T> items, int size) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
                .toList();
    }

    private static void requireRoom(BigInteger given, long mint) {
        if (given.compareTo(BigInteger.valueOf(Ledger.MOST_ISSUED + mint)) > 0) {
            throw new InvalidField("body", "would raise the channel's points above " + Ledger.MOST_ISSUED);
        }
    }

    private Uni<?> settle(List<Move> chunk) {
        List<Object> arguments = argumentsFor(chunk);
        arguments.add(Transaction.numbers(chunk, Move::mark));
        return transaction.query(SETTLE, arguments.toArray()).invoke(rows -> {
            issued += rows.get(0).getLong("issued");
            fellShort += rows.get(0).getLong("short");
        });
    }

    private List<Object> argumentsFor(List<Move> chunk) {
        return new ArrayList<>(List.of(
                channelId,
                Transaction.texts(chunk, move -> move.viewer().id()),
                Transaction.numbers(chunk, Move::amount),
                heading.idOpening(),
                heading.reason(),
                Transaction.timestamp(heading.at()),
                heading.author()));
    }
}
