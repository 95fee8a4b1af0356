package dev.hotsauce.trials.bench;

import java.util.List;
import java.util.Map;

/**
 * Chat at one rate, and how the system fared.
 *
 * @param held whether it kept up to the end, with a delay that did not grow
 * @param cpuMicrosPerLine by process
 * @param residentMegabytes by process, at the end
 */
record Run(
        int linesPerSecond,
        int seconds,
        boolean held,
        long actions,
        long lost,
        long replyP50Millis,
        long replyP99Millis,
        Map<String, Double> cpuMicrosPerLine,
        Map<String, Long> residentMegabytes) {
    static final String GENERATOR = "generator";

    /** Without the generator and the simulator, which stand for Twitch. */
    double ownCpuMicrosPerLine() {
        return cpuMicrosPerLine.entrySet().stream()
                .filter(process -> !List.of(GENERATOR, "simulator").contains(process.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    String summary() {
        return "%,d lines/s for %d s: %s, %d of %,d lost, p50 %d ms, p99 %d ms; µs a line: %s"
                .formatted(
                        linesPerSecond,
                        seconds,
                        held ? "held" : "NOT held",
                        lost,
                        actions,
                        replyP50Millis,
                        replyP99Millis,
                        cpuMicrosPerLine);
    }
}
