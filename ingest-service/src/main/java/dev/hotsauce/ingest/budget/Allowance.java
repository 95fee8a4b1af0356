package dev.hotsauce.ingest.budget;

import dev.hotsauce.common.settings.TwitchSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Twitch's rate limits for each class of account. */
public enum Allowance {
    ORDINARY,
    VERIFIED,
    /** For benchmarks against the simulator. */
    UNLIMITED;

    public static final String JOINS = "joins";

    public static final Duration COMMERCIAL_COOLDOWN = Duration.ofMinutes(8);
    public static final String CHAT = "chat";

    private static final String CHAT_WITHOUT_ROLE = "chat-without-role";
    private static final int UNBOUNDED = Integer.MAX_VALUE;
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration HALF_MINUTE = Duration.ofSeconds(30);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    /** Of Twitch's 800. The rest is for look-ups with the same token. */
    private static final Limit POINTS = new Limit("points", 720, MINUTE);

    /** No flood of other calls can take the points that moderation needs. */
    private static final Limit LESSER_POINTS = new Limit(POINTS.meter(), 360, MINUTE);

    public static Allowance of(TwitchSettings settings) {
        if (settings.unlimited()) {
            return UNLIMITED;
        }
        return settings.verifiedBot() ? VERIFIED : ORDINARY;
    }

    /** Twitch verifies each account by itself. */
    public Allowance forAccount(boolean verified) {
        if (this == UNLIMITED) {
            return this;
        }
        return verified ? VERIFIED : ORDINARY;
    }

    /**
     * Every line counts toward both of Twitch's chat buckets, so they are one meter with two ceilings. Here and below, a limit of the whole account's comes first.
     *
     * @param sparing whether lines with a role must keep to the lower ceiling too, for the sake of those without
     */
    public List<Limit> say(String channelId, Role role, boolean sparing) {
        boolean hasRole = role != Role.NONE;
        Limit inChannel = new Limit("chat:" + channelId, hasRole ? UNBOUNDED : 1, SECOND);
        if (this != ORDINARY) {
            return unlessUnlimited(new Limit(CHAT, 7_500, HALF_MINUTE), inChannel);
        }
        return hasRole
                ? List.of(new Limit(CHAT, sparing ? 20 : 100, HALF_MINUTE), inChannel)
                : List.of(
                        new Limit(CHAT, 20, HALF_MINUTE),
                        inChannel,
                        new Limit(CHAT_WITHOUT_ROLE, UNBOUNDED, Duration.ZERO));
    }

    /** A line sent with a role could overtake that one, and make it the 21st. */
    public static boolean hasLineUnderWayWithoutRole(Budget budget, Instant now) {
        return budget.used(CHAT_WITHOUT_ROLE, now) > 0;
    }

    public List<Limit> whisper(String recipientId) {
        return unlessUnlimited(
                new Limit("whispers-a-minute", 100, MINUTE),
                new Limit("whispers-a-second", 3, SECOND),
                new Limit("whisper-recipients", 40, Duration.ofDays(1), recipientId),
                LESSER_POINTS);
    }

    public List<Limit> moderation(String channelId) {
        return unlessUnlimited(POINTS, new Limit("moderation:" + channelId, 100, HALF_MINUTE));
    }

    /** A broadcaster's calls count as the bot's too, since they may be one account. */
    public List<Limit> point() {
        return unlessUnlimited(LESSER_POINTS);
    }

    public List<Limit> commercial(String channelId) {
        return unlessUnlimited(LESSER_POINTS, commercialCooldown(channelId));
    }

    public static Limit commercialCooldown(String channelId) {
        return new Limit("commercial:" + channelId, 1, COMMERCIAL_COOLDOWN);
    }

    public List<Limit> join() {
        return unlessUnlimited(new Limit(JOINS, this == ORDINARY ? 20 : 2_000, Duration.ofSeconds(10)));
    }

    /** How many rooms the account may be in, not counting those that it moderates. */
    public int rooms() {
        return this == UNLIMITED ? UNBOUNDED : 100;
    }

    private List<Limit> unlessUnlimited(Limit... limits) {
        return this == UNLIMITED ? List.of() : List.of(limits);
    }
}
