package dev.hotsauce.trigger.moderation;

import dev.hotsauce.trigger.filter.ReadyFilter;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Watches each filter for ten minutes after an edit, for the sign of a mistake: it hits most of the people who belong
 * here. Raiders do not count, so they cannot switch off a filter that was edited to stop them. The counts are soft,
 * and expire from another thread too.
 */
public final class SafetyCatch {
    static final Duration TRIAL = Duration.ofMinutes(10);
    private static final Duration ESTABLISHED_AFTER = Duration.ofMinutes(30);
    private static final int QUORUM = 20;

    /** The established chatters whom a filter has judged since an edit, and those among them whom it hit. */
    record Tally(Instant editedAt, Set<String> judged, Set<String> hit) {}

    private final Map<String, Tally> tallies = new HashMap<>();
    private Set<String> longKnown = Set.of();
    private Instant knownForEdit = Instant.EPOCH;

    /** If a trial needs them, the time by which a viewer must first have chatted to be given to {@link #know}. */
    public synchronized Optional<Instant> needsChattersKnownBy(List<ReadyFilter> filters, Instant now) {
        Instant newest = knownForEdit;
        for (ReadyFilter filter : filters) {
            if (filter.editedAt().isAfter(newest) && isOnTrial(filter, now)) {
                newest = filter.editedAt();
            }
        }
        return newest.equals(knownForEdit) ? Optional.empty() : Optional.of(newest.minus(ESTABLISHED_AFTER));
    }

    public synchronized void know(Set<String> viewerIds, Instant knownBy) {
        longKnown = viewerIds;
        knownForEdit = knownBy.plus(ESTABLISHED_AFTER);
    }

    static boolean isOnTrial(ReadyFilter filter, Instant now) {
        return !filter.filter().logOnly()
                && now.toEpochMilli() - TRIAL.toMillis() < filter.editedAt().toEpochMilli();
    }

    /**
     * Counts a line that a filter on trial has judged, and gives the tally if that trips the catch.
     *
     * @param vouchedFor the sender is established by a role, however new
     */
    synchronized Optional<Tally> count(ReadyFilter filter, String viewerId, boolean vouchedFor, boolean hit) {
        if (!vouchedFor && !longKnown.contains(viewerId)) {
            return Optional.empty();
        }
        Tally tally = tallies.get(filter.name());
        if (tally == null || !tally.editedAt().equals(filter.editedAt())) {
            tally = new Tally(filter.editedAt(), new HashSet<>(), new HashSet<>());
            tallies.put(filter.name(), tally);
        }
        tally.judged().add(viewerId);
        if (hit) {
            tally.hit().add(viewerId);
        }
        boolean trips = tally.judged().size() >= QUORUM
                && 2 * tally.hit().size() > tally.judged().size();
        return trips ? Optional.of(tally) : Optional.empty();
    }

    synchronized void expire(Instant now) {
        tallies.values().removeIf(tally -> tally.editedAt().plus(TRIAL).isBefore(now));
        if (knownForEdit.plus(TRIAL).isBefore(now)) {
            longKnown = Set.of();
        }
    }
}
