package dev.hotsauce.dashboard.gateway;

import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.Environment;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The services behind the front door, and which routes each owns. */
public enum Owner {
    INGEST,
    TRIGGER,
    GAME,
    POINTS;

    private static final Pattern SECTION = Pattern.compile("/api/v1/(?:channels/[^/]+/)?([^/]+).*");
    /** Every service has these routes under its own name. */
    private static final Pattern NAMED = Pattern.compile("/api/v1/(?:channels/[^/]+/changes|services)/([^/]+).*");

    private static final Map<Owner, Set<String>> SECTIONS = Map.of(
            TRIGGER,
            Set.of(
                    "commands",
                    "triggers",
                    "timers",
                    "rules",
                    "counters",
                    "built-ins",
                    "admins",
                    "regulars",
                    "bots",
                    "explain",
                    "filters",
                    "filter-settings",
                    "replay",
                    "strikes",
                    "chat-rate",
                    "command-list",
                    "stream",
                    "economy-settings",
                    "imports",
                    "export",
                    "viewers",
                    "packs",
                    "operators"),
            GAME,
            Set.of("game"),
            POINTS,
            Set.of("points", "points-settings", "ledger"));

    /** ingest-service has the registry, so it takes whatever no other service does, and says if that is nothing. */
    public static Owner of(String path) {
        Matcher named = NAMED.matcher(path);
        if (named.matches()) {
            return Arrays.stream(values())
                    .filter(owner -> owner.label().equals(named.group(1)))
                    .findAny()
                    .orElse(INGEST);
        }
        Matcher route = SECTION.matcher(path);
        String section = route.matches() ? route.group(1) : "";
        return SECTIONS.entrySet().stream()
                .filter(owned -> owned.getValue().contains(section))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(INGEST);
    }

    public URI urlIn(Environment environment) {
        return environment.httpUrl("HOTSAUCE_" + name() + "_URL");
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Problem silence() {
        return Problem.of(503, label() + "-service is not answering. Try again shortly.");
    }
}
