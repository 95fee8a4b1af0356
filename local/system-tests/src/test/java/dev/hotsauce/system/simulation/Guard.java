package dev.hotsauce.system.simulation;

/** What the services do around the deciding classes. A run can go without one, to show that the checks would notice. */
enum Guard {
    /** An event whose id is stored has no second effect. */
    EVENT_IDS,
    /** A record at or below the stored position is skipped. */
    POSITION,
    /** A write fails once another owner has raised the epoch. */
    FENCE,
    /** What was decided in memory is thrown away when its transaction fails. */
    FORGETTING,
    /** A timer is a row, and outlives its process. */
    DURABLE_TIMERS,
    /** The relay wakes by itself when a timer is due. */
    RELAY_ALARM,
    /** The ledger reads how it closed a round before. */
    STORED_CLOSINGS,
    /** Each transaction reads the balances anew. */
    FRESH_BALANCES,
    /** An account gets its row before anything moves into it. */
    ACCOUNT_ROWS,
    /** An adjustment's key is applied once. */
    GIFT_KEYS,
    /** An action is stored once. */
    ACTION_IDS,
    /** A new owner is told which lines were being sent. */
    SENDING_MARK,
    /** A new owner starts from the budget that was spent. */
    STORED_BUDGET,
    /** An action's age counts from its cause, not from its arrival. */
    AGE_FROM_CAUSE,
    /** A call is done only if Twitch said so. */
    TWITCHS_ANSWER,
    /** Reading is confirmed only by a reader that has caught up. */
    CATCHING_UP
}
