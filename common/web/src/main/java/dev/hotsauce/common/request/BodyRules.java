package dev.hotsauce.common.request;

import dev.hotsauce.common.auth.AccessGate;
import dev.hotsauce.common.auth.RouteLevels;
import dev.hotsauce.common.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigInteger;

/** Refuses an oversized body before reading it, and reads a body as JSON when {@code curl -d} calls it a form. */
@Singleton
public final class BodyRules {
    /** Of the API. A page's form takes more room for the same, and has the server's limit. */
    public static final int LARGEST_BYTES = 256 * 1024;

    private BodyRules() {}

    static void install(@Observes Filters filters) {
        filters.register(BodyRules::apply, AccessGate.PRIORITY - 1);
    }

    private static void apply(RoutingContext exchange) {
        if (RouteLevels.isPage(exchange.normalizedPath())) {
            exchange.next();
            return;
        }
        MultiMap headers = exchange.request().headers();
        String length = headers.get(HttpHeaders.CONTENT_LENGTH);
        if (length != null && new BigInteger(length).compareTo(BigInteger.valueOf(LARGEST_BYTES)) > 0) {
            Problem.about(413, "body", "must be at most " + LARGEST_BYTES + " bytes")
                    .send(exchange.response());
            return;
        }
        String type = headers.get(HttpHeaders.CONTENT_TYPE);
        boolean unlabelled = type == null || type.startsWith("application/x-www-form-urlencoded");
        if (unlabelled && exchange.normalizedPath().startsWith("/api/")) {
            headers.set(HttpHeaders.CONTENT_TYPE, "application/json");
        }
        exchange.next();
    }
}
