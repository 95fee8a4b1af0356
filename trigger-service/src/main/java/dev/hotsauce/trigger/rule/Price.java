package dev.hotsauce.trigger.rule;

import dev.hotsauce.common.event.LedgerOrder;
import org.jspecify.annotations.Nullable;

/** What a rule costs. It stops nobody by itself: the engine asks for the points once every other gate has passed. */
public record Price(long points) implements Gate {
    /** Among a run's facts: the id of the move that paid for it. */
    public static final String PAID = "$paid";

    private static final String BILL = "bill/";

    public static long of(Rule rule) {
        long sum = 0;
        for (Gate gate : rule.gates()) {
            sum += gate instanceof Price price ? price.points() : 0;
        }
        return Math.min(sum, LedgerOrder.LARGEST);
    }

    /** The id under which a payment waits for its reply to be sent. */
    public static String billFor(Facts facts) {
        return BILL + facts.value(PAID);
    }

    @Override
    public @Nullable String refusal(Scene scene) {
        return null;
    }
}
