package dev.hotsauce.system.simulation.model;

/** What must hold whatever goes wrong. */
public enum Promise {
    /** A round's players, pot and prize follow from what was typed and from what everyone had. */
    ROUNDS_ADD_UP,
    BALANCES_MATCH_THE_MODEL,
    LOSER_WAS_TOLD,
    LOSER_DID_NOT_PASS_IN_TIME,
    TIMEOUTS_MATCH_LOSSES,
    ONE_REPLY_TO_A_COMMAND,
    NO_STALE_REPLY,
    RATE_LIMITS_KEPT,
    DUPLICATES_CANCEL_NOTHING,

    // These cannot be seen from chat, so the simulation checks them itself.
    NO_LINE_SENT_TWICE,
    LEDGER_SUMS_TO_ZERO,
    NO_NEGATIVE_BALANCE,
    NO_POT_STRANDED,
    OUTBOXES_EMPTY,
    EVERYTHING_COMES_TO_REST
}
