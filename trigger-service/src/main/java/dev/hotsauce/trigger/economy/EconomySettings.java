package dev.hotsauce.trigger.economy;

import dev.hotsauce.common.input.InvalidField;
import java.util.Objects;

/**
 * What a channel pays for what. 0 pays nothing.
 *
 * @param chatPoints for each interval in which a viewer chats while the stream is live
 * @param subPoints for a sub or resub, and to the giver for each gifted one; tier 2 pays twice that and tier 3 five times
 * @param bitPoints for each bit cheered
 * @param raidPoints to a raider, with {@code raiderPoints} for each viewer whom they bring
 */
public record EconomySettings(
        Integer chatPoints,
        Integer chatIntervalSeconds,
        Integer subPoints,
        Integer bitPoints,
        Integer raidPoints,
        Integer raiderPoints) {
    public static final EconomySettings STOCK = new EconomySettings(10, 300, 500, 1, 250, 0);

    private static final int MOST = 1_000_000;

    public EconomySettings {
        chatPoints = Objects.requireNonNullElse(chatPoints, 10);
        chatIntervalSeconds = Objects.requireNonNullElse(chatIntervalSeconds, 300);
        subPoints = Objects.requireNonNullElse(subPoints, 500);
        bitPoints = Objects.requireNonNullElse(bitPoints, 1);
        raidPoints = Objects.requireNonNullElse(raidPoints, 250);
        raiderPoints = Objects.requireNonNullElse(raiderPoints, 0);
    }

    public EconomySettings checked() {
        InvalidField.requireBetween("chatPoints", chatPoints, 0, MOST);
        InvalidField.requireBetween("chatIntervalSeconds", chatIntervalSeconds, 60, 86_400);
        InvalidField.requireBetween("subPoints", subPoints, 0, MOST);
        InvalidField.requireBetween("bitPoints", bitPoints, 0, MOST);
        InvalidField.requireBetween("raidPoints", raidPoints, 0, MOST);
        InvalidField.requireBetween("raiderPoints", raiderPoints, 0, MOST);
        return this;
    }

    long forSubs(int tier, int count) {
        return (long) subPoints * (tier == 3 ? 5 : tier) * count;
    }
}
