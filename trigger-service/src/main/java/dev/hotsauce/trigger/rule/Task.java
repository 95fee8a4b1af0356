package dev.hotsauce.trigger.rule;

import dev.hotsauce.common.event.LedgerOrder;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Slow work, which is done outside the loop. Its answer comes back as an event, in JSON. */
public sealed interface Task {
    record RunQuery(String sql) implements Task {}

    record LookUpStream(String login) implements Task {}

    record LookUpUser(String login) implements Task {}

    /** Its answer has display names by id. */
    record NameUsers(List<String> ids) implements Task {}

    /** Its answer is the moment in epoch milliseconds, or 0 for someone who does not follow. */
    record LookUpFollow(String login) implements Task {}

    /** Its answer is the page's text. */
    record Fetch(String url) implements Task {
        /** An address often holds a key. */
        @Override
        public String toString() {
            return "Fetch";
        }
    }

    /** It goes through the log. The order is made from the module and the id that its receipt must come back with. */
    record AskLedger(BiFunction<String, String, LedgerOrder.Answered> order) implements Task {}

    /** Looks the login up, and then leaves it to the ledger to answer. */
    record AskBalanceOf(String login) implements Task {}

    /** Its answer is a {@code Draw}. */
    record DrawChatters(Instant after, int most, long seed) implements Task {}

    /** A call to the channel's registry, below the channel's own route. Without a body it deletes. */
    record ChangeChannel(
            String login,
            String author,
            String route,
            @Nullable String body) implements Task {
        /** The refusal is empty if the change was made. */
        public record Answer(String refusal) {}
    }

    /** Searches the channel's log for who said a phrase. Its answer is a {@code Suspects}. */
    record FindSuspects(String phrase, Instant since, Instant until) implements Task {}

    record AskCondition(CustomCondition.Slow condition, Facts facts) implements Task {}

    /** Stops a command or a step that needs a task's answer. It starts again when that has come. */
    final class Needed extends RuntimeException {
        private final transient Task task;

        Needed(Task task) {
            super(null, null, false, false);
            this.task = task;
        }

        public Task task() {
            return task;
        }
    }
}
