package dev.hotsauce.dashboard.operator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import dev.hotsauce.dashboard.signin.TwitchTrips;
import jakarta.inject.Singleton;
import java.util.Map;

/** The installation's channels and bot accounts. */
@Singleton
final class RegistryPages implements Pages {
    private static final int PAGE = 50;
    private static final String ACCOUNTS = "/operator/accounts";

    private final TwitchTrips trips;

    RegistryPages(TwitchTrips trips) {
        this.trips = trips;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/operator/channels",
                Guard.OPERATOR,
                visit -> Reply.page("operator/channels", "Channels")
                        .with("channels", visit.listed(Route.of("channels"), PAGE)));
        routes.post(
                "/operator/channels",
                Guard.OPERATOR,
                visit -> Reply.to("/channels/"
                        + visit.api()
                                .onlyIfNew()
                                .put(Route.inChannel(visit.field("login").strip()), Map.of())
                                .path("login")
                                .asText()));
        routes.get(
                ACCOUNTS,
                Guard.OPERATOR,
                visit -> Reply.page("operator/accounts", "Bot accounts")
                        .with("accounts", visit.listed(Route.of("accounts"), PAGE)));
        routes.post(ACCOUNTS + "/invite", Guard.OPERATOR, visit -> {
            Route route = visit.field("ownChannel").isEmpty()
                    ? account(visit)
                    : Route.inChannel(visit.field("ownChannel")).then("account");
            JsonNode invitation = visit.api().post(route.then("authorization"), Map.of());
            return Reply.fragment("page/invitation")
                    .with("url", trips.expectBack(visit, invitation, ACCOUNTS))
                    .with("login", invitation.path("login"));
        });
        routes.post(ACCOUNTS + "/verified", Guard.OPERATOR, visit -> {
            visit.api()
                    .put(
                            account(visit),
                            Map.of("verified", visit.field("verified").equals("true")));
            return Reply.to(ACCOUNTS, Notice.SAVED);
        });
        routes.post(ACCOUNTS + "/remove", Guard.OPERATOR, visit -> {
            visit.api().delete(account(visit));
            return Reply.to(ACCOUNTS, Notice.REMOVED);
        });
    }

    private static Route account(Visit visit) {
        return Route.of("accounts").named("login", visit.field("login").strip());
    }
}
