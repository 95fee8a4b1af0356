package dev.hotsauce.dashboard.reference;

import dev.hotsauce.common.auth.RouteLevels;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.api.Services;
import dev.hotsauce.dashboard.gateway.Owner;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;

@Singleton
final class ReferencePages implements Pages {
    private static final String JSON = "application/json";

    private final Services services;

    ReferencePages(Services services) {
        this.services = services;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get("/reference", Guard.SIGNED_IN, visit -> Reply.page("reference/reference", "REST API"));
        routes.get(
                "/reference/openapi.json",
                Guard.SIGNED_IN,
                visit -> new Reply.Raw(200, Map.of("Content-Type", JSON), document()));
    }

    void serveToTokens(@Observes Router router) {
        router.get(RouteLevels.DESCRIPTION)
                .blockingHandler(
                        exchange -> exchange.response()
                                .putHeader("Content-Type", JSON)
                                .end(document()),
                        false);
    }

    private String document() {
        MergedDescription merged = new MergedDescription();
        for (Owner owner : Owner.values()) {
            try {
                merged.add(owner.label(), services.asItself().descriptionOf(owner));
            } catch (Refusal outage) {
                merged.lacks(outage.problem().detail());
            }
        }
        return merged.whole().toString();
    }
}
