package dev.hotsauce.points.books;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import dev.hotsauce.points.ledger.RoundRecord;
import dev.hotsauce.points.ledger.Teller;
import dev.hotsauce.points.ledger.Transfer;
import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One channel's ledger tables, within one transaction. */
public final class Books {
    // The update changes nothing. It is what locks an existing row and returns it.
    private static final String LOCK = """
            INSERT INTO accounts AS stored (channel_id, account, balance)
            SELECT $1, account, 0 FROM unnest($2::text[]) AS account ORDER BY account COLLATE "C"
            ON CONFLICT (channel_id, account) DO UPDATE SET balance = stored.balance
            RETURNING account, balance""";

    private static final String WRITE = """
            WITH written AS (
                INSERT INTO transfers (channel_id, id, from_account, to_account, amount, reason, at, author)
                VALUES ($1, $2, $3, $4, $5, $6, $7, $8))
            UPDATE accounts SET balance = balance + CASE WHEN account = $4 THEN $5 ELSE -$5 END
            WHERE channel_id = $1 AND account IN ($3, $4)""";

    private static final String KEEP = """
            INSERT INTO rounds (channel_id, round_id, closed, answers) VALUES ($1, $2, $3, $4)
            ON CONFLICT (channel_id, round_id) DO UPDATE SET closed = $3, answers = $4""";

    private static final String RICHEST = """
            SELECT account, balance FROM accounts WHERE channel_id = $1 AND balance > 0 AND account LIKE 'viewer:%'
            ORDER BY balance DESC, account DESC LIMIT $2""";

    /** A transfer, with the person who asked for it if there was one. */
    public record Signed(Transfer transfer, @Nullable String author) {}

    private final Transaction transaction;
    private final String channelId;

    public Books(Transaction transaction, String channelId) {
        this.transaction = transaction;
        this.channelId = channelId;
    }

    /** Locks what can be moved, and only reads the other accounts. With nothing to look up it runs nothing. */
    public Uni<Teller> open(List<LedgerRequest> requests, List<LedgerOrder> orders, Collection<Account> toRead) {
        List<String> ids = Teller.idsIn(orders);
        return roundsOf(requests)
                .chain(rounds -> transfersWithIds(ids).chain(named -> {
                    Set<Account> moved = new HashSet<>(Ledger.accountsMovedBy(requests, rounds));
                    moved.addAll(Teller.accountsMovedBy(orders, named));
                    return lock(moved)
                            .chain(locked -> read(toRead)
                                    // A moderator may have reversed one of them while this waited for the locks.
                                    .chain(read -> transfersWithIds(named.isEmpty() ? List.of() : ids)
                                            .map(stored -> {
                                                Map<Account, Long> balances = new HashMap<>(read);
                                                balances.putAll(locked);
                                                return new Teller(new Ledger(balances, rounds), stored);
                                            })));
                }));
    }

    /** Imports, reversals, erasures and the purge each touch many rows, and so take turns. */
    public Uni<Void> takeTurn() {
        return transaction.execute("SELECT 1 FROM pg_advisory_xact_lock(hashtext('ledger'), hashtext($1))", channelId);
    }

    public Uni<List<Stake>> richest(int places) {
        return transaction
                .query(RICHEST, channelId, places)
                .map(rows -> rows.stream()
                        .map(row -> new Stake(new Account(row.getString("account")).viewerId(), row.getLong("balance")))
                        .toList());
    }

    /** Every writer locks in the order of the ids, so two of them cannot deadlock. */
    public Uni<Map<Account, Long>> lock(Collection<Account> accounts) {
        return balances(LOCK, accounts);
    }

    public Uni<Map<Account, Long>> read(Collection<Account> accounts) {
        return balances("SELECT account, balance FROM accounts WHERE channel_id = $1 AND account = ANY($2)", accounts);
    }

    public Uni<Optional<Transfer>> transferWithId(String id) {
        return transfersWithIds(List.of(id)).map(found -> found.stream().findFirst());
    }

    /** Both accounts of each transfer must have been locked. */
    public Uni<Void> write(List<Signed> transfers) {
        return transaction.executeEach(WRITE, transfers, signed -> {
            Transfer transfer = signed.transfer();
            return Arrays.asList(
                    channelId,
                    transfer.id(),
                    transfer.from().id(),
                    transfer.to().id(),
                    transfer.amount(),
                    transfer.reason(),
                    Transaction.timestamp(transfer.at()),
                    signed.author());
        });
    }

    public Uni<Void> keep(List<RoundRecord> rounds) {
        return transaction.executeEach(
                KEEP,
                rounds,
                round -> List.of(channelId, round.roundId(), round.closing().isPresent(), Json.write(round)));
    }

    /** An adjustment holds the mint, so with the mint locked none can be half seen. */
    public Uni<Void> purge() {
        return takeTurn()
                .chain(() -> lock(List.of(Account.MINT)))
                .chain(() -> Flow.each(
                        List.of("transfers", "accounts", "rounds", "balance_imports"),
                        table -> transaction.execute("DELETE FROM " + table + " WHERE channel_id = $1", channelId)));
    }

    private Uni<List<Transfer>> transfersWithIds(List<String> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return transaction
                .query(
                        "SELECT * FROM transfers WHERE channel_id = $1 AND id = ANY($2)",
                        channelId,
                        ids.toArray(String[]::new))
                .map(rows -> rows.stream()
                        .map(row -> new Transfer(
                                row.getString("id"),
                                new Account(row.getString("from_account")),
                                new Account(row.getString("to_account")),
                                row.getLong("amount"),
                                row.getString("reason"),
                                row.getOffsetDateTime("at").toInstant()))
                        .toList());
    }

    private Uni<List<RoundRecord>> roundsOf(List<LedgerRequest> requests) {
        if (requests.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        String[] ids = requests.stream().map(LedgerRequest::roundId).toArray(String[]::new);
        return transaction
                .query("SELECT answers FROM rounds WHERE channel_id = $1 AND round_id = ANY($2)", channelId, ids)
                .map(rows -> rows.stream()
                        .map(row -> Json.read(row.getString("answers"), RoundRecord.class))
                        .toList());
    }

    private Uni<Map<Account, Long>> balances(String sql, Collection<Account> accounts) {
        if (accounts.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return transaction
                .query(sql, channelId, accounts.stream().map(Account::id).toArray(String[]::new))
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                row -> new Account(row.getString("account")), row -> row.getLong("balance"))));
    }
}
