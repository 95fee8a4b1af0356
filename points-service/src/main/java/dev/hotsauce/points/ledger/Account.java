package dev.hotsauce.points.ledger;

import org.jspecify.annotations.Nullable;

/** An account of one channel's ledger. The id is stored, so its forms may not change. */
public record Account(String id) {
    /** Where points come from. It is the only account that goes below zero, by exactly what has been issued. */
    public static final Account MINT = new Account("mint");

    public static Account viewer(String twitchId) {
        return new Account("viewer:" + twitchId);
    }

    /** Only for a viewer's account. */
    public String viewerId() {
        return id.substring(id.indexOf(':') + 1);
    }

    /** The mint stands in for nobody. */
    public static Account viewerOrMint(@Nullable String twitchId) {
        return twitchId == null ? MINT : viewer(twitchId);
    }

    public boolean isViewer() {
        return id.startsWith("viewer:");
    }

    public static Account pot(String roundId) {
        return new Account("pot:" + roundId);
    }
}
