package dev.hotsauce.trials.rig;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;

/** Waiting, for a condition or for a moment. */
public final class Time {
    private static final long BEGAN = System.currentTimeMillis();

    private Time() {}

    public static long now() {
        return System.currentTimeMillis();
    }

    /** Says whether the condition came to hold. A failure to ask counts as no. */
    public static boolean holdsWithin(Duration patience, Callable<Boolean> condition) {
        try {
            Awaitility.await()
                    .pollInSameThread()
                    .dontCatchUncaughtExceptions()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(200))
                    .atMost(Duration.ofMillis(Math.max(250, patience.toMillis())))
                    .ignoreException(TrialFailure.class)
                    .until(condition);
            return true;
        } catch (ConditionTimeoutException never) {
            return false;
        }
    }

    public static void await(String what, Duration patience, Callable<Boolean> condition) {
        if (!holdsWithin(patience, condition)) {
            throw new TrialFailure("Waited " + patience.toSeconds() + " s in vain for " + what + ".");
        }
    }

    /** For what is defined by its length, such as a fault or a pace. */
    public static void pass(Duration length) {
        passUntil(System.nanoTime() + length.toNanos());
    }

    public static void passUntil(long nanoTime) {
        for (long left = nanoTime - System.nanoTime(); left > 0; left = nanoTime - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    /** Progress goes to the error stream, which leaves the output to the result. */
    public static void tell(String news) {
        long seconds = (now() - BEGAN) / 1000;
        System.err.printf("%3d:%02d %s%n", seconds / 60, seconds % 60, news);
    }
}
