package dev.hotsauce.points.correction;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.points.books.Books;
import dev.hotsauce.points.books.BulkMoves;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import dev.hotsauce.points.ledger.Transfer;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes back a transfer, a round or an import. Nothing is changed or removed: each viewer gets one opposite entry. */
public final class Reversals {
    /** Less those whose part has been reversed already. */
    private static final String NETS = """
            SELECT array_agg(account) AS accounts, array_agg(net) AS nets FROM (
                SELECT account, sum(entry.amount)::bigint AS net
                FROM transfers, LATERAL (VALUES (to_account, amount), (from_account, -amount)) AS entry (account, amount)
                WHERE channel_id = $1 AND (starts_with(id, $2) OR starts_with(id, 'reversal:' || $2)) AND account LIKE 'viewer:%'
                GROUP BY account HAVING NOT bool_or(starts_with(id, 'reversal:'))) AS each_viewer
            WHERE net <> 0""";

    private static final String EXISTS =
            "SELECT 1 FROM transfers WHERE channel_id = $1 AND starts_with(id, $2) LIMIT 1";
    private static final Pattern OF_AN_IMPORT = Pattern.compile("(reversal:)*import:.*");

    /**
     * What was reversed.
     *
     * @param fellShort how many viewers had spent some of it, and gave back what they had left
     */
    public record Reversed(int entries, long fellShort) {}

    private final Transaction transaction;
    private final String channelId;
    private final Books books;
    private final String reason;
    private final String author;
    private final Instant now;

    Reversals(Transaction transaction, String channelId, String reason, String author, Instant now) {
        this.transaction = transaction;
        this.channelId = channelId;
        this.books = new Books(transaction, channelId);
        this.reason = reason;
        this.author = author;
        this.now = now;
    }

    Uni<Reversed> ofTransfer(String id, boolean partial) {
        return books.takeTurn().chain(() -> books.transferWithId(id)).chain(found -> {
            Transfer transfer = found.orElseThrow(() -> Problem.about(404, "transfer", "is not one of this ledger's")
                    .refusal());
            if (id.startsWith("round:")) {
                throw conflict("transfer", "is a part of the round " + id.split(":", -1)[1] + ": reverse that");
            }
            if (!Stream.of(transfer.from(), transfer.to())
                    .allMatch(side -> side.isViewer() || side.equals(Account.MINT))) {
                throw conflict("transfer", "belongs to a viewer who has been erased");
            }
            return books.lock(List.of(transfer.from(), transfer.to()))
                    .call(() -> books.transferWithId(Transfer.idOfOpposite(id)).invoke(earlier -> {
                        if (earlier.isPresent()) {
                            throw conflict("transfer", "has been reversed already");
                        }
                    }))
                    .chain(balances -> write(transfer, new Ledger(balances, List.of()), partial));
        });
    }

    Uni<Reversed> ofRound(String id, boolean partial) {
        return books.takeTurn()
                .chain(() -> transaction.first(
                        "SELECT closed FROM rounds WHERE channel_id = $1 AND round_id = $2", channelId, id))
                .invoke(round -> {
                    if (round.filter(row -> !row.getBoolean("closed")).isPresent()) {
                        throw conflict("round", "is still being played");
                    }
                })
                .chain(() -> ofGroup("round", id, partial));
    }

    Uni<Reversed> ofImport(String id, boolean partial) {
        return books.takeTurn()
                .chain(() -> ofGroup("import", id, partial))
                .call(() -> transaction.execute(
                        "UPDATE balance_imports SET state = 'reversed' WHERE channel_id = $1 AND id = $2",
                        channelId,
                        id));
    }

    private Uni<Reversed> write(Transfer transfer, Ledger ledger, boolean partial) {
        Transfer whole = transfer.opposite(reason, now);
        long left = ledger.balanceOf(whole.from());
        boolean covered = ledger.covers(whole);
        if (!covered && (!partial || left <= 0)) {
            throw conflict(
                    "transfer",
                    "cannot be reversed whole: its receiver has " + Math.max(0, left) + " left"
                            + (left > 0 ? ". With partial, that much is taken" : ""));
        }
        Transfer opposite = covered ? whole : new Transfer(whole.id(), whole.from(), whole.to(), left, reason, now);
        boolean toViewer = whole.to().isViewer();
        return books.write(List.of(new Books.Signed(opposite, author)))
                .call(() -> OF_AN_IMPORT.matcher(transfer.id()).matches()
                        ? transaction.execute(
                                "UPDATE accounts SET imported = imported + $3 WHERE channel_id = $1 AND account = $2",
                                channelId,
                                (toViewer ? whole.to() : whole.from()).id(),
                                toViewer ? opposite.amount() : -opposite.amount())
                        : Flow.done())
                .replaceWith(new Reversed(1, covered ? 0 : 1));
    }

    /** A closed round's pot is empty, so its viewers' gains and losses can be evened out with the mint. */
    private Uni<Reversed> ofGroup(String kind, String id, boolean partial) {
        String opening = kind + ":" + id + ":";
        return transaction
                .first(EXISTS, channelId, opening)
                .invoke(any -> {
                    if (any.isEmpty() || id.contains(":")) {
                        throw Problem.about(404, kind, "is not one that moved points here")
                                .refusal();
                    }
                })
                .chain(() -> transaction.query(NETS, channelId, opening))
                .map(rows -> movesAgainst(rows.get(0), kind))
                .chain(moves -> BulkMoves.write(
                                transaction,
                                channelId,
                                new BulkMoves.Heading(Transfer.idOfOpposite(opening), reason, author, now),
                                moves)
                        .map(fellShort -> {
                            if (fellShort > 0 && !partial) {
                                throw conflict(
                                        kind,
                                        "cannot be reversed whole: " + fellShort
                                                + " of its viewers have spent some of it. With partial, they give back what they have left");
                            }
                            return new Reversed(moves.size(), fellShort);
                        }));
    }

    private static List<BulkMoves.Move> movesAgainst(Row row, String kind) {
        String[] accounts = row.getArrayOfStrings("accounts");
        Long[] nets = row.getArrayOfLongs("nets");
        if (accounts == null) {
            throw conflict(kind, "has been reversed already, or left every balance as it was");
        }
        return IntStream.range(0, accounts.length)
                .mapToObj(i ->
                        new BulkMoves.Move(new Account(accounts[i]), -nets[i], kind.equals("import") ? -nets[i] : 0))
                .toList();
    }

    private static Refusal conflict(String field, String reason) {
        return Problem.about(409, field, reason).refusal();
    }
}
