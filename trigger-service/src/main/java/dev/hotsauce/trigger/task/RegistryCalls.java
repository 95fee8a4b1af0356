package dev.hotsauce.trigger.task;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Credentials;
import dev.hotsauce.common.auth.Passes;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.rule.Task;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.http.HttpClient;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes a channel's settings where they are kept, in ingest-service. */
@Singleton
final class RegistryCalls {
    private static final long PATIENCE_MILLIS = 10_000;

    private final HttpClient http;
    private final String channels;
    private final Passes passes;

    RegistryCalls(Vertx vertx, Environment environment, Passes passes) {
        this.http = vertx.createHttpClient();
        this.channels = environment.httpUrl(Credentials.INGEST_URL) + "/api/v1/channels/";
        this.passes = passes;
    }

    /** Fails if it is not known whether the change was made. */
    Uni<Task.ChangeChannel.Answer> change(Task.ChangeChannel change) {
        String route = Stream.of((change.login() + "/" + change.route()).split("/", 3))
                .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8))
                .collect(Collectors.joining("/"));
        RequestOptions request = new RequestOptions()
                .setMethod(change.body() == null ? HttpMethod.DELETE : HttpMethod.PUT)
                .setAbsoluteURI(channels + route)
                // The command has checked its sender's level, which the channel may have changed.
                .putHeader(
                        "Authorization",
                        passes.authorizationFor(
                                new Caller(change.author(), Level.OWNER, change.login(), null, Via.CHAT)))
                .putHeader("Content-Type", "application/json")
                .setTimeout(PATIENCE_MILLIS);
        return http.request(request)
                .chain(open -> open.send(Objects.requireNonNullElse(change.body(), ""))
                        .chain(response -> response.body().map(body -> switch (response.statusCode() / 100) {
                            case 2 -> new Task.ChangeChannel.Answer("");
                            case 4 ->
                                new Task.ChangeChannel.Answer(Json.read(body.toString(), Problem.class)
                                        .detail());
                            default ->
                                throw new IllegalStateException("The registry answered " + response.statusCode());
                        })));
    }
}
