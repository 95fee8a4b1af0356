package dev.hotsauce.ingest.schedule;

import dev.hotsauce.ingest.twitch.Answer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The calls of one plan for one lane. They are made in order, and one that does not end its action stops the rest. */
public record Train(List<Call> calls) {
    private static final Answer HELD_BACK = new Answer.NotReached("The action before it did not go through");

    public static List<Train> allIn(Plan plan) {
        Map<List<Object>, List<Call>> byLane = plan.calls().stream()
                .collect(Collectors.groupingBy(
                        call -> List.of(call.action().channelId(), call.action().priority(), Kind.of(call.body())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byLane.values().stream().map(Train::new).toList();
    }

    /** Every call is answered, even if one throws. */
    public void run(Function<Call, Answer> twitch, BiConsumer<Call, Answer> answered) {
        Iterator<Call> rest = calls.iterator();
        try {
            for (boolean goesOn = true; goesOn && rest.hasNext(); ) {
                Call call = rest.next();
                Answer answer = new Answer.Unanswered("The call broke off");
                try {
                    answer = twitch.apply(call);
                } finally {
                    answered.accept(call, answer);
                }
                goesOn = answer instanceof Answer.Taken
                        || answer instanceof Answer.AlreadySo
                        || answer instanceof Answer.Refused;
            }
        } finally {
            rest.forEachRemaining(call -> answered.accept(call, HELD_BACK));
        }
    }
}
