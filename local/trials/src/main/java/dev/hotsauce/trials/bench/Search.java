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

    /** Short probes climb until one fails twice. Full runs then start from the last that held, and step up or down. */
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
        rate /= STEP;
        Run run = runner.at(rounded(rate), seconds);
        while (run.held()) {
            rate /= RETREAT;
            Run higher = runner.at(rounded(rate), seconds);
            if (!higher.held()) {
                return run;
            }
            run = higher;
        }
        while (!run.held() && rate >= LOWEST) {
            rate *= RETREAT;
            run = runner.at(rounded(rate), seconds);
        }
        return run;
    }

    private static int rounded(double rate) {
        return (int) Math.round(rate / 100) * 100;
    }
}
