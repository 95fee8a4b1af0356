package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.LogRecord;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.outbox.Relay;
import dev.hotsauce.common.ownership.Lease;
import dev.hotsauce.common.ownership.LogHandler;
import dev.hotsauce.common.ownership.StaleOwner;
import dev.hotsauce.common.wire.UnreadableRecord;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.ingest.account.BotAccount;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.background.Chore;
import dev.hotsauce.ingest.budget.Allowance;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** One partition of {@code actions}: stores what arrives, and on a thread of its own sends from the table. */
final class Dispatcher implements LogHandler.Worker {
    /** Held actions are looked at this often, in memory. */
    private static final Duration TURN_EVERY = Duration.ofMillis(20);

    private static final int LARGEST_ACTION_BYTES = 100_000;

    record Parts(
            Pool pool,
            Outbox outbox,
            Relay relay,
            Courier courier,
            BotAccounts bots,
            ModeratedChannels moderated,
            Allowance allowance,
            EgressMeters meters,
            Clock clock) {
        Allowance allowanceOf(String accountId) {
            return allowance.forAccount(
                    bots.withId(accountId).filter(BotAccount::verified).isPresent());
        }
    }

    private final Parts parts;
    private final Lease lease;
    private final LeasedStore store;
    private final Chore turns = new Chore("send actions", this::turn);
    private final AtomicBoolean arrivals = new AtomicBoolean(true);
    private volatile int unfinished;

    // Touched in turns only.
    private final Map<String, AccountSender> accounts = new HashMap<>();
    private long lastSeq;

    Dispatcher(Parts parts, Lease lease) {
        this.parts = parts;
        this.lease = lease;
        this.store = new LeasedStore(parts.pool(), lease);
    }

    void start() {
        turns.start();
    }

    int unfinished() {
        return unfinished;
    }

    @Override
    public Uni<Void> apply(List<LogRecord> records) {
        List<Action> actions =
                records.stream().flatMap(record -> read(record).stream()).toList();
        if (actions.isEmpty()) {
            return Flow.done();
        }
        return Transaction.single(
                        parts.pool(),
                        transaction -> ActionTable.insert(
                                transaction,
                                lease,
                                records.get(records.size() - 1),
                                actions,
                                parts.clock().instant()))
                .invoke(this::lookForArrivals);
    }

    /** A commit that seemed to fail may have gone through, and then its records do not come again. */
    @Override
    public void forget() {
        lookForArrivals();
    }

    @Override
    public void close() {
        store.release();
        unfinished = 0;
        turns.wake();
    }

    /** Gives the calls under way time to be answered, so that their outcomes are known. */
    void awaitEnd(Duration patience) {
        turns.awaitEnd(patience);
    }

    private void lookForArrivals() {
        arrivals.set(true);
        turns.wake();
    }

    private Duration turn() {
        try {
            return store.isReleased() ? windDown() : send();
        } catch (RuntimeException failure) {
            if (failure instanceof StaleOwner || store.isReleased()) {
                turns.stop();
                return Duration.ZERO;
            }
            // Memory may be ahead of the table, so start again from the table as a new owner would.
            accounts.clear();
            lastSeq = 0;
            arrivals.set(true);
            throw failure;
        }
    }

    private Duration send() {
        if (arrivals.getAndSet(false)) {
            for (ActionTable.Unfinished row :
                    store.single(transaction -> ActionTable.unfinished(transaction, lease.partition(), lastSeq))) {
                accounts.computeIfAbsent(
                                row.progress().action().accountId(),
                                id -> new AccountSender(parts, store, id, turns::wake))
                        .add(row.progress());
                lastSeq = row.seq();
            }
        }
        accounts.values().forEach(AccountSender::turn);
        accounts.entrySet()
                .removeIf(account -> account.getValue().unfinished() == 0
                        && parts.bots().withId(account.getKey()).isEmpty());
        unfinished =
                accounts.values().stream().mapToInt(AccountSender::unfinished).sum();
        return unfinished > 0 ? TURN_EVERY : Chore.UNTIL_WOKEN;
    }

    private Duration windDown() {
        accounts.values().removeIf(AccountSender::windDown);
        if (accounts.isEmpty()) {
            turns.stop();
        }
        return TURN_EVERY;
    }

    private static Optional<Action> read(LogRecord record) {
        if (record.value().length > LARGEST_ACTION_BYTES) {
            throw new UnreadableRecord("An action may be at most " + LARGEST_ACTION_BYTES + " bytes");
        }
        Optional<Action> action = Wire.readAction(record.value());
        // Under another key it would reach another partition, whose owner would spend the same budget again.
        if (action.isPresent() && !action.get().accountId().equals(record.key())) {
            throw new UnreadableRecord("An action's key must be its accountId");
        }
        return action;
    }
}
