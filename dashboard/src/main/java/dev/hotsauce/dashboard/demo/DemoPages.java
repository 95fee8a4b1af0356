package dev.hotsauce.dashboard.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.dashboard.api.Exchanges;
import dev.hotsauce.dashboard.api.Services;
import dev.hotsauce.dashboard.audience.RoundView;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;

@Singleton
final class DemoPages implements Pages {
    record Line(String user, String text, boolean bot) {}

    private final Services services;
    private final Exchanges exchanges;
    private final Environment environment;
    private final Clock clock;

    DemoPages(Services services, Exchanges exchanges, Environment environment, Clock clock) {
        this.services = services;
        this.exchanges = exchanges;
        this.environment = environment;
        this.clock = clock;
    }

    @Override
    public void addTo(Routes routes) {
        if (environment.text(TwitchSettings.SIMULATOR_URL).isEmpty()) {
            return;
        }
        Playground playground = new Playground(
                services.asItself().sparingly(), exchanges, environment.httpUrl(TwitchSettings.SIMULATOR_URL));
        routes.get("/demo", Guard.ANYONE, visit -> Reply.page("demo/demo", "Hot potato"));
        routes.post("/demo/start", Guard.ANYONE, visit -> {
            playground.startRound();
            return Reply.to("/demo");
        });
        routes.post("/demo/say", Guard.ANYONE, visit -> {
            playground.sayAsNewcomer(visit.field("text"));
            return new Reply.Raw(204, Map.of(), "");
        });
        routes.post("/demo/move", Guard.ANYONE, visit -> {
            JsonNode game = playground.move();
            return Reply.fragment("demo/table")
                    .with("round", RoundView.of(game, clock.instant()))
                    .with("mayStart", game.path("phase").asText("wait").equals("wait"))
                    .with("mine", game.path("holder").asText("").equals(Playground.NEWCOMER))
                    .with(
                            "lines",
                            playground.chat().stream().map(DemoPages::lineOf).toList());
        });
    }

    private static Line lineOf(JsonNode entry) {
        String user = entry.path("user").asText("");
        String text = entry.path("text").asText("");
        return switch (entry.path("type").asText()) {
            case "chat" -> new Line(user, text, false);
            case "whisper" -> new Line("hotsauce", "(whispers to " + user + ") " + text, true);
            case "timeout" ->
                new Line(
                        "hotsauce",
                        "(times " + user + " out for " + entry.path("seconds").asInt() + " s)",
                        true);
            default -> new Line("hotsauce", text, true);
        };
    }
}
