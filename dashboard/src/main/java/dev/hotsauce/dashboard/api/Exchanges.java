package dev.hotsauce.dashboard.api;

import io.quarkus.logging.Log;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.impl.VertxInternal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** HTTP calls that block the worker thread of a page. */
@Singleton
public final class Exchanges {
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(3);
    private static final int CONNECTIONS_PER_SERVICE = 64;

    public record Answer(int status, String body) {
        public boolean succeeded() {
            return status / 100 == 2;
        }
    }

    private final HttpClient http;
    private final Context loop;

    Exchanges(Vertx vertx) {
        this.loop = ((VertxInternal) vertx).createEventLoopContext();
        this.http = vertx.createHttpClient(
                new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVICE));
    }

    /** The body goes as JSON, unless it is a buffer. Empty if there was no answer in time. */
    public Optional<Answer> send(
            String method, String url, Map<String, String> headers, @Nullable Object body, Duration patience) {
        RequestOptions options = new RequestOptions()
                .setMethod(HttpMethod.valueOf(method))
                .setAbsoluteURI(url)
                .setConnectTimeout(CONNECT_PATIENCE.toMillis())
                .setIdleTimeout(patience.toMillis())
                .putHeader("Content-Type", "application/json");
        headers.forEach(options::putHeader);
        Buffer content = body instanceof Buffer file
                ? file
                : Buffer.buffer(body == null ? "" : Trees.of(body).toString());
        CompletableFuture<Answer> answer = new CompletableFuture<>();
        // On the event loop, since an answer that ends before a worker has asked for its body is lost.
        loop.runOnContext(ignored -> http.request(options)
                .compose(request -> request.send(content)
                        .compose(response ->
                                response.body().map(text -> new Answer(response.statusCode(), text.toString()))))
                .onSuccess(answer::complete)
                .onFailure(answer::completeExceptionally));
        try {
            return Optional.of(answer.orTimeout(patience.plus(CONNECT_PATIENCE).toMillis(), TimeUnit.MILLISECONDS)
                    .join());
        } catch (CompletionException silence) {
            Log.debugf("No answer from %s: %s", options.getHost(), silence.getCause());
            return Optional.empty();
        }
    }
}
