package dev.hotsauce.simulator.oauth;

import java.util.List;
import java.util.Optional;

/** The scopes that the simulator has a use for. */
public final class Scopes {
    public static final List<String> BROADCASTER =
            List.of("channel:bot", "channel:manage:broadcast", "channel:edit:commercial");
    public static final List<String> BOT = List.of(
            "chat:read",
            "chat:edit",
            "user:bot",
            "user:read:chat",
            "user:write:chat",
            "user:manage:whispers",
            "user:read:moderated_channels",
            "moderator:manage:banned_users",
            "moderator:manage:chat_messages",
            "clips:edit",
            "moderator:read:followers",
            "moderator:read:blocked_terms",
            "moderator:read:chat_settings",
            "moderator:read:unban_requests",
            "moderator:read:warnings",
            "moderator:read:moderators",
            "moderator:read:vips");
    private static final List<String> OTHERS = List.of(
            "user:read:whispers",
            "whispers:read",
            "moderator:read:banned_users",
            "moderator:read:chat_messages",
            "moderator:manage:blocked_terms",
            "moderator:manage:chat_settings",
            "moderator:manage:unban_requests",
            "moderator:manage:warnings");

    private Scopes() {}

    public static Optional<String> firstUnknown(List<String> scopes) {
        return scopes.stream()
                .filter(scope -> !BROADCASTER.contains(scope) && !BOT.contains(scope) && !OTHERS.contains(scope))
                .findFirst();
    }
}
