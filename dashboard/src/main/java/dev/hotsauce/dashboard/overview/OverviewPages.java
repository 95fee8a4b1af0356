package dev.hotsauce.dashboard.overview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Sentences;
import dev.hotsauce.dashboard.page.Visit;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Each panel loads by itself, so a service that is down costs only its own. */
@Singleton
final class OverviewPages implements Pages {
    /** Its tone is the name of a colour in the style sheet. */
    record Series(String label, String tone, List<Long> counts) {
        long total() {
            return counts.stream().mapToLong(Long::longValue).sum();
        }
    }

    private final URI publicUrl;

    OverviewPages(Environment environment) {
        this.publicUrl = SignInSettings.from(environment).publicUrl();
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/channels/:channel",
                Guard.MODERATOR,
                visit -> Reply.page("overview/overview", "Overview")
                        .with("overlay", publicUrl + "/c/" + visit.channel() + "/overlay"));
        panel(routes, "connection", OverviewPages::connection);
        panel(
                routes,
                "stream",
                visit -> Reply.fragment("overview/stream")
                        .with("stream", visit.api().get(visit.route("stream"))));
        panel(
                routes,
                "budget",
                visit -> Reply.fragment("overview/budget")
                        .with("budget", visit.api().get(visit.route("budget"))));
        panel(
                routes,
                "game",
                visit ->
                        Reply.fragment("overview/game").with("game", visit.api().get(visit.route("game"))));
        panel(routes, "chat", visit -> {
            JsonNode minutes = visit.api().get(visit.route("chat-rate")).path("items");
            Series lines = series(minutes, "lines", "Lines", "chat");
            return chart(minutes, Sentences.count(lines.total(), "line") + " in the last hour", lines);
        });
        panel(routes, "actions", visit -> {
            JsonNode minutes = visit.api().get(visit.route("activity/rate")).path("items");
            Series done = series(minutes, "done", "Done", "good");
            Series notDone = series(minutes, "notDone", "Dropped or refused", "bad");
            return chart(
                    minutes,
                    done.total() + " done and " + notDone.total() + " dropped or refused in the last hour",
                    done,
                    notDone);
        });
    }

    private static void panel(Routes routes, String name, Function<Visit, Reply> handler) {
        routes.get("/channels/:channel/panels/" + name, Guard.MODERATOR, handler);
    }

    private static Reply connection(Visit visit) {
        JsonNode channel = visit.api().get(visit.route(""));
        boolean bridged = channel.path("bridge").asBoolean();
        List<JsonNode> problems = channel.path("problems").valueStream().toList();
        return Reply.fragment("overview/connection")
                .with("channel", channel)
                .with("bot", channel.path(bridged ? "botName" : "botAccount"))
                .with(
                        "transport",
                        bridged
                                ? "the bridge"
                                : visit.api()
                                        .get(visit.route("transport"))
                                        .path("reading")
                                        .path("transport")
                                        .asText("")
                                        .replace("eventsub", "EventSub")
                                        .replace("irc", "IRC"))
                .with(
                        "granted",
                        !bridged
                                && channel.path("enabled").asBoolean()
                                && problems.stream().noneMatch(OverviewPages::isAboutTheGrant))
                .with(
                        "problems",
                        problems.stream()
                                .map(problem -> ((ObjectNode) problem).put("grant", isAboutTheGrant(problem)))
                                .toList())
                .with("owns", visit.level().includes(Level.OWNER));
    }

    private static boolean isAboutTheGrant(JsonNode problem) {
        return problem.path("code").asText().startsWith("broadcaster-");
    }

    private static Series series(JsonNode minutes, String field, String label, String tone) {
        return new Series(
                label,
                tone,
                minutes.valueStream().map(minute -> minute.path(field).asLong()).toList());
    }

    private static Reply chart(JsonNode minutes, String summary, Series... series) {
        List<Long> times = minutes.valueStream()
                .map(minute -> Instant.parse(minute.path("minute").asText()).getEpochSecond())
                .toList();
        return Reply.fragment("overview/chart")
                .with("summary", summary)
                .with(
                        "chart",
                        Trees.of(Map.of("times", times, "series", List.of(series)))
                                .toString());
    }
}
