package dev.hotsauce.trials.faults;

import dev.hotsauce.trials.twitch.Deed;
import dev.hotsauce.trials.twitch.GameNews;
import dev.hotsauce.trials.twitch.Players;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;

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
     */
    static List<String> unfair(List<Deed> deeds, List<Players.Pass> passes, NavigableSet<Long> fuseEnds) {
        List<String> unfair = new ArrayList<>();
        Set<Long> punishedFor = new HashSet<>();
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
            } else if (!punishedFor.add(fuseEnd)) {
                unfair.add(timeout + " is the second for one round");
            }
        }
        return unfair;
    }
}
