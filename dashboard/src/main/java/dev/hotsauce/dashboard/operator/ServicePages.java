package dev.hotsauce.dashboard.operator;

import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.gateway.Owner;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Each service's health and dead letters. They load apart, so one that is down hides no other. */
@Singleton
final class ServicePages implements Pages {
    private static final int PAGE = 20;
    private static final String LETTERS = "/operator/dead-letters";
    private static final List<String> NAMES =
            Arrays.stream(Owner.values()).map(Owner::label).toList();

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/operator/services",
                Guard.OPERATOR,
                visit -> Reply.page("operator/services", "Services").with("names", NAMES));
        routes.get(
                "/operator/services/health",
                Guard.OPERATOR,
                visit -> Reply.fragment("operator/health")
                        .with("service", visit.api().get(service(visit.query("service")))));
        routes.get(
                LETTERS,
                Guard.OPERATOR,
                visit -> Reply.page("operator/dead-letters", "Dead letters").with("names", NAMES));
        routes.get(
                LETTERS + "/list",
                Guard.OPERATOR,
                visit -> Reply.fragment("operator/letters")
                        .with("name", visit.query("service"))
                        .with(
                                "letters",
                                visit.listed(service(visit.query("service")).then("dead-letters"), PAGE)));
        routes.post(LETTERS + "/retry", Guard.OPERATOR, visit -> {
            visit.api().post(letter(visit).then("retry"), Map.of());
            return Reply.to(LETTERS, Notice.RETRIED);
        });
        routes.post(LETTERS + "/discard", Guard.OPERATOR, visit -> {
            visit.api().delete(letter(visit));
            return Reply.to(LETTERS, Notice.REMOVED);
        });
    }

    private static Route service(String name) {
        return Route.of("services").named("service", name);
    }

    private static Route letter(Visit visit) {
        return service(visit.field("service")).then("dead-letters").named("id", visit.field("id"));
    }
}
