package dev.hotsauce.dashboard.signin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.signin.SignIn;
import dev.hotsauce.common.signin.SignInPage;
import dev.hotsauce.dashboard.access.Attempts;
import dev.hotsauce.dashboard.access.Cookies;
import dev.hotsauce.dashboard.access.Errand;
import dev.hotsauce.dashboard.access.Standings;
import dev.hotsauce.dashboard.access.Ticket;
import dev.hotsauce.dashboard.api.Exchanges;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Services;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends a browser to Twitch and meets it again, at the one redirect URL that the application has registered. */
@Singleton
public final class TwitchTrips implements Pages {
    /** Tells the state of a sign-in here from that of a grant, which ingest-service checks. */
    private static final String SIGNING_IN = "web-";

    private static final String RETURN = "/sign-in/return";

    private final Services services;
    private final Cookies cookies;
    private final Standings standings;
    private final Attempts attempts;
    private final Addresses addresses;
    private final URI publicUrl;
    private final Clock clock;

    TwitchTrips(
            Services services,
            Cookies cookies,
            Standings standings,
            Attempts attempts,
            Environment environment,
            Clock clock) {
        this.services = services;
        this.cookies = cookies;
        this.standings = standings;
        this.attempts = attempts;
        this.addresses = Addresses.from(environment);
        this.publicUrl = SignInSettings.from(environment).publicUrl();
        this.clock = clock;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get("/sign-in/twitch", Guard.ANYONE, this::leave);
        routes.get(RETURN, Guard.ANYONE, this::comeBack);
    }

    /** Gives the address of an invitation from the API. If this browser follows it, it comes back to that page. */
    public String expectBack(Visit visit, JsonNode invitation, String returnTo) {
        String url = invitation.path("url").asText();
        String state = new QueryStringDecoder(url)
                .parameters()
                .getOrDefault("state", List.of(""))
                .get(0);
        cookies.give(
                visit.exchange(), new Errand(state, returnTo, clock.instant().plus(SignIn.TIME_ALLOWED)));
        return url;
    }

    void watchCallback(@Observes Router router) {
        router.get(SignInSettings.CALLBACK_PATH).handler(exchange -> {
            String state = exchange.queryParam("state").stream().findFirst().orElse("");
            if (state.startsWith(SIGNING_IN) || errandWith(exchange, state).isPresent()) {
                exchange.response()
                        .setStatusCode(303)
                        .putHeader("Location", RETURN + "?" + exchange.request().query())
                        .putHeader("Cache-Control", "no-store")
                        .end();
            } else {
                exchange.next();
            }
        });
    }

    private Reply leave(Visit visit) {
        String next = SignInPages.ownPath(visit.query("next"));
        // The cookie must be set on the host that Twitch comes back to, and 127.0.0.1 is not localhost.
        if (visit.query("moved").isEmpty()
                && !publicUrl
                        .getRawAuthority()
                        .equalsIgnoreCase(
                                String.valueOf(visit.exchange().request().authority()))) {
            return Reply.to(publicUrl + "/sign-in/twitch?moved=1&next=" + Route.encode(next));
        }
        return Reply.to(expectBack(
                visit,
                services.asItself()
                        .sparingly()
                        .post(Route.of("sessions/authorization"), Map.of("state", SIGNING_IN + SignIn.newState())),
                next));
    }

    private Reply comeBack(Visit visit) {
        Errand errand = errandWith(visit.exchange(), visit.query("state"))
                .orElseThrow(() -> Problem.of(
                                403,
                                "This sign-in was not begun in this browser, or took over 30 minutes. Begin again.")
                        .refusal());
        cookies.endErrand(visit.exchange());
        return attempts.limited(
                "twitch",
                addresses.of(visit),
                () -> errand.state().startsWith(SIGNING_IN) ? signIn(visit, errand) : grant(visit, errand));
    }

    private Reply signIn(Visit visit, Errand errand) {
        if (visit.query("code").isEmpty()) {
            throw Problem.of(403, SignIn.explainError(visit.query("error"), publicUrl + SignInSettings.CALLBACK_PATH))
                    .refusal();
        }
        JsonNode session =
                services.asItself().sparingly().post(Route.of("sessions"), Map.of("code", visit.query("code")));
        cookies.give(
                visit.exchange(),
                Ticket.ofSession(session.path("id").asText(), standings.learn(session), clock.instant()));
        return Reply.to(errand.returnTo());
    }

    private Reply grant(Visit visit, Errand errand) {
        Route callback = new Route(SignInSettings.CALLBACK_PATH, "")
                .with("state", errand.state())
                .with("code", visit.query("code"))
                .with("error", visit.query("error"));
        Exchanges.Answer page = services.asItself().send("GET", callback, null);
        return page.succeeded()
                ? Reply.to(errand.returnTo(), Notice.AUTHORISED)
                : new Reply.Raw(page.status(), SignInPage.HEADERS, page.body());
    }

    private Optional<Errand> errandWith(RoutingContext exchange, String state) {
        return cookies.errand(exchange).filter(errand -> Seal.same(errand.state(), state));
    }
}
