package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.auth.AccessGate;
import dev.hotsauce.common.auth.RouteLevels;
import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.access.Cookies;
import dev.hotsauce.dashboard.access.Standing;
import dev.hotsauce.dashboard.access.Standings;
import dev.hotsauce.dashboard.access.Ticket;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Services;
import io.quarkus.logging.Log;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Serves the pages behind their guards. */
@Singleton
public final class Site {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'";

    private static final int LARGE_FORMS_AT_ONCE = 4;
    private static final int FILES_AT_ONCE = 2;

    private final Services services;
    private final Cookies cookies;
    private final Standings standings;
    private final Renderer renderer;
    private final Clock clock;

    Site(Services services, Cookies cookies, Standings standings, Renderer renderer, Clock clock) {
        this.services = services;
        this.cookies = cookies;
        this.standings = standings;
        this.renderer = renderer;
        this.clock = clock;
    }

    static void protect(@Observes Filters filters) {
        filters.register(Site::addHeaders, AccessGate.PRIORITY + 1);
    }

    /** Streaming tools put the public pages in frames, and those have no button that anyone could be tricked into. */
    private static void addHeaders(RoutingContext exchange) {
        String path = exchange.normalizedPath();
        if (RouteLevels.isPage(path)) {
            exchange.response()
                    .putHeader(
                            "Content-Security-Policy",
                            path.startsWith("/c/") ? POLICY : POLICY + "; frame-ancestors 'none'")
                    .putHeader("X-Content-Type-Options", "nosniff")
                    .putHeader("Referrer-Policy", "no-referrer");
        }
        exchange.next();
    }

    void install(
            @Observes Router router,
            Instance<Pages> all,
            @ConfigProperty(name = "quarkus.http.limits.max-form-buffered-bytes") MemorySize limit) {
        BodyHandler forms =
                BodyHandler.create(false).setMergeFormAttributes(false).setBodyLimit(limit.asLongValue());
        FormIntake intake = new FormIntake(LARGE_FORMS_AT_ONCE, cookies, this::refuseUnread);
        FormIntake uploads = new FormIntake(FILES_AT_ONCE, cookies, this::refuseUnread);
        FileIntake files = new FileIntake(this::refuseUnread);
        Pages.Routes routes = new Pages.Routes() {
            @Override
            public void get(String path, Guard guard, Function<Visit, Reply> handler) {
                router.route(path)
                        .method(HttpMethod.GET)
                        .method(HttpMethod.HEAD)
                        .blockingHandler(exchange -> serve(exchange, guard, handler), false);
            }

            @Override
            public void post(String path, Guard guard, Function<Visit, Reply> handler) {
                router.post(path).handler(intake);
                router.post(path).handler(forms).blockingHandler(exchange -> serve(exchange, guard, handler), false);
            }

            @Override
            public void upload(String path, Guard guard, Function<Visit, Reply> handler) {
                router.post(path)
                        .handler(uploads)
                        .handler(files)
                        .blockingHandler(exchange -> serve(exchange, guard, handler), false);
            }
        };
        all.forEach(pages -> pages.addTo(routes));
        // After the static files, and before the REST layer, which has no routes here.
        router.route().order(RouteConstants.ROUTE_ORDER_DEFAULT + 1).handler(exchange -> {
            if (RouteLevels.isPage(exchange.normalizedPath())) {
                renderer.refuse(new Visit(exchange, services), Problem.of(404, "There is no such page."));
            } else {
                Problem.of(404, "The API is under /api/v1").send(exchange.response());
            }
        });
    }

    private void refuseUnread(RoutingContext exchange, Problem problem) {
        renderer.refuse(new Visit(exchange, services), problem);
        exchange.request().resume();
    }

    private void serve(RoutingContext exchange, Guard guard, Function<Visit, Reply> handler) {
        Visit visit = new Visit(exchange, services);
        try {
            renderer.send(visit, guard == Guard.PUBLIC ? handler.apply(visit) : guarded(visit, guard, handler));
        } catch (Refusal refusal) {
            renderer.refuse(visit, refusal.problem());
        } catch (InvalidField invalid) {
            renderer.refuse(visit, Problem.about(400, invalid.field(), invalid.reason()));
        } catch (RuntimeException failure) {
            Log.error("A page failed: " + exchange.currentRoute().getPath(), failure);
            renderer.refuse(visit, Problem.of(500, "The page failed. The dashboard's log says why."));
        }
    }

    private Reply guarded(Visit visit, Guard guard, Function<Visit, Reply> handler) {
        RoutingContext exchange = visit.exchange();
        boolean posted = exchange.request().method().equals(HttpMethod.POST);
        Ticket ticket = cookies.ticket(exchange).orElseGet(() -> {
            Ticket first = Ticket.anonymous(clock.instant());
            // Another site's post comes without the cookie, and a new one would sign its owner out.
            if (!posted) {
                cookies.give(exchange, first);
            }
            return first;
        });
        visit.identify(ticket, standings.of(ticket).orElse(null));
        if (guard != Guard.ANYONE && visit.standing().isEmpty()) {
            return Reply.to(
                    posted || visit.wantsAFragment()
                            ? "/"
                            : "/?next=" + Route.encode(exchange.request().uri()));
        }
        if (posted && !Seal.same(visit.field("csrf"), ticket.csrf())) {
            throw Problem.of(403, "This form is out of date, or came from another site. Reload the page and try again.")
                    .refusal();
        }
        if (!visit.level().includes(guard.least())) {
            String doubt = visit.standing().map(Standing::doubt).orElse("");
            String lack = "This page needs the level " + guard.least().label() + ", and yours here is "
                    + visit.level().label() + ".";
            throw (doubt.isEmpty() ? Problem.of(403, lack) : Problem.of(503, doubt)).refusal();
        }
        return handler.apply(visit);
    }
}
