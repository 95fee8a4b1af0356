package dev.hotsauce.common.request;

import dev.hotsauce.common.auth.AccessGate;
import dev.hotsauce.common.auth.RouteLevels;
import dev.hotsauce.common.problem.Problem;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.util.regex.Pattern;

/** Refuses an oversized body before reading it, and reads a body as JSON when {@code curl -d} calls it a form. */
@Singleton
public final class BodyRules {
    /** Of the API. A page's form takes more room for the same, and has the server's limit. */
    public static final int LARGEST_BYTES = 256 * 1024;

    public static final int LARGEST_IMPORT_BYTES = 16 * 1024 * 1024;

    /** Twitch's limit on look-ups makes a large import of balances take minutes. */
    public static final Duration LONGEST_IMPORT = Duration.ofMinutes(30);

    private static final Pattern IMPORT = Pattern.compile("/api/v1/channels/[^/]+/(ledger/)?imports/?");

    private BodyRules() {}

    public static boolean isImport(String path) {
        return IMPORT.matcher(path).matches();
    }

    public static int largestFor(String path) {
        return isImport(path) ? LARGEST_IMPORT_BYTES : LARGEST_BYTES;
    }

    static void install(@Observes Filters filters) {
        filters.register(BodyRules::apply, AccessGate.PRIORITY - 1);
        filters.register(BodyRules::boundReading, -(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1));
    }

    /** For a body that states no length. It must come after Quarkus has set the whole server's limit. */
    private static void boundReading(RoutingContext exchange) {
        exchange.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, (long) largestFor(exchange.normalizedPath()));
        exchange.next();
    }

    private static void apply(RoutingContext exchange) {
        if (RouteLevels.isPage(exchange.normalizedPath())) {
            exchange.next();
            return;
        }
        MultiMap headers = exchange.request().headers();
        String length = headers.get(HttpHeaders.CONTENT_LENGTH);
        int largest = largestFor(exchange.normalizedPath());
        if (length != null && new BigInteger(length).compareTo(BigInteger.valueOf(largest)) > 0) {
            Problem.about(413, "body", "must be at most " + largest + " bytes").send(exchange.response());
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
