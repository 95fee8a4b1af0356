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
import io.vertx.core.http.HttpClientRequest;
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
import java.util.function.Function;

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
        router.post("/api/v1/*")
                .order(RouteConstants.ROUTE_ORDER_BEFORE_DEFAULT - 1)
                .handler(exchange -> {
                    if (BodyRules.isImport(exchange.normalizedPath())) {
                        forwardAsItComes(exchange);
                    } else {
                        exchange.next();
                    }
                });
        // After the few routes under /api/v1 that the front door answers itself.
        router.route("/api/v1/*")
                .order(RouteConstants.ROUTE_ORDER_BEFORE_DEFAULT)
                .handler(BodyHandler.create(false).setBodyLimit(BodyRules.LARGEST_BYTES))
                .handler(this::forward)
                .failureHandler(failed -> Problem.about(
                                failed.statusCode() == 413 ? 413 : 400, "body", "is too large or was cut short")
                        .send(failed.response()));
    }

    /** Answers a page's request with a file from the API, without holding it. */
    public void download(RoutingContext exchange, String path, String authorization, String fileName) {
        Owner owner = Owner.of(path);
        RequestOptions outgoing = optionsFor(owner, path, ANSWER_PATIENCE).putHeader("Authorization", authorization);
        relay(
                exchange,
                owner,
                outgoing,
                request -> request.send().onSuccess(answer -> {
                    if (answer.statusCode() == 200) {
                        exchange.response()
                                .putHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
                    }
                }));
    }

    private void forward(RoutingContext exchange) {
        Buffer body = Objects.requireNonNullElseGet(exchange.body().buffer(), Buffer::buffer);
        relay(
                exchange,
                Owner.of(exchange.normalizedPath()),
                copyOf(exchange, ANSWER_PATIENCE),
                request -> request.send(body));
    }

    /** A file is too large to hold here. Its service bounds it. */
    private void forwardAsItComes(RoutingContext exchange) {
        HttpServerRequest incoming = exchange.request().pause();
        RequestOptions outgoing = copyOf(exchange, BodyRules.LONGEST_IMPORT);
        copy(List.of("Content-Length"), incoming.headers(), outgoing.getHeaders());
        if ("100-continue".equalsIgnoreCase(incoming.getHeader("Expect"))) {
            exchange.response().writeContinue();
        }
        exchange.addEndHandler(ended -> incoming.resume());
        relay(exchange, Owner.of(exchange.normalizedPath()), outgoing, request -> {
            // A file that was cut short must not be taken for a whole one.
            incoming.pipe()
                    .endOnFailure(false)
                    .to(request.setChunked(!outgoing.getHeaders().contains("Content-Length")))
                    .onFailure(cut -> request.reset());
            return request.response();
        });
    }

    private RequestOptions copyOf(RoutingContext exchange, Duration patience) {
        HttpServerRequest incoming = exchange.request();
        String query = incoming.query() == null ? "" : "?" + incoming.query();
        return optionsFor(Owner.of(exchange.normalizedPath()), exchange.normalizedPath() + query, patience)
                .setMethod(incoming.method())
                .setHeaders(copy(REQUEST_HEADERS, incoming.headers(), MultiMap.caseInsensitiveMultiMap()));
    }

    private RequestOptions optionsFor(Owner owner, String target, Duration patience) {
        return new RequestOptions()
                .setAbsoluteURI(urls.get(owner) + target)
                .setConnectTimeout(CONNECT_PATIENCE.toMillis())
                .setIdleTimeout(patience.toMillis());
    }

    private void relay(
            RoutingContext exchange,
            Owner owner,
            RequestOptions outgoing,
            Function<HttpClientRequest, Future<HttpClientResponse>> send) {
        http.request(outgoing)
                .compose(request -> send.apply(request).compose(answer -> passBack(answer, exchange.response())))
                .onFailure(failure -> {
                    Log.warnf("%s-service did not answer: %s", owner.label(), failure.toString());
                    if (exchange.response().headWritten()) {
                        exchange.response().reset();
                    } else {
                        owner.silence().send(exchange.response());
                    }
                });
    }

    private static Future<Void> passBack(HttpClientResponse answer, HttpServerResponse response) {
        if (answer.headers().contains("Transfer-Encoding", "chunked", true)) {
            copy(RESPONSE_HEADERS, answer.headers(), response.headers());
            return answer.pipe()
                    .endOnFailure(false)
                    .to(response.setStatusCode(answer.statusCode()).setChunked(true))
                    .onFailure(gone -> answer.request().reset());
        }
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
