package dev.hotsauce.system.simulation;

import java.util.EnumSet;
import java.util.Set;

/** What can go wrong, and at one in how many of its opportunities. */
enum Fault {
    CRASH_BEFORE_COMMIT(250),
    CRASH_AFTER_COMMIT(200),
    CRASH_BETWEEN_PUBLISH_AND_DELETE(150),
    ROLLBACK(60),
    /** Counts as having occurred only once the old owner has tried to write. */
    REBALANCE(150),
    SLOW_CONSUMER(400),
    /** The consumer goes back, sometimes to the start of the log. */
    REDELIVERY(60),
    PUBLISHED_LATE(150),
    PUBLISHED_TWICE(15),

    /** As a dead letter is. */
    LEDGER_RECORD_LOST(25),
    CRASH_BETWEEN_STORING_AND_CALLING(60),
    CRASH_BETWEEN_CALL_AND_ANSWER(80),

    CALL_SLOW(25),
    CALL_NOT_REACHED(15),
    CALL_THROTTLED(40),
    CALL_REFUSED(40),
    CALL_FAILED(30),
    CALL_UNANSWERED(80),
    CALL_TOOK_EFFECT_UNANSWERED(60),

    CHAT_LATE(50),
    CHAT_REPEATED(6),
    READER_GAP(200),
    /** Unlike a gap, this is never reported. */
    READER_KILLED(200),

    GIFT_UNANSWERED(4),
    GIFT_REPEATED(3),
    GAME_SWITCHED_OFF(25);

    final int oneIn;

    Fault(int oneIn) {
        this.oneIn = oneIn;
    }

    /** Whether the game, the points and egress each meet it. */
    boolean isOfEveryService() {
        return compareTo(PUBLISHED_TWICE) <= 0;
    }

    static Set<Fault> duplicates() {
        return EnumSet.of(REDELIVERY, PUBLISHED_TWICE, CHAT_REPEATED, GIFT_REPEATED);
    }
}
