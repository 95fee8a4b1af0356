package dev.hotsauce.ingest.reader;

import dev.hotsauce.ingest.background.Shares;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the database said at one look.
 *
 * @param shares those that this process holds
 * @param toHandOver what it still reads of shares that it has let go, since no successor does yet
 * @param shardsSince since when each shard has delivered, or empty unless all of them do
 * @param hasCompany whether another reader is willing to take shares
 */
record Outlook(
        Instant at,
        Set<Integer> shares,
        Remains toHandOver,
        @Nullable String conduitId,
        List<Instant> shardsSince,
        Set<String> ircChoices,
        boolean hasCompany) {
    static final Outlook NONE =
            new Outlook(Instant.EPOCH, Set.of(), new Remains(Set.of(), Set.of()), null, List.of(), Set.of(), false);

    record Remains(Set<String> channelIds, Set<Integer> shards) {}

    /** Whether they differ only in their time. */
    boolean isLike(Outlook other) {
        return equals(new Outlook(
                at,
                other.shares,
                other.toHandOver,
                other.conduitId,
                other.shardsSince,
                other.ircChoices,
                other.hasCompany));
    }

    boolean holds(String channelId) {
        return shares.contains(Shares.of(channelId));
    }
}
