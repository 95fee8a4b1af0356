package dev.hotsauce.trigger.variable;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.rule.Amount;
import java.util.List;
import java.util.random.RandomGenerator;

/** What {@code $(rand)} draws from: one or two whole numbers that bound a range, or three or more choices. */
record Chance(long from, long below, List<String> choices) {

    static Chance parse(List<String> arguments) {
        if (arguments.size() >= 3) {
            return new Chance(0, arguments.size(), arguments);
        }
        InvalidField refusal = new InvalidField(
                "arguments", "must be a whole number above 0, two that rise, or three or more choices");
        long[] bounds = arguments.stream()
                .mapToLong(bound -> Amount.wholeNumber(bound).orElseThrow(() -> refusal))
                .toArray();
        long from = bounds.length == 2 ? bounds[0] : 0;
        if (bounds.length == 0 || from >= bounds[bounds.length - 1]) {
            throw refusal;
        }
        return new Chance(from, bounds[bounds.length - 1], List.of());
    }

    /** For {@code $(randint)}, whose range includes both ends. */
    static Chance between(List<String> arguments) {
        List<Long> ends = arguments.stream()
                .flatMap(end -> Amount.wholeNumber(end).stream().boxed())
                .sorted()
                .toList();
        if (arguments.size() != 2 || ends.size() != 2) {
            throw new InvalidField("arguments", "must be two whole numbers");
        }
        return new Chance(ends.get(0), ends.get(1) + 1, List.of());
    }

    /** For {@code $(pick)}, which takes even one or two numbers as choices. */
    static Chance among(List<String> choices) {
        if (choices.isEmpty()) {
            throw new InvalidField("arguments", "must be at least one choice");
        }
        return new Chance(0, choices.size(), choices);
    }

    String draw(RandomGenerator random) {
        long drawn = random.nextLong(from, below);
        return choices.isEmpty() ? Long.toString(drawn) : choices.get((int) drawn);
    }
}
