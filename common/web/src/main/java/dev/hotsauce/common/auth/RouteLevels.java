package dev.hotsauce.common.auth;

import static dev.hotsauce.common.chat.Level.ADMIN;
import static dev.hotsauce.common.chat.Level.MODERATOR;
import static dev.hotsauce.common.chat.Level.OPERATOR;
import static dev.hotsauce.common.chat.Level.OWNER;
import static dev.hotsauce.common.chat.Level.VIEWER;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.settings.SignInSettings;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The level that each route of every service needs. Whatever is not listed is the operator's, which covers all that is
 * outside a channel: the list of channels, packs, accounts, operators, look-ups and metrics.
 */
public final class RouteLevels {
    /** Tells any caller who they are. */
    public static final String CALLER = "/api/v1/caller";

    /** The description of every service's routes, which any caller may read. */
    public static final String DESCRIPTION = "/api/v1/openapi.json";

    private static final Pattern NO_PAGE = Pattern.compile("/(api|q)(\\W.*)?", Pattern.DOTALL);

    /** Needs no token. A browser that comes back from Twitch has none. */
    private static final Pattern OPEN = Pattern.compile("/q/health(/.*)?|" + SignInSettings.CALLBACK_PATH);

    private static final Pattern IN_A_CHANNEL =
            Pattern.compile("/api/v1/channels/(?:@|%40|%23)?(\\w+)(?:/([^/]*)(?:/.*)?)?");

    private record Needs(Level toRead, Level toWrite) {}

    private static final Needs UNLISTED = new Needs(OPERATOR, OPERATOR);

    /** By the word after the channel's login. */
    private static final Map<String, Needs> SECTIONS = Map.ofEntries(
            section("", VIEWER, OWNER),
            section("counters", VIEWER, MODERATOR),
            section("game", VIEWER, ADMIN),
            section("points", VIEWER, ADMIN),
            section("command-list", VIEWER, OPERATOR),
            section("stream", VIEWER, OPERATOR),
            section("activity", MODERATOR, MODERATOR),
            section("budget", MODERATOR, OPERATOR),
            section("changes", MODERATOR, OPERATOR),
            section("chat-rate", MODERATOR, OPERATOR),
            section("export", MODERATOR, OPERATOR),
            section("imports", MODERATOR, MODERATOR),
            section("ledger", MODERATOR, MODERATOR),
            section("bots", MODERATOR, MODERATOR),
            section("commands", MODERATOR, MODERATOR),
            section("explain", MODERATOR, MODERATOR),
            section("filter-settings", MODERATOR, MODERATOR),
            section("filters", MODERATOR, MODERATOR),
            section("regulars", MODERATOR, MODERATOR),
            section("replay", MODERATOR, MODERATOR),
            section("strikes", MODERATOR, MODERATOR),
            section("timers", MODERATOR, MODERATOR),
            section("tokens", MODERATOR, MODERATOR),
            section("triggers", MODERATOR, MODERATOR),
            section("built-ins", MODERATOR, ADMIN),
            section("economy-settings", MODERATOR, ADMIN),
            section("modules", MODERATOR, ADMIN),
            section("points-settings", MODERATOR, ADMIN),
            section("rules", MODERATOR, ADMIN),
            section("strings", MODERATOR, ADMIN),
            section("account", MODERATOR, OWNER),
            section("admins", MODERATOR, OWNER),
            section("transport", MODERATOR, OPERATOR),
            section("viewers", OWNER, OWNER),
            section("grant", OWNER, OWNER));

    private RouteLevels() {}

    /** The dashboard guards its pages by itself. */
    public static boolean isPage(String path) {
        return !NO_PAGE.matcher(path).matches();
    }

    public static boolean isOpen(String path) {
        return OPEN.matcher(path).matches();
    }

    /** The path must be normalised. */
    public static Level neededFor(String method, String path) {
        if (path.equals(CALLER) || path.equals(DESCRIPTION)) {
            return VIEWER;
        }
        Matcher route = IN_A_CHANNEL.matcher(path);
        Needs needs = route.matches()
                ? SECTIONS.getOrDefault(Objects.requireNonNullElse(route.group(2), ""), UNLISTED)
                : UNLISTED;
        return method.equals("GET") || method.equals("HEAD") ? needs.toRead() : needs.toWrite();
    }

    /** Why the caller may not make this request, if so. The path must be normalised. */
    static Optional<String> objection(Caller caller, String method, String path) {
        Matcher route = IN_A_CHANNEL.matcher(path);
        if (route.matches() && !caller.reaches(route.group(1).toLowerCase(Locale.ROOT))) {
            return Optional.of("is for another channel");
        }
        Level needed = neededFor(method, path);
        return caller.level().includes(needed)
                ? Optional.empty()
                : Optional.of("has the level " + caller.level().label() + ", and this needs " + needed.label());
    }

    private static Map.Entry<String, Needs> section(String name, Level toRead, Level toWrite) {
        return Map.entry(name, new Needs(toRead, toWrite));
    }
}
