package dev.hotsauce.dashboard.activity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.gateway.Owner;
import dev.hotsauce.dashboard.page.Visit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads the log of changes, of which each service keeps the part about its own settings. */
public final class ChangeLog {
    private static final int PAGE = 25;

    /** The verb says what became of the setting as a whole. The many fields of a new one are folded away. */
    public record Entry(
            String setting,
            String verb,
            String author,
            String via,
            String at,
            boolean hidden,
            boolean folded,
            List<Difference> differences) {}

    /**
     * One page of all the logs, newest first.
     *
     * @param troubles why a service's changes are missing from it
     */
    record Merged(List<Entry> entries, String next, List<String> troubles) {}

    private record Found(Owner owner, JsonNode change) {
        Instant at() {
            return Instant.parse(change.path("at").asText());
        }
    }

    private ChangeLog() {}

    /** Read it before the setting at that route, and write on the condition that nothing has changed since. */
    public static long revisionBefore(Visit visit, Route setting) {
        return visit.api()
                .get(routeOf(visit, setting.owner()).with("limit", 1))
                .path("items")
                .path(0)
                .path("revision")
                .asLong();
    }

    /** The latest changes to some settings after a revision, newest first. */
    public static List<Entry> since(Visit visit, Owner owner, long revision, Predicate<String> settings) {
        return visit.api()
                .get(routeOf(visit, owner))
                .path("items")
                .valueStream()
                .filter(change -> change.path("revision").asLong() > revision
                        && settings.test(change.path("setting").asText()))
                .map(ChangeLog::entryOf)
                .toList();
    }

    /** Its cursor is the four services' own, joined by dots. */
    static Merged merged(Visit visit) {
        List<String> given = List.of(visit.query("after").split("\\.", -1));
        Map<Owner, String> cursors = new EnumMap<>(Owner.class);
        List<Found> found = new ArrayList<>();
        List<String> troubles = new ArrayList<>();
        for (Owner owner : Owner.values()) {
            cursors.put(owner, cursors.size() < given.size() ? given.get(cursors.size()) : "");
            try {
                visit.api()
                        .get(routeOf(visit, owner)
                                .with("limit", PAGE + 1)
                                .with("q", visit.query("q"))
                                .with("after", cursors.getOrDefault(owner, "")))
                        .path("items")
                        .forEach(change -> found.add(new Found(owner, change)));
            } catch (Refusal refusal) {
                if (refusal.problem().status() < 500) {
                    throw refusal;
                }
                troubles.add(refusal.problem().detail());
            }
        }
        List<Found> shown = found.stream()
                .sorted(Comparator.comparing(Found::at).reversed())
                .limit(PAGE)
                .toList();
        shown.forEach(
                each -> cursors.put(each.owner(), each.change().path("revision").asText()));
        return new Merged(
                shown.stream().map(each -> entryOf(each.change())).toList(),
                found.size() > PAGE ? String.join(".", cursors.values()) : "",
                troubles);
    }

    private static Route routeOf(Visit visit, Owner owner) {
        return visit.route("changes/" + owner.label());
    }

    private static Entry entryOf(JsonNode change) {
        String setting = change.path("setting").asText();
        JsonNode before = change.path("before");
        JsonNode after = change.path("after");
        boolean hidden = change.path("hidden").asBoolean();
        boolean hasDefault = setting.matches("(modules|strings|built-ins|game)/.*|transport|modes|filter-settings");
        String verb = hidden || hasDefault || before.isNull() == after.isNull()
                ? "changed"
                : before.isNull() ? "added" : "removed";
        boolean person = setting.matches("(admins|regulars|bots)/.*");
        return new Entry(
                setting.startsWith("tokens/") ? "an API token" : setting,
                verb,
                change.path("author").asText(),
                change.path("via").asText(),
                change.path("at").asText(),
                hidden,
                verb.equals("added") && after.size() > 3,
                hidden || person
                        ? List.of()
                        : Difference.between(before, after).stream()
                                .map(each -> hasDefault ? each.withDefaults() : each)
                                .toList());
    }
}
