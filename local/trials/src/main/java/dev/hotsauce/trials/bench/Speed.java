package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Time;
import java.util.List;

/**
 * The highest rate held and the delay at an everyday rate, each beside the bare pipe's.
 *
 * @param lost expected actions that never came, in any run
 * @param wrong actions that were doubled or not called for
 */
record Speed(
        int linesPerSecond,
        int baselineLinesPerSecond,
        double rateRatio,
        long replyP99Millis,
        long baselineP99Millis,
        double delayRatio,
        long lost,
        long wrong,
        int violations,
        int channels,
        long roundsPlayed,
        long roundsCalledOff,
        Side hotsauce,
        Side baseline)
        implements Finding {
    static final int EVERYDAY_RATE = 2_000;

    record Side(Run highest, Run everyday, long lost) {}

    static Speed measure(Bench bench, int channels, int seconds) {
        var chat = new Chat(channels, channels * Bench.VIEWERS_PER_CHANNEL);
        Time.tell("Starting the bare pipe");
        Side baseline = bench.withBarePipe(channels, load -> side(bench, load, chat, seconds));
        Side own = side(bench, bench.startHotsauce(channels), chat, seconds);
        int rate = own.highest().held() ? own.highest().linesPerSecond() : 0;
        long p99 = own.everyday().replyP99Millis();
        long baselineP99 = baseline.everyday().replyP99Millis();
        return new Speed(
                rate,
                baseline.highest().linesPerSecond(),
                Finding.ratio(rate, baseline.highest().linesPerSecond()),
                p99,
                baselineP99,
                Finding.ratio(p99, baselineP99),
                own.lost() + baseline.lost(),
                bench.expectations.wrong(),
                bench.twitch.violations().size(),
                channels,
                bench.players().bangs(),
                bench.players().calledOff(),
                own,
                baseline);
    }

    @Override
    public List<String> faults() {
        return Finding.faults(lost, wrong, violations);
    }

    @Override
    public String summary() {
        return """
                Held %,d lines a second, which is %.2f of the bare pipe's %,d.
                At %,d lines a second the reply's p99 is %d ms, which is %.2f times the bare pipe's %d ms.
                CPU in µs a line at the highest rate: %s
                Memory in MB: %s""".formatted(
                        linesPerSecond,
                        rateRatio,
                        baselineLinesPerSecond,
                        EVERYDAY_RATE,
                        replyP99Millis,
                        delayRatio,
                        baselineP99Millis,
                        hotsauce.highest().cpuMicrosPerLine(),
                        hotsauce.highest().residentMegabytes());
    }

    private static Side side(Bench bench, Load load, Chat chat, int seconds) {
        int warm = Bench.warmUp(load, chat, seconds * 2 / 3);
        Run highest = Search.highest((rate, length) -> load.run(chat, rate, length), warm, seconds);
        // What the highest rate leaves to be written or collected is no part of an everyday rate.
        bench.collectGarbage();
        load.run(chat, EVERYDAY_RATE, seconds / 2);
        return new Side(highest, load.run(chat, EVERYDAY_RATE, seconds), load.lost());
    }
}
