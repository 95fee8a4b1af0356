package dev.hotsauce.system.simulation;

import dev.hotsauce.system.simulation.model.Findings;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What the parts of one run share: its time, its luck, its faults and its guards. */
final class World {
    /** Viewers stop then, and no new fault begins. */
    private static final long BUSY_UNTIL = 60_000;

    /** A fault that occurred, and in which service if each can meet it. */
    record Occurrence(Fault fault, String service) {}

    final Timeline time = new Timeline();
    final Chance chance;
    final Findings findings = new Findings();
    final Set<Occurrence> occurred = new HashSet<>();

    private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
    private final Set<Guard> switchedOff;

    /** Each seed has only some of the faults. With all at once, few rounds would get far. */
    World(long seed, Set<Guard> switchedOff) {
        this.chance = new Chance(seed);
        this.switchedOff = switchedOff;
        if (chance.oneIn(8)) {
            faults.addAll(Fault.duplicates());
        } else {
            int sparseness = chance.between(2, 4);
            Stream.of(Fault.values()).filter(fault -> chance.oneIn(sparseness)).forEach(faults::add);
        }
    }

    boolean isBusy() {
        return time.now() < BUSY_UNTIL;
    }

    boolean hasOnlyDuplicates() {
        return faults.equals(Fault.duplicates());
    }

    boolean keeps(Guard guard) {
        return !switchedOff.contains(guard);
    }

    boolean strikes(Fault fault) {
        return strikes(fault, "");
    }

    boolean strikes(Fault fault, String service) {
        boolean struck = begins(fault);
        if (struck) {
            occurred.add(new Occurrence(fault, service));
        }
        return struck;
    }

    /** Like {@link #strikes}, but leaves it to the caller to say when the fault has occurred. */
    boolean begins(Fault fault) {
        return isBusy() && faults.contains(fault) && chance.oneIn(fault.oneIn);
    }

    void spare(Fault fault) {
        faults.remove(fault);
    }
}
