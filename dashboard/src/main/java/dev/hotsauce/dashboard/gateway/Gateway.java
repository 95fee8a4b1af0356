package dev.hotsauce.dashboard.gateway;

import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.BodyRules;
import dev.hotsauce.common.settings.Environment;
import io.quarkus.logging.Log;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Passes {@code /api/v1} on with the caller's token, which the service checks again. */
@Singleton
public final class Gateway {
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);
    private static final Duration ANSWER_PATIENCE = Duration.ofSeconds(60);
    private static final int CONNECTIONS_PER_SERVICE = 128;

    // Only these cross, so that a caller's cookies and the headers of one hop stay where they are.
    private static final List<String> REQUEST_HEADERS = List.of(
            "Authorization", "Content-Type", "Accept", "Idempotency-Key", "If-Unchanged-Since", "If-None-Match");
    private static final List<String> RESPONSE_HEADERS = List.of(
            "Content-Type",
            "Allow",
            "Retry-After",
            "WWW-Authenticate",
            "Cache-Control",
            "Referrer-Policy",
            "Content-Security-Policy");

    private final HttpClient http;
    private final Map<Owner, URI> urls = new EnumMap<>(Owner.class);

    Gateway(Vertx vertx, Environment environment) {
        this.http = vertx.createHttpClient(
                new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVICE));
        Arrays.stream(Owner.values()).forEach(owner -> urls.put(owner, owner.urlIn(environment)));
    }

    void install(@Observes Router router) {
        // After the few routes under /api/v1 that the front door answers itself.
        router.route("/api/v1/*")
                .order(RouteConstants.ROUTE_ORDER_BEFORE_DEFAULT)
                .handler(BodyHandler.create(false).setBodyLimit(BodyRules.LARGEST_BYTES))
                .handler(this::forward)
                .failureHandler(failed -> Problem.about(
                                failed.statusCode() == 413 ? 413 : 400, "body", "is too large or was cut short")
                        .send(failed.response()));
    }

    private void forward(RoutingContext exchange) {
        HttpServerRequest incoming = exchange.request();
        Owner owner = Owner.of(exchange.normalizedPath());
        String query = incoming.query() == null ? "" : "?" + incoming.query();
        RequestOptions outgoing = new RequestOptions()
                .setMethod(incoming.method())
                .setAbsoluteURI(urls.get(owner) + exchange.normalizedPath() + query)
                .setHeaders(copy(REQUEST_HEADERS, incoming.headers(), MultiMap.caseInsensitiveMultiMap()))
                .setConnectTimeout(CONNECT_PATIENCE.toMillis())
                .setIdleTimeout(ANSWER_PATIENCE.toMillis());
        Buffer body = Objects.requireNonNullElseGet(exchange.body().buffer(), Buffer::buffer);
        http.request(outgoing)
                .compose(request -> request.send(body).compose(answer -> passBack(answer, exchange.response())))
                .onFailure(failure -> {
                    Log.warnf("%s-service did not answer: %s", owner.label(), failure.toString());
                    if (!exchange.response().headWritten()) {
                        owner.silence().send(exchange.response());
                    }
                });
    }

    private static Future<Void> passBack(HttpClientResponse answer, HttpServerResponse response) {
        return answer.body().compose(body -> {
            copy(RESPONSE_HEADERS, answer.headers(), response.headers());
            return response.setStatusCode(answer.statusCode()).end(body);
        });
    }

    private static MultiMap copy(List<String> names, MultiMap from, MultiMap to) {
        names.stream().filter(from::contains).forEach(name -> to.set(name, from.getAll(name)));
        return to;
    }
}
