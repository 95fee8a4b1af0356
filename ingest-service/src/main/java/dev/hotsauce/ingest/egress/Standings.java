package dev.hotsauce.ingest.egress;

import dev.hotsauce.ingest.schedule.Roles;
import dev.hotsauce.ingest.schedule.Scheduler;
import dev.hotsauce.ingest.schedule.Standing;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** One account's standing in the channels that its scheduler must know of, read no more often than needed. */
final class Standings {
    /** While actions wait, a change to a channel or the bot's role is noticed within this. */
    private static final Duration BUSY_ONES_LAST = Duration.ofMillis(250);

    private static final Duration IDLE_ONES_LAST = Duration.ofSeconds(1);

    private final Dispatcher.Parts parts;
    private final LeasedStore store;
    private final String accountId;
    private final Roles roles;
    private Map<String, Standing> read = new HashMap<>();
    private Map<String, Standing> checked = Map.of();
    private Instant busyUntil = Instant.EPOCH;
    private Instant idleUntil = Instant.EPOCH;

    Standings(Dispatcher.Parts parts, LeasedStore store, String accountId) {
        this.parts = parts;
        this.store = store;
        this.accountId = accountId;
        this.roles = new Roles(accountId);
    }

    void expire() {
        busyUntil = Instant.EPOCH;
    }

    Map<String, Standing> neededBy(Scheduler scheduler) {
        Instant now = parts.clock().instant();
        if (!now.isAfter(busyUntil) || scheduler.unfinished() == 0) {
            return checked;
        }
        boolean needsAll = scheduler.needsAllStandings();
        if (needsAll && now.isAfter(idleUntil)) {
            read = new HashMap<>(store.single(transaction -> ActionTable.standings(transaction, accountId)));
            idleUntil = now.plus(IDLE_ONES_LAST);
        } else {
            Set<String> busy = scheduler.channelIds();
            read.keySet().removeIf(channelId -> !needsAll || busy.contains(channelId));
            read.putAll(store.single(transaction -> ActionTable.standings(transaction, accountId, busy)));
        }
        checked = roles.check(read, parts.moderated().of(accountId), now);
        if (roles.isUnsure()) {
            parts.moderated().askSoon(accountId);
        }
        busyUntil = parts.clock().instant().plus(BUSY_ONES_LAST);
        return checked;
    }
}
