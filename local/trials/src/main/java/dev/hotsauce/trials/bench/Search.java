package dev.hotsauce.trials.bench;

/** Looks for the highest rate that is held. Pure: the runs are the caller's. */
final class Search {
    interface Runner {
        Run at(int rate, int seconds);
    }

    static final int LOWEST = 500;

    private static final int PROBE_SECONDS = 8;
    private static final double STEP = 1.3;
    private static final double RETREAT = 0.92;

    private Search() {}

    /** Short probes climb until one fails twice. Then full runs step down from between the last two until one is held. */
    static Run highest(Runner runner, int from, int seconds) {
        double rate = from;
        int probe = Math.min(PROBE_SECONDS, seconds);
        for (int failures = 0; failures < 2; ) {
            if (runner.at(rounded(rate), probe).held()) {
                rate *= STEP;
                failures = 0;
            } else {
                failures++;
            }
        }
        while (true) {
            rate *= RETREAT;
            Run run = runner.at(rounded(rate), seconds);
            if (run.held() || rate < LOWEST) {
                return run;
            }
        }
    }

    private static int rounded(double rate) {
        return (int) Math.round(rate / 100) * 100;
    }
}
