package dev.hotsauce.common.event;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.wire.MayBeAbsent;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something for the ledger to do outside a round. An id that it has applied before changes nothing. */
public sealed interface LedgerOrder extends EventBody {
    /** The most that one order moves. */
    long LARGEST = 1_000_000_000_000L;

    /** An order that is answered with a {@link TaskResult} of the same module and id, which holds a {@link Receipt}. */
    sealed interface Answered extends LedgerOrder {
        String module();

        String id();
    }

    /**
     * Moves the whole amount or nothing.
     *
     * @param from a viewer's id, or absent for new points
     * @param to a viewer's id, or absent if the points are spent
     * @param author who ordered it, if that was not the viewer who pays
     */
    record Move(
            String module,
            String id,
            @MayBeAbsent @Nullable String from,
            @MayBeAbsent @Nullable String to,
            long amount,
            String reason,
            @MayBeAbsent @Nullable String author)
            implements Answered {
        public Move {
            InvalidField.requireBetween("amount", amount, 1, LARGEST);
            if (Objects.equals(from, to)) {
                throw new InvalidField("to", "must differ from 'from'");
            }
        }
    }

    record AskBalance(String module, String id, String viewerId) implements Answered {}

    record AskRichest(String module, String id) implements Answered {
        public static final int PLACES = 5;
    }

    /** Gives new points to each viewer once. */
    record Credit(String id, String reason, List<Stake> earned) implements LedgerOrder {}

    /** Takes back the move with this id, if it was made. */
    record Undo(String moveId) implements LedgerOrder {}

    /**
     * The ledger's answer.
     *
     * @param balance afterwards: the payer's, or else that of whoever was paid or asked about
     */
    record Receipt(boolean done, long balance, List<Stake> richest) {
        public Receipt(boolean done, long balance) {
            this(done, balance, List.of());
        }
    }
}
