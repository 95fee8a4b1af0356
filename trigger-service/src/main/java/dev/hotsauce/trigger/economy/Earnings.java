package dev.hotsauce.trigger.economy;

import com.google.common.collect.Lists;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.trigger.state.Change;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What chatters have earned and not yet been paid. Like the rest of the soft state, it is drained from another thread. */
public final class Earnings {
    private static final int MOST_IN_AN_INTERVAL = 100_000;

    /** Keeps one order well within the size of a record, and its transaction short. */
    private static final int MOST_IN_AN_ORDER = 1_000;

    private volatile EconomySettings settings = EconomySettings.STOCK;
    private Set<String> paidThisInterval = Set.of();
    private Map<String, Long> owed = Map.of();
    private Instant intervalEnds = Instant.EPOCH;

    public EconomySettings settings() {
        return settings;
    }

    public void use(EconomySettings chosen) {
        settings = chosen;
    }

    synchronized void chatted(String viewerId, Instant at) {
        if (!at.isBefore(intervalEnds) || paidThisInterval.isEmpty()) {
            long length = settings.chatIntervalSeconds();
            intervalEnds = Instant.ofEpochSecond((at.getEpochSecond() / length + 1) * length);
            paidThisInterval = new HashSet<>();
        }
        if (settings.chatPoints() > 0
                && paidThisInterval.size() < MOST_IN_AN_INTERVAL
                && paidThisInterval.add(viewerId)) {
            owed = owed.isEmpty() ? new TreeMap<>() : owed;
            owed.merge(viewerId, (long) settings.chatPoints(), Long::sum);
        }
    }

    public synchronized void forget(String viewerId) {
        if (owed.containsKey(viewerId)) {
            owed.remove(viewerId);
        }
    }

    /** Takes all that is owed, as changes to store. */
    public synchronized List<Change> drain(Instant now) {
        if (!now.isBefore(intervalEnds)) {
            paidThisInterval = Set.of();
        }
        List<Stake> shares = owed.entrySet().stream()
                .map(each -> new Stake(each.getKey(), each.getValue()))
                .toList();
        owed = Map.of();
        return Lists.partition(shares, MOST_IN_AN_ORDER).stream()
                .<Change>map(some -> new Change.Earned(some, now))
                .toList();
    }
}
