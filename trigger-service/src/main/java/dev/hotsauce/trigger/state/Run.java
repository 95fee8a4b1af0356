package dev.hotsauce.trigger.state;

import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Step;
import java.util.List;

/**
 * A rule that has paused.
 *
 * @param id that of the action or task that it waits for
 * @param steps those that are left, beginning with the one that paused
 * @param recalled what that step's variables had given
 */
public record Run(
        String id,
        RuleKey rule,
        String module,
        Awaiting awaiting,
        Facts facts,
        List<Step> steps,
        List<String> recalled) {
    public enum Awaiting {
        TIME,
        TIME_HOWEVER_LATE,
        OUTCOME,
        VARIABLE,
        PLAN,
        CONDITION,
        PAYMENT,
        DELIVERY,
        QUERY;

        /** Points are at stake, so such a run must reach its end whatever is switched off. */
        public boolean holdsPoints() {
            return this == PAYMENT || this == DELIVERY;
        }
    }
}
