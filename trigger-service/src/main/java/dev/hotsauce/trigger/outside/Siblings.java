package dev.hotsauce.trigger.outside;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Passes;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.BodyRules;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.UnreadableRecord;
import dev.hotsauce.trigger.rule.Specs;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;

/** The other services' routes, for work that spans them. Each judges the caller's level by itself. */
@Singleton
public final class Siblings {
    private static final Duration PATIENCE = Duration.ofSeconds(50);
    private static final int LARGEST_ANSWER_BYTES = 8 * 1024 * 1024;

    public enum Service {
        INGEST,
        GAME,
        POINTS
    }

    /** The routes below one channel, in one caller's name. Each call blocks, and throws the service's problem as a {@link Refusal}. */
    public final class Visit {
        private final String channel;
        private final Caller caller;

        private Visit(String channel, Caller caller) {
            this.channel = channel;
            this.caller = caller;
        }

        public <T> T get(Service service, String route, Class<T> type) {
            return Specs.read(call(service, "GET", route, new byte[0], PATIENCE), type);
        }

        public void send(Service service, String method, String route, Object body) {
            call(service, method, route, Specs.write(body).getBytes(StandardCharsets.UTF_8), PATIENCE);
        }

        public ImportReport importBalances(byte[] file, boolean preview, boolean replace) {
            String route = "ledger/imports?preview=" + preview + "&replace=" + replace;
            return Specs.read(call(Service.POINTS, "POST", route, file, BodyRules.LONGEST_IMPORT), ImportReport.class);
        }

        private String call(Service service, String method, String route, byte[] body, Duration patience) {
            RequestOptions request = new RequestOptions()
                    .setMethod(HttpMethod.valueOf(method))
                    .setAbsoluteURI(environment.httpUrl("HOTSAUCE_" + service + "_URL") + "/api/v1/channels/" + channel
                            + (route.isEmpty() ? "" : "/" + route))
                    .putHeader("Authorization", passes.authorizationFor(caller))
                    .putHeader("Content-Type", "application/json");
            try {
                BlockingHttp.Answer answer = http.send(request, body, patience, LARGEST_ANSWER_BYTES);
                if (answer.succeeded()) {
                    return answer.text();
                }
                throw Json.read(answer.text(), Problem.class).refusal();
            } catch (BlockingHttp.Failed | UnreadableRecord silence) {
                throw Problem.of(
                                503,
                                service.name().toLowerCase(Locale.ROOT)
                                        + "-service is not answering. Try again shortly.")
                        .refusal();
            }
        }
    }

    private final BlockingHttp http;
    private final Environment environment;
    private final Passes passes;

    Siblings(Vertx vertx, Environment environment, Passes passes) {
        this.http = new BlockingHttp(vertx);
        this.environment = environment;
        this.passes = passes;
    }

    public Visit visit(String channelLogin, Caller caller) {
        return new Visit(channelLogin, caller);
    }
}
