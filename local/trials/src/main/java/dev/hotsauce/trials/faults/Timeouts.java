package dev.hotsauce.trials.faults;

import dev.hotsauce.trials.twitch.Deed;
import dev.hotsauce.trials.twitch.GameNews;
import dev.hotsauce.trials.twitch.Players;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Predicate;

/** Judges the game's timeouts by what its players saw and did. Pure. */
final class Timeouts {
    /** A pass this close to the end of the fuse may have been stamped after it. */
    private static final long MARGIN_MILLIS = 50;

    private Timeouts() {}

    /**
     * Gives each timeout of someone who was not told, who passed in time, or whose round had its timeout already.
     *
     * @param deeds one channel's, in order
     * @param fuseEnds when that channel's fuses ended
     * @param mayBeRetried whether a fault may have kept Twitch's answer to a timeout from egress, which then tries again
     */
    static List<String> unfair(
            List<Deed> deeds, List<Players.Pass> passes, NavigableSet<Long> fuseEnds, Predicate<Deed> mayBeRetried) {
        List<String> unfair = new ArrayList<>();
        Map<Long, Deed> lastOfRound = new HashMap<>();
        for (Deed timeout : deeds.stream().filter(Deed::isTimeout).toList()) {
            Long fuseEnd = fuseEnds.floor(timeout.at());
            Deed told = deeds.stream()
                    .takeWhile(deed -> deed.at() <= timeout.at())
                    .filter(deed -> GameNews.holderIn(deed).isPresent())
                    .reduce((earlier, later) -> later)
                    .orElse(null);
            if (fuseEnd == null || told == null || !GameNews.holderIn(told).equals(Optional.of(timeout.user()))) {
                unfair.add(timeout + " was not the holder that chat was told of");
            } else if (passes.stream()
                    .anyMatch(pass -> pass.player().equals(timeout.user())
                            && pass.at() > told.at()
                            && pass.at() < fuseEnd - MARGIN_MILLIS)) {
                unfair.add(timeout + " had passed before the fuse ended at " + fuseEnd);
            } else if (Optional.ofNullable(lastOfRound.put(fuseEnd, timeout))
                    .filter(mayBeRetried.negate())
                    .isPresent()) {
                unfair.add(timeout + " is the second for one round");
            }
        }
        return unfair;
    }
}
