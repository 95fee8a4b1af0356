package dev.hotsauce.common.auth;

import dev.hotsauce.common.problem.Problem;
import io.quarkus.logging.Log;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets a request in only if its credential has the channel and the level that {@link RouteLevels} asks for. */
@Singleton
public final class AccessGate {
    /** Filters with a higher number run earlier. */
    public static final int PRIORITY = 500;

    private static final String CALLER = Caller.class.getName();

    private static final String FIELD = "Authorization";
    private static final String SCHEME = "Bearer ";

    private final Credentials credentials;

    private final boolean servesPages;

    AccessGate(
            Credentials credentials,
            @ConfigProperty(name = "hotsauce.serves-pages", defaultValue = "false") boolean servesPages) {
        this.credentials = credentials;
        this.servesPages = servesPages;
    }

    /** Empty on a route that is open to anyone. */
    public static Optional<Caller> callerOf(RoutingContext exchange) {
        return Optional.ofNullable(exchange.get(CALLER));
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext exchange) {
        String authorization = exchange.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (RouteLevels.isOpen(exchange.normalizedPath())
                || (servesPages && RouteLevels.isPage(exchange.normalizedPath()))) {
            exchange.next();
        } else if (authorization == null) {
            challenge(exchange, "is missing: send 'Bearer' and a token");
        } else if (exchange.normalizedPath().equals("/q/metrics")
                && credentials.isForMetrics(secretIn(authorization))) {
            exchange.next();
        } else {
            Context own = exchange.vertx().getOrCreateContext();
            credentials
                    .holderOf(secretIn(authorization))
                    .emitOn(task -> own.runOnContext(ignored -> task.run()))
                    .subscribe()
                    .with(
                            holder -> holder.ifPresentOrElse(
                                    caller -> admit(exchange, caller),
                                    () -> challenge(exchange, "does not hold a valid token")),
                            failure -> cannotTell(exchange, failure));
        }
    }

    private static String secretIn(String authorization) {
        return authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? authorization.substring(SCHEME.length()).strip()
                : "";
    }

    private static void admit(RoutingContext exchange, Caller caller) {
        RouteLevels.objection(caller, exchange.request().method().name(), exchange.normalizedPath())
                .ifPresentOrElse(
                        objection -> refuse(exchange, 403, objection),
                        () -> exchange.put(CALLER, caller).next());
    }

    private static void challenge(RoutingContext exchange, String reason) {
        exchange.response().putHeader("WWW-Authenticate", "Bearer");
        refuse(exchange, 401, reason);
    }

    private static void cannotTell(RoutingContext exchange, Throwable failure) {
        Log.warnf("A token could not be checked: %s", failure.toString());
        refuse(exchange, 503, "cannot be checked: ingest-service or its database is not answering");
    }

    private static void refuse(RoutingContext exchange, int status, String reason) {
        Problem.about(status, FIELD, reason).send(exchange.response());
        // An unread body would hold up the connection's next request.
        exchange.request().resume();
    }
}
