package dev.hotsauce.dashboard.signin;

import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.dashboard.access.Attempts;
import dev.hotsauce.dashboard.access.Cookies;
import dev.hotsauce.dashboard.access.Standings;
import dev.hotsauce.dashboard.access.Ticket;
import dev.hotsauce.dashboard.api.Exchanges;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Services;
import dev.hotsauce.dashboard.gateway.Owner;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import io.quarkus.logging.Log;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;

@Singleton
final class SignInPages implements Pages {
    private final Services services;
    private final Cookies cookies;
    private final Standings standings;
    private final Attempts attempts;
    private final Addresses addresses;
    private final String operatorToken;
    private final Clock clock;

    SignInPages(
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
        this.operatorToken = Secrets.operatorToken(environment);
        this.clock = clock;
    }

    /** Only a path of this site, so that no link can use the sign-in to send someone elsewhere. */
    static String ownPath(String next) {
        return next.matches("/(?![/\\\\])[!-~]{0,1000}") ? next : "/";
    }

    @Override
    public void addTo(Routes routes) {
        routes.post("/sign-in/token", Guard.ANYONE, this::byToken);
        routes.get(SignInSettings.LINK_PATH, Guard.ANYONE, this::byLink);
        routes.post("/sign-out", Guard.ANYONE, this::signOut);
    }

    private Reply byToken(Visit visit) {
        return attempts.limited("token", addresses.of(visit), () -> {
            if (!Seal.same(visit.field("token").strip(), operatorToken)) {
                throw Problem.of(403, "That is not the operator's token.").refusal();
            }
            return admitOperator(visit, ownPath(visit.field("next")));
        });
    }

    private Reply byLink(Visit visit) {
        if (visit.exchange().request().method().equals(HttpMethod.HEAD)) {
            // A program that checks links must not use this one up.
            return Reply.to("/");
        }
        return attempts.limited("link", addresses.of(visit), () -> {
            Exchanges.Answer answer = services.asItself()
                    .sparingly()
                    .send("POST", Route.of("sign-in-links/redemptions"), Map.of("code", visit.query("code")));
            if (!answer.succeeded() && visit.ticket().filter(Ticket::operator).isPresent()) {
                return Reply.to("/");
            }
            if (!answer.succeeded()) {
                throw (answer.status() >= 500
                                ? Owner.INGEST.silence()
                                : Problem.of(
                                        403,
                                        "This link was used, or is over 30 minutes old. ./hotsauce dashboard prints a new one."))
                        .refusal();
            }
            return admitOperator(visit, "/");
        });
    }

    private Reply admitOperator(Visit visit, String next) {
        cookies.give(visit.exchange(), Ticket.ofOperator(clock.instant()));
        return Reply.to(next);
    }

    private Reply signOut(Visit visit) {
        cookies.give(visit.exchange(), Ticket.anonymous(clock.instant()));
        visit.ticket().map(Ticket::sessionId).ifPresent(id -> {
            standings.forget(id);
            try {
                services.asItself().delete(Route.of("sessions").named("id", id));
            } catch (Refusal outage) {
                Log.warnf("A session is left to expire: %s", outage.getMessage());
            }
        });
        return Reply.to("/", Notice.SIGNED_OUT);
    }
}
