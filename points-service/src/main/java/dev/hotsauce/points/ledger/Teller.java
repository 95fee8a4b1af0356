package dev.hotsauce.points.ledger;

import dev.hotsauce.common.event.LedgerOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out orders on a ledger. It is given the stored transfers that they name, and so knows a repeat. */
public final class Teller {
    private final Ledger ledger;
    private final Map<String, Transfer> made = new HashMap<>();

    public Teller(Ledger ledger, Collection<Transfer> stored) {
        this.ledger = ledger;
        stored.forEach(transfer -> made.put(transfer.id(), transfer));
    }

    /** The ids of the transfers that these orders would make or take back. */
    public static List<String> idsIn(List<LedgerOrder> orders) {
        return orders.stream()
                .flatMap(order -> order instanceof LedgerOrder.Undo undo
                        ? Stream.of(idOf(undo.moveId()), Transfer.idOfOpposite(idOf(undo.moveId())))
                        : askedFor(order, Instant.EPOCH).stream().map(Transfer::id))
                .toList();
    }

    public static Set<Account> accountsMovedBy(List<LedgerOrder> orders, Collection<Transfer> stored) {
        return Stream.concat(orders.stream().flatMap(order -> askedFor(order, Instant.EPOCH).stream()), stored.stream())
                .flatMap(transfer -> Stream.of(transfer.from(), transfer.to()))
                .collect(Collectors.toSet());
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Gives the transfers that are new, and leaves out any that is not covered. */
    public List<Transfer> carryOut(LedgerOrder order, Instant at) {
        List<Transfer> wanted = order instanceof LedgerOrder.Undo undo
                ? Stream.ofNullable(made.get(idOf(undo.moveId())))
                        .map(move -> move.opposite("refund", at))
                        .toList()
                : askedFor(order, at);
        List<Transfer> transfers = new ArrayList<>();
        for (Transfer transfer : wanted) {
            if (!made.containsKey(transfer.id()) && ledger.covers(transfer)) {
                ledger.move(transfer);
                made.put(transfer.id(), transfer);
                transfers.add(transfer);
            }
        }
        return transfers;
    }

    /** For a move that has had its turn. */
    public LedgerOrder.Receipt receiptFor(LedgerOrder.Move move) {
        return new LedgerOrder.Receipt(made.containsKey(idOf(move.id())), ledger.balanceOf(concernedBy(move)));
    }

    /** The receipt that a move would get. It changes nothing. */
    public LedgerOrder.Receipt rehearse(LedgerOrder.Move move) {
        boolean covered = ledger.covers(askedFor(move, Instant.EPOCH).get(0));
        long change = move.from() == null ? move.amount() : -move.amount();
        return new LedgerOrder.Receipt(covered, ledger.balanceOf(concernedBy(move)) + (covered ? change : 0));
    }

    private static Account concernedBy(LedgerOrder.Move move) {
        return Account.viewerOrMint(move.from() == null ? move.to() : move.from());
    }

    private static List<Transfer> askedFor(LedgerOrder order, Instant at) {
        if (order instanceof LedgerOrder.Move move) {
            return List.of(new Transfer(
                    idOf(move.id()),
                    Account.viewerOrMint(move.from()),
                    Account.viewerOrMint(move.to()),
                    move.amount(),
                    move.reason(),
                    at));
        }
        return order instanceof LedgerOrder.Credit credit
                ? credit.earned().stream()
                        .map(share -> new Transfer(
                                "credit:" + credit.id() + ":" + share.viewerId(),
                                Account.MINT,
                                Account.viewer(share.viewerId()),
                                share.amount(),
                                credit.reason(),
                                at))
                        .toList()
                : List.of();
    }

    private static String idOf(String moveId) {
        return "move:" + moveId;
    }
}
