package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Time;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The CPU for a line at one rate, as the viewers, the ledger's history and the channels grow tenfold in turn. Each
 * ratio is to the step before.
 */
record Growth(
        double viewersRatio,
        double historyRatio,
        double channelsRatio,
        double kilobytesPerIdleChannel,
        Map<String, Double> kilobytesByService,
        long lost,
        long wrong,
        int violations,
        List<Run> runs)
        implements Finding {
    private static final int RATE = 4_000;

    /** With 400 players, 100,000 transfers. */
    private static final int TRANSFERS_PER_PLAYER = 250;

    static Growth measure(Bench bench, int channels, int seconds) {
        int few = channels / 10;
        int viewers = few * Bench.VIEWERS_PER_CHANNEL;
        Load load = bench.startHotsauce(few);
        bench.setup.addHistory(TRANSFERS_PER_PLAYER);
        var unused = Bench.warmUp(load, new Chat(few, viewers), seconds);
        List<Run> runs = new ArrayList<>();
        runs.add(settled(load, new Chat(few, viewers), seconds));
        Time.tell("Ten times the viewers");
        runs.add(settled(load, new Chat(few, 10 * viewers), seconds));
        Time.tell("Ten times the history");
        bench.setup.addHistory(9 * TRANSFERS_PER_PLAYER);
        runs.add(settled(load, new Chat(few, 10 * viewers), seconds));

        Time.tell("Ten times the channels");
        Map<String, Long> before = quietHeap(bench);
        bench.setup.addChannels(few, channels);

        Map<String, Double> kilobytes = new LinkedHashMap<>();
        quietHeap(bench)
                .forEach((service, bytes) -> kilobytes.put(
                        service, Finding.ratio(bytes - before.getOrDefault(service, 0L), 1000 * (channels - few))));
        runs.add(settled(load, new Chat(channels, 10 * viewers), seconds));

        IntFunction<Double> step = run -> Finding.ratio(
                runs.get(run).ownCpuMicrosPerLine(), runs.get(run - 1).ownCpuMicrosPerLine());
        return new Growth(
                step.apply(1),
                step.apply(2),
                step.apply(3),
                Finding.ratio(
                        kilobytes.values().stream().mapToDouble(each -> each).sum(), 1),
                kilobytes,
                load.lost(),
                bench.expectations.wrong(),
                bench.twitch.violations().size(),
                runs);
    }

    @Override
    public List<String> faults() {
        return Finding.faults(lost, wrong, violations);
    }

    @Override
    public String summary() {
        return """
                Ten times the viewers, the history and the channels cost %.2f, %.2f and %.2f times the CPU for a line.
                An idle channel holds %.0f KB: %s""".formatted(viewersRatio, historyRatio, channelsRatio, kilobytesPerIdleChannel, kilobytesByService);
    }

    private static Run settled(Load load, Chat chat, int seconds) {
        load.run(chat, RATE, seconds / 2);
        return load.run(chat, RATE, seconds);
    }

    /** After what recent chat left in memory has been written, so that its going does not hide the channels' coming. */
    private static Map<String, Long> quietHeap(Bench bench) {
        Time.pass(Duration.ofSeconds(35));
        return bench.liveHeapBytes();
    }
}
