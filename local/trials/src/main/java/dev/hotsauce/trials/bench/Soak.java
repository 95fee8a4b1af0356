package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The services' live heap under chat in which every line has a new sender.
 *
 * @param lastThirdRatio the mean of the last third of the samples, to that of the third before
 */
record Soak(
        double lastThirdRatio,
        List<Map<String, Long>> liveMegabytes,
        long viewers,
        long lost,
        long wrong,
        int violations)
        implements Finding {
    /** All of Twitch, on average. */
    private static final int RATE = 1_650;

    private static final int SAMPLES = 15;

    static Soak measure(Bench bench, int channels, int minutes) {
        Load load = bench.startHotsauce(channels);
        var chat = new Chat(channels, Chat.EVER_NEW);
        List<Map<String, Long>> samples = new ArrayList<>();
        long lines = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int ticks = load.send(
                    chat, RATE, minutes * 60 * Load.TICKS_PER_SECOND / SAMPLES, new Expectations.Delays(), () -> true);
            lines += (long) ticks * RATE / Load.TICKS_PER_SECOND;
            var unused = load.drain();
            Map<String, Long> heap = bench.liveHeapBytes();
            heap.replaceAll((service, bytes) -> bytes >> 20);
            Time.tell("Live heap in MB: " + heap);
            samples.add(heap);
        }
        IntFunction<Long> third = number -> samples.stream()
                .skip((long) number * SAMPLES / 3)
                .limit(SAMPLES / 3)
                .flatMap(heap -> heap.values().stream())
                .mapToLong(each -> each)
                .sum();
        return new Soak(
                Finding.ratio(third.apply(2), third.apply(1)),
                samples,
                lines,
                load.lost(),
                bench.expectations.wrong(),
                bench.twitch.violations().size());
    }

    @Override
    public List<String> faults() {
        return Finding.faults(lost, wrong, violations);
    }

    @Override
    public String summary() {
        return "After %,d viewers, the live heap of the last third is %.2f times that of the third before. In MB: %s"
                .formatted(viewers, lastThirdRatio, liveMegabytes.get(liveMegabytes.size() - 1));
    }
}
