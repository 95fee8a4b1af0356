package dev.hotsauce.dashboard.switching;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.auth.Passes;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.gateway.Gateway;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

@Singleton
final class ImportPages implements Pages {
    private static final String PAGE = "/channels/:channel/import";
    private static final int MOST_SHOWN = 300;
    private static final Map<String, String> FILES =
            Map.of("setup.yaml", "export", "balances.csv", "ledger/balances.csv", "ledger.csv", "ledger/transfers.csv");

    /** One line of the report. The texts hold only the lines that differ. */
    record Change(String kind, String name, String change, String before, String after, List<String> notes) {}

    private final Gateway gateway;
    private final Passes passes;

    ImportPages(Gateway gateway, Passes passes) {
        this.gateway = gateway;
        this.passes = passes;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(
                PAGE,
                Guard.MODERATOR,
                visit -> Reply.page("switching/import", "Import and export")
                        .with("owns", visit.level().includes(Level.OWNER))
                        .with("administers", visit.level().includes(Level.ADMIN)));
        routes.upload(PAGE, Guard.MODERATOR, ImportPages::take);
        routes.get(
                PAGE + "/balances",
                Guard.MODERATOR,
                visit -> Reply.fragment("switching/balances")
                        .with(
                                "imports",
                                visit.api()
                                        .get(visit.route("ledger/imports").with("limit", 10))
                                        .path("items")));
        routes.post(PAGE + "/reverse", Guard.MODERATOR, visit -> {
            visit.api().post(visit.route("ledger/reversals"), Map.of("import", visit.field("id"), "partial", true));
            return Reply.to(visit.link("import"), Notice.REVERSED);
        });
        FILES.forEach((name, route) -> routes.get(PAGE + "/" + name, Guard.MODERATOR, visit -> {
            String authorization =
                    passes.authorizationFor(visit.standing().orElseThrow().callerIn(visit.channel()));
            return new Reply.Stream(exchange ->
                    gateway.download(exchange, visit.route(route).path(), authorization, visit.channel() + "-" + name));
        }));
    }

    /** The file and the token stay in the browser between the preview and the import, so nothing is kept here. */
    private static Reply take(Visit visit) {
        String token = visit.field("token").strip();
        if (token.isEmpty() == (visit.file().length() == 0)) {
            throw Problem.of(400, "Choose a file or paste a token, but not both.")
                    .refusal();
        }
        if (!token.isEmpty() && !Set.of("nightbot", "streamelements").contains(visit.field("from"))) {
            throw Problem.of(400, "Only Nightbot and StreamElements are read with a token.")
                    .refusal();
        }
        Route route = visit.route("imports")
                .with("from", visit.field("from"))
                .with("preview", !visit.field("step").equals("import"))
                .with("replace", visit.field("replace"));
        for (String builtIn : visit.fields("disable")) {
            route = route.with("disable", builtIn);
        }
        JsonNode report = visit.api().post(route, token.isEmpty() ? visit.file() : Map.of("token", token));
        return Reply.fragment("switching/report")
                .with("preview", report.path("preview"))
                .with("imported", report.path("imported"))
                .with("unchanged", report.path("unchanged"))
                .with(
                        "changes",
                        report.path("changes")
                                .valueStream()
                                .limit(MOST_SHOWN)
                                .map(ImportPages::changeOf)
                                .toList())
                .with("moreChanges", Math.max(0, report.path("changes").size() - MOST_SHOWN))
                .with(
                        "removed",
                        report.path("changes")
                                .valueStream()
                                .filter(change -> change.path("change").asText().equals("removed"))
                                .count())
                .with("skipped", report.path("skipped"))
                .with("administers", visit.level().includes(Level.ADMIN))
                .with(
                        "clashes",
                        report.path("clashes")
                                .valueStream()
                                .map(clash -> Map.of(
                                        "name", clash.path("name"),
                                        "builtIn", clash.path("builtIn"),
                                        "chosen",
                                                visit.fields("disable")
                                                        .contains(clash.path("builtIn")
                                                                .asText())))
                                .toList());
    }

    private static Change changeOf(JsonNode entry) {
        String before = entry.path("before").asText();
        String after = entry.path("after").asText();
        return new Change(
                entry.path("kind").asText(),
                entry.path("name").asText(),
                entry.path("change").asText(),
                without(before, after),
                without(after, before),
                Trees.texts(entry.path("notes")));
    }

    private static String without(String text, String other) {
        Set<String> shared = other.lines().collect(Collectors.toSet());
        return ChatText.shorten(
                text.lines().filter(line -> !shared.contains(line)).collect(Collectors.joining("\n")), 2_500);
    }
}
