package dev.hotsauce.points.exchange;

import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.points.books.BulkMoves;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.sheet.Balances;
import java.util.ArrayList;
import java.util.List;

/** Works out what a file's balances do to the stored ones. */
final class Tally {
    private static final int MOST_LISTED = 1_000;

    private static final int MOST_SKIPS_LISTED = 10_000;

    private final boolean replace;
    private final List<BulkMoves.Move> moves = new ArrayList<>();
    private final List<ImportReport.Entry> listed = new ArrayList<>();
    private int counted;
    private int unchanged;

    /** Unless it is to {@code replace} them, a file adds what the last import did not, so points won here are kept. */
    Tally(boolean replace) {
        this.replace = replace;
    }

    void add(Balances.Balance wanted, long balance, long imported) {
        long difference = wanted.points() - (replace ? balance : imported);
        long after = Math.max(0, balance + difference);
        counted++;
        if (difference != 0 || wanted.points() != imported) {
            moves.add(new BulkMoves.Move(Account.viewer(wanted.id()), difference, wanted.points() - imported));
        }
        if (after == balance) {
            unchanged++;
        } else if (listed.size() < MOST_LISTED) {
            listed.add(new ImportReport.Entry(
                    "balance",
                    wanted.name(),
                    balance == 0 ? ImportReport.Effect.ADDED : ImportReport.Effect.CHANGED,
                    balance == 0 ? "" : Long.toString(balance),
                    Long.toString(after),
                    List.of()));
        }
    }

    List<BulkMoves.Move> moves() {
        return moves;
    }

    ImportReport report(boolean preview, List<ImportReport.Skip> skipped, String id) {
        List<ImportReport.Skip> shown =
                new ArrayList<>(skipped.subList(0, Math.min(skipped.size(), MOST_SKIPS_LISTED)));
        if (skipped.size() > shown.size()) {
            shown.add(new ImportReport.Skip(
                    "more rows", skipped.size() - shown.size() + " more are skipped, and not listed"));
        }
        return new ImportReport(
                preview, counted, unchanged, listed, shown, List.of(), preview || listed.isEmpty() ? null : id);
    }
}
