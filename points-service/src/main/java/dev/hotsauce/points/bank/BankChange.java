package dev.hotsauce.points.bank;

import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.points.ledger.RoundRecord;
import dev.hotsauce.points.ledger.Transfer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the points module stores. */
public sealed interface BankChange {
    record Posted(List<Transfer> transfers, RoundRecord round) implements BankChange {}

    record Moved(List<Transfer> transfers, @Nullable String author) implements BankChange {}

    record PhaseSeen(GamePhase phase) implements BankChange {}
}
