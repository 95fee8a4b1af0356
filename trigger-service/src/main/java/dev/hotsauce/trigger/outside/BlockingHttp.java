package dev.hotsauce.trigger.outside;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.input.TextFiles;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Calls for a worker thread, bounded in time and in the size of the answer. */
public final class BlockingHttp {
    /** The location is empty unless there is one. */
    public record Answer(int status, String location, String text) {
        public boolean succeeded() {
            return status / 100 == 2;
        }
    }

    /** Why there is no answer, in words that complete a sentence about the call. They never quote the address. */
    public static final class Failed extends RuntimeException {
        Failed(String reason) {
            super(reason, null, false, false);
        }
    }

    private final HttpClient http;
    private final Context loop;

    /** It keeps no connection, since calls are rare and may each go somewhere else. */
    public BlockingHttp(Vertx vertx) {
        this.loop = Flow.ownContext(vertx);
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false).setForceSni(true));
    }

    /** Throws {@link Failed}. */
    public Answer send(RequestOptions options, byte[] body, Duration patience, int largestBytes) {
        CompletableFuture<Answer> answer = new CompletableFuture<>();
        options.setConnectTimeout(Math.min(patience.toMillis(), 10_000));
        // On the event loop, since an answer that ends before a worker has asked for its body is lost.
        loop.runOnContext(ignored -> http.request(options)
                .onSuccess(request -> hangUpAfter(answer, request))
                .compose(request -> (body.length == 0 ? request.send() : request.send(Buffer.buffer(body)))
                        .compose(response -> read(response, largestBytes)))
                .onSuccess(answer::complete)
                .onFailure(answer::completeExceptionally));
        try {
            return answer.orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof Failed known ? known : new Failed("got no answer");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller waits for the answer itself.
    private static void hangUpAfter(CompletableFuture<?> answer, HttpClientRequest request) {
        request.exceptionHandler(answer::completeExceptionally);
        answer.whenComplete((done, failure) -> request.connection().close());
    }

    private static Future<Answer> read(HttpClientResponse response, int largestBytes) {
        Promise<Answer> whole = Promise.promise();
        Buffer body = Buffer.buffer();
        Runnable finish = () -> whole.tryComplete(new Answer(
                response.statusCode(),
                Objects.requireNonNullElse(response.getHeader("Location"), ""),
                TextFiles.decode(body.getBytes())));
        response.exceptionHandler(whole::tryFail)
                .endHandler(ended -> finish.run())
                .handler(piece -> {
                    if (body.length() + piece.length() <= largestBytes) {
                        body.appendBuffer(piece);
                    } else if (response.statusCode() / 100 == 2) {
                        whole.tryFail(new Failed("was answered with over " + largestBytes + " bytes"));
                    } else {
                        finish.run();
                    }
                });
        return whole.future();
    }
}
