package dev.hotsauce.system.simulation;

import java.util.List;
import java.util.SplittableRandom;

/** All of a run's luck, from its seed. */
final class Chance {
    private final SplittableRandom random;

    Chance(long seed) {
        random = new SplittableRandom(seed);
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** In milliseconds: mostly a blip, sometimes past the game's patience, and now and then past a line's life. */
    int outage() {
        if (oneIn(8)) {
            return between(28_000, 45_000);
        }
        return oneIn(3) ? between(3_000, 14_000) : between(100, 3_000);
    }
}
