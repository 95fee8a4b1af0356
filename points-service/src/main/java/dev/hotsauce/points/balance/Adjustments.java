package dev.hotsauce.points.balance;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.points.books.Books;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import dev.hotsauce.points.ledger.Transfer;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Gives and takes points on an operator's word. */
@Singleton
public final class Adjustments {
    private final Pool pool;
    private final Clock clock;

    Adjustments(Pool pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    /** Returns the viewer's balance. A key that was applied before changes nothing. */
    public Uni<Long> apply(String channelId, String key, String viewerId, long amount, String reason, String author) {
        Account viewer = Account.viewer(viewerId);
        String id = "adjustment:" + key;
        return Transaction.run(pool, transaction -> {
            Books books = new Books(transaction, channelId);
            // The look-up follows the lock, so of two requests with one key the second sees the first.
            return books.lock(List.of(Account.MINT, viewer))
                    .map(balances -> new Ledger(balances, List.of()))
                    .call(ledger -> books.transferWithId(id).chain(earlier -> {
                        if (earlier.isPresent()) {
                            requireSame(
                                    earlier.get(),
                                    Ledger.adjustment(
                                            id,
                                            viewer,
                                            amount,
                                            reason,
                                            earlier.get().at()));
                            return Flow.done();
                        }
                        return books.write(List.of(
                                new Books.Signed(ledger.adjust(id, viewer, amount, reason, clock.instant()), author)));
                    }))
                    .map(ledger -> ledger.balanceOf(viewer));
        });
    }

    private static void requireSame(Transfer earlier, Transfer repeated) {
        if (!earlier.equals(repeated)) {
            throw Problem.about(422, "Idempotency-Key", "was already used for a different adjustment")
                    .refusal();
        }
    }
}
