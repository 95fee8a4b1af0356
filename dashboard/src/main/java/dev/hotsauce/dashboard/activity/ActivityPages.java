package dev.hotsauce.dashboard.activity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

@Singleton
final class ActivityPages implements Pages {
    private static final int PAGE = 40;

    /**
     * One action in the feed.
     *
     * @param why the module and the rule, or who undid something
     * @param line the chat that set it off
     */
    record Entry(
            String id,
            String at,
            Deed deed,
            String why,
            String line,
            String outcome,
            String detail,
            boolean undoable,
            boolean undone) {}

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/channels/:channel/activity",
                Guard.MODERATOR,
                visit -> feed(visit, Reply.page("activity/activity", "Activity")));
        routes.get(
                "/channels/:channel/activity/feed",
                Guard.MODERATOR,
                visit -> feed(visit, Reply.fragment("activity/feed")));
        routes.post("/channels/:channel/activity/undo", Guard.MODERATOR, visit -> {
            visit.api()
                    .post(visit.route("activity").named("id", visit.field("id")).then("undo"), Map.of());
            return Reply.fragment("activity/undoing");
        });
        routes.get("/channels/:channel/changes", Guard.MODERATOR, visit -> {
            ChangeLog.Merged log = ChangeLog.merged(visit);
            return Reply.page("activity/changes", "Changes")
                    .with("changes", log.entries())
                    .with("next", log.next())
                    .with("troubles", log.troubles());
        });
    }

    private static Reply feed(Visit visit, Reply.View view) {
        String only = visit.query("only");
        Route route = switch (only) {
            case "moderation" ->
                visit.route("activity")
                        .with("type", "timeout")
                        .with("type", "ban")
                        .with("type", "unban")
                        .with("type", "delete");
            case "failed" ->
                visit.route("activity")
                        .with("outcome", "refused")
                        .with("outcome", "dropped")
                        .with("outcome", "unknown");
            default -> visit.route("activity");
        };
        JsonNode page = visit.listed(route, PAGE);
        Set<String> undone = page.path("items")
                .valueStream()
                .filter(action -> Set.of("done", "waiting", "sending")
                        .contains(action.path("outcome").asText()))
                .map(action -> action.path("data").path("undoes").asText(""))
                .collect(Collectors.toSet());
        return view.with("only", only)
                .with("live", visit.query("after").isEmpty())
                .with("next", page.path("next").asText(""))
                .with(
                        "entries",
                        page.path("items")
                                .valueStream()
                                .filter(action -> !isRoutine(action))
                                .map(action -> entryOf(action, undone))
                                .toList());
    }

    private static boolean isRoutine(JsonNode action) {
        return action.path("type").asText().equals("confirm-reading")
                && (!Set.of("refused", "dropped")
                                .contains(action.path("outcome").asText())
                        || action.path("detail").asText().equals(Outcome.IN_SHADOW));
    }

    private static Entry entryOf(JsonNode action, Set<String> undone) {
        String id = action.path("id").asText();
        String outcome = action.path("outcome").asText();
        JsonNode cause = action.path("cause");
        String module = cause.path("module").asText();
        boolean punishes = Set.of("timeout", "ban").contains(action.path("type").asText())
                && !outcome.equals("dropped")
                && !outcome.equals("refused");
        return new Entry(
                id,
                action.path("receivedAt").asText(),
                Deed.of(action),
                module.equals("undo")
                        ? "undone by " + cause.path("rule").asText()
                        : module + " › " + cause.path("rule").asText(),
                cause.path("line").asText(""),
                action.path("detail").asText().equals(Outcome.IN_SHADOW) ? "shadow" : outcome,
                (action.path("detail").asText("") + " "
                                + action.path("diversion").asText(""))
                        .strip(),
                punishes && !undone.contains(id),
                undone.contains(id));
    }
}
