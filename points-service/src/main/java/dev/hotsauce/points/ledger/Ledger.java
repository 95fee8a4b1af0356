package dev.hotsauce.points.ledger;

import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.input.InvalidField;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The part of a channel's ledger that one transaction has read and locked. An account that is not given is empty. */
public final class Ledger {
    /** The most that a channel may issue by adjustment: the largest whole number that every JSON reader keeps exact. */
    public static final long MOST_ISSUED = (1L << 53) - 1;

    private final Map<Account, Long> balances;
    private final Map<String, RoundRecord> rounds = new HashMap<>();

    public Ledger(Map<Account, Long> balances, Collection<RoundRecord> rounds) {
        this.balances = new HashMap<>(balances);
        rounds.forEach(round -> this.rounds.put(round.roundId(), round));
    }

    /** The accounts that these requests can move, given what is stored about their rounds. */
    public static Set<Account> accountsMovedBy(List<LedgerRequest> requests, Collection<RoundRecord> rounds) {
        Set<Account> accounts = new HashSet<>();
        rounds.forEach(round -> round.stakes().forEach(stake -> accounts.add(Account.viewer(stake.viewerId()))));
        for (LedgerRequest request : requests) {
            accounts.add(Account.pot(request.roundId()));
            if (request instanceof LedgerRequest.Hold hold) {
                hold.stakes().forEach(stake -> accounts.add(Account.viewer(stake.viewerId())));
            } else if (request instanceof LedgerRequest.Settle settle) {
                accounts.addAll(List.of(Account.MINT, Account.viewer(settle.winnerId())));
            }
        }
        return accounts;
    }

    public long balanceOf(Account account) {
        return balances.getOrDefault(account, 0L);
    }

    /** The first settle or refund closes a round for good, even if it overtakes the hold. */
    public Posting apply(LedgerRequest request, Instant at) {
        RoundRecord round = rounds.getOrDefault(request.roundId(), RoundRecord.unknown(request.roundId()));
        LedgerReply earlier = request instanceof LedgerRequest.Hold && round.held() != null
                ? round.held()
                : round.closing().orElse(null);
        if (earlier != null) {
            return new Posting(earlier, List.of(), null);
        }
        if (request instanceof LedgerRequest.Hold hold) {
            return hold(hold, at);
        }
        return request instanceof LedgerRequest.Settle settle ? settle(round, settle, at) : refund(round, at);
    }

    /** Gives points from the mint, or with a negative amount takes them back. Throws {@link InvalidField} if it cannot. */
    public Transfer adjust(String id, Account viewer, long amount, String reason, Instant at) {
        if (amount < -balanceOf(viewer)) {
            throw new InvalidField("amount", "would take more than the balance of " + balanceOf(viewer));
        }
        if (amount > 0 && amount > MOST_ISSUED + balanceOf(Account.MINT)) {
            throw new InvalidField("amount", "would raise the channel's points above " + MOST_ISSUED);
        }
        Transfer transfer = adjustment(id, viewer, amount, reason, at);
        move(transfer);
        return transfer;
    }

    /** The transfer that an adjustment stands for, whether or not the ledger would allow it. */
    public static Transfer adjustment(String id, Account viewer, long amount, String reason, Instant at) {
        return amount > 0
                ? new Transfer(id, Account.MINT, viewer, amount, reason, at)
                : new Transfer(id, viewer, Account.MINT, -amount, reason, at);
    }

    private Posting hold(LedgerRequest.Hold hold, Instant at) {
        String roundId = hold.roundId();
        List<Stake> taken = new ArrayList<>();
        List<Transfer> transfers = new ArrayList<>();
        for (Stake stake : hold.stakes()) {
            Account viewer = Account.viewer(stake.viewerId());
            long amount = Math.min(stake.amount(), balanceOf(viewer));
            if (amount > 0) {
                taken.add(new Stake(stake.viewerId(), amount));
                transfers.add(new Transfer(
                        idOf(roundId, "stake:" + stake.viewerId()), viewer, Account.pot(roundId), amount, "stake", at));
            }
        }
        LedgerReply.Held held = new LedgerReply.Held(roundId, taken);
        return post(held, transfers, new RoundRecord(roundId, held, null, null));
    }

    private Posting settle(RoundRecord round, LedgerRequest.Settle settle, Instant at) {
        String roundId = round.roundId();
        Account winner = Account.viewer(settle.winnerId());
        long pot = balanceOf(Account.pot(roundId));
        List<Transfer> transfers = new ArrayList<>();
        if (pot > 0) {
            transfers.add(new Transfer(idOf(roundId, "pot"), Account.pot(roundId), winner, pot, "pot", at));
        }
        if (settle.reward() > 0) {
            transfers.add(new Transfer(idOf(roundId, "reward"), Account.MINT, winner, settle.reward(), "reward", at));
        }
        LedgerReply.Settled settled = new LedgerReply.Settled(roundId, settle.winnerId(), pot + settle.reward());
        return post(settled, transfers, new RoundRecord(roundId, round.held(), settled, null));
    }

    private Posting refund(RoundRecord round, Instant at) {
        String roundId = round.roundId();
        List<Transfer> transfers = round.stakes().stream()
                .map(stake -> new Transfer(
                        idOf(roundId, "refund:" + stake.viewerId()),
                        Account.pot(roundId),
                        Account.viewer(stake.viewerId()),
                        stake.amount(),
                        "refund",
                        at))
                .toList();
        LedgerReply.Refunded refunded = new LedgerReply.Refunded(roundId, balanceOf(Account.pot(roundId)));
        return post(refunded, transfers, new RoundRecord(roundId, round.held(), null, refunded));
    }

    private Posting post(LedgerReply reply, List<Transfer> transfers, RoundRecord record) {
        transfers.forEach(this::move);
        rounds.put(record.roundId(), record);
        return new Posting(reply, transfers, record);
    }

    /** Whether the payer has that much, or the mint may still issue it. */
    public boolean covers(Transfer transfer) {
        return transfer.amount()
                <= balanceOf(transfer.from()) + (transfer.from().equals(Account.MINT) ? MOST_ISSUED : 0);
    }

    void move(Transfer transfer) {
        balances.merge(transfer.from(), -transfer.amount(), Math::addExact);
        balances.merge(transfer.to(), transfer.amount(), Math::addExact);
    }

    private static String idOf(String roundId, String part) {
        return "round:" + roundId + ":" + part;
    }
}
