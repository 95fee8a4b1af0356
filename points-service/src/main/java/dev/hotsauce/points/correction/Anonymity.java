package dev.hotsauce.points.correction;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.points.books.Books;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Transfer;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Erases a viewer from a ledger. Their points return to the mint, and their past transfers pass to a nameless account. */
final class Anonymity {
    private static final String STAKED = """
            SELECT 1 FROM rounds WHERE channel_id = $1 AND NOT closed AND strpos(answers, $2) > 0""";

    /** A transfer is never changed, so each is written anew in its old place. A person's reason could name the viewer. */
    private static final String REWRITE = """
            WITH gone AS (DELETE FROM transfers WHERE channel_id = $1 AND (from_account = $2 OR to_account = $2) RETURNING *)
            INSERT INTO transfers (serial, channel_id, id, from_account, to_account, amount, reason, at, author)
            OVERRIDING SYSTEM VALUE
            SELECT serial, channel_id,
                   CASE WHEN id LIKE 'adjustment:%' THEN 'erased:' || serial
                        WHEN right(id, length($2) - 6) = substr($2, 7) THEN left(id, 7 - length($2)) || $3
                        ELSE id END,
                   CASE from_account WHEN $2 THEN $3 ELSE from_account END,
                   CASE to_account WHEN $2 THEN $3 ELSE to_account END,
                   amount, CASE WHEN author IS NULL THEN reason ELSE 'erased' END, at, author
            FROM gone""";

    private static final String FORGET = """
            WITH answered AS (UPDATE rounds SET answers = replace(answers, $3, $4) WHERE channel_id = $1 AND strpos(answers, $3) > 0),
            named AS (DELETE FROM viewer_names WHERE viewer_id = substr($2, 8))
            DELETE FROM accounts WHERE channel_id = $1 AND account = $2""";

    private Anonymity() {}

    static Uni<Void> erase(Transaction transaction, String channelId, String viewerId, Instant now) {
        Books books = new Books(transaction, channelId);
        Account viewer = Account.viewer(viewerId);
        Account nameless = new Account("erased:" + UUID.randomUUID());
        String quoted = Json.write(viewerId);
        return books.takeTurn()
                .chain(() -> books.lock(List.of(Account.MINT, viewer, nameless)))
                .call(() -> transaction.first(STAKED, channelId, quoted).invoke(round -> {
                    if (round.isPresent()) {
                        throw Problem.about(
                                        409, "user", "has a stake in the running round. Try again when it has ended")
                                .refusal();
                    }
                }))
                .map(balances -> balances.getOrDefault(viewer, 0L))
                .chain(balance -> balance == 0
                        ? Flow.done()
                        : books.write(List.of(new Books.Signed(
                                new Transfer(nameless.id(), viewer, Account.MINT, balance, "erased", now), null))))
                .chain(() -> transaction.execute(REWRITE, channelId, viewer.id(), nameless.id()))
                .chain(() -> transaction.execute(FORGET, channelId, viewer.id(), quoted, Json.write(nameless.id())));
    }
}
