package dev.hotsauce.ingest.schedule;

import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.ingest.budget.Spend;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Progress and spends are stored in one transaction. Only then may the calls start. */
public record Plan(List<Progress> progress, List<Spend> spends, List<Call> calls) {
    public static final Plan NONE = new Plan(List.of(), List.of(), List.of());

    /** Both as one, with the later word on each action and place. */
    public Plan then(Plan later) {
        if (isEmpty() && calls.isEmpty()) {
            return later;
        }
        return new Plan(
                newest(progress, later.progress, each -> each.action().id()),
                newest(spends, later.spends, spend -> List.of(spend.meter(), spend.member())),
                Stream.concat(calls.stream(), later.calls.stream()).toList());
    }

    /** Whether it only records successes that nobody waits to hear of. */
    public boolean canWait() {
        return calls.isEmpty()
                && progress.stream()
                        .allMatch(each ->
                                each.outcome() == Outcome.DONE && !each.action().reportOutcome());
    }

    private static <T> List<T> newest(List<T> earlier, List<T> later, Function<T, Object> key) {
        Map<Object, T> byKey = new LinkedHashMap<>();
        Stream.concat(earlier.stream(), later.stream()).forEach(each -> byKey.put(key.apply(each), each));
        return List.copyOf(byKey.values());
    }

    public boolean isEmpty() {
        return progress.isEmpty() && spends.isEmpty();
    }
}
