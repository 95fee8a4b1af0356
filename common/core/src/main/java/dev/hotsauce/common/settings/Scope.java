package dev.hotsauce.common.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Every permission that Hotsauce asks of Twitch. Asking for one that no feature needs risks a suspension. */
public enum Scope {
    CHAT_READ("chat:read", Holder.BOT, "reading chat over IRC"),
    USER_READ_CHAT("user:read:chat", Holder.BOT, "reading chat over EventSub"),
    USER_BOT("user:bot", Holder.BOT, "reading chat through a conduit"),
    USER_WRITE_CHAT("user:write:chat", Holder.BOT, "speaking"),
    WHISPERS("user:manage:whispers", Holder.BOT, "whispers"),
    BANS("moderator:manage:banned_users", Holder.BOT, "timeouts and bans"),
    DELETIONS("moderator:manage:chat_messages", Holder.BOT, "deleting messages"),
    CLIPS("clips:edit", Holder.BOT, "clips"),
    MODERATED_CHANNELS("user:read:moderated_channels", Holder.BOT, "learning where the bot is a moderator"),
    FOLLOWERS("moderator:read:followers", Holder.BOT, "follow age"),
    READ_BLOCKED_TERMS("moderator:read:blocked_terms", Holder.BOT, Scope.MODERATION_EVENTS),
    READ_CHAT_SETTINGS("moderator:read:chat_settings", Holder.BOT, Scope.MODERATION_EVENTS),
    READ_UNBAN_REQUESTS("moderator:read:unban_requests", Holder.BOT, Scope.MODERATION_EVENTS),
    READ_WARNINGS("moderator:read:warnings", Holder.BOT, Scope.MODERATION_EVENTS),
    READ_MODERATORS("moderator:read:moderators", Holder.BOT, Scope.MODERATION_EVENTS),
    READ_VIPS("moderator:read:vips", Holder.BOT, Scope.MODERATION_EVENTS),
    CHANNEL_BOT("channel:bot", Holder.BROADCASTER, "EventSub where the bot is no moderator"),
    BROADCAST("channel:manage:broadcast", Holder.BROADCASTER, "setting the title and category"),
    COMMERCIALS("channel:edit:commercial", Holder.BROADCASTER, "commercials");

    /** Who authorises the application. */
    public enum Holder {
        BOT,
        BROADCASTER;

        public List<Scope> scopes() {
            return missingFrom(Set.of());
        }

        public List<Scope> missingFrom(Set<String> granted) {
            return Arrays.stream(Scope.values())
                    .filter(scope -> scope.holder == this && !granted.contains(scope.id))
                    .toList();
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Twitch tells of bans only with every other act of a moderator, and wants a scope for each kind. */
    private static final String MODERATION_EVENTS = "seeing moderators' bans over EventSub";

    private final String id;
    private final Holder holder;
    private final String feature;

    Scope(String id, Holder holder, String feature) {
        this.id = id;
        this.holder = holder;
        this.feature = feature;
    }

    /** As Twitch takes them: separated by spaces. */
    public static String ids(List<Scope> scopes) {
        return scopes.stream().map(Scope::id).collect(Collectors.joining(" "));
    }

    /** As a person reads them: with the features that need them. */
    public static String explain(List<Scope> scopes) {
        return scopes.stream()
                .collect(Collectors.groupingBy(Scope::feature, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(same -> ids(same.getValue()) + " (" + same.getKey() + ")")
                .collect(Collectors.joining(", "));
    }

    public String id() {
        return id;
    }

    public String feature() {
        return feature;
    }

    /** Why an action is refused without it, in words fit for chat. */
    public String lack() {
        return "The " + holder.label() + " must authorise Hotsauce again, for " + feature;
    }
}
