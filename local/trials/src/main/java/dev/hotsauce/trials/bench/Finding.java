package dev.hotsauce.trials.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of one kind of benchmark. Its fields are its JSON. */
interface Finding {
    String summary();

    /** What went wrong, as opposed to slowly. */
    List<String> faults();

    static List<String> faults(long lost, long wrong, long violations) {
        return Stream.of(
                        Map.entry(lost, " expected actions never came"),
                        Map.entry(wrong, " actions were doubled or not called for"),
                        Map.entry(violations, " of Twitch's rules were broken"))
                .filter(count -> count.getKey() > 0)
                .map(count -> count.getKey() + count.getValue())
                .toList();
    }

    static double ratio(Number measured, Number against) {
        return Math.round(100 * measured.doubleValue() / Math.max(1, against.doubleValue())) / 100.0;
    }
}
