package dev.hotsauce.common.lookup;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.auth.Credentials;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.problem.Outages;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.wire.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.http.HttpClient;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** Asks ingest-service about a login. Stored data belongs to ids, and only Twitch knows whose a login is today. */
@Singleton
public final class TwitchLookup {

    private static final Duration PATIENCE = Duration.ofSeconds(15);

    record Found(List<Viewer> items) {}

    private final HttpClient http;
    private final String api;
    private final String authorization;

    TwitchLookup(Vertx vertx, Environment environment) {
        this.http = vertx.createHttpClient();
        this.api = environment.httpUrl(Credentials.INGEST_URL) + "/api/v1/";
        this.authorization = "Bearer " + Secrets.operatorToken(environment);
    }

    /** Refuses, naming the field {@code user}, a login that is misspelt or unknown. A bridge channel has users of its own. */
    public Uni<Viewer> user(String channelId, String written) {
        return BridgeIds.isBridged(channelId)
                ? Uni.createFrom().item(BridgeIds.user(channelId, written))
                : askAbout("users/", written, Viewer.class);
    }

    /** The login as that channel stores it, with no look-up. */
    public static String loginIn(String channelId, String written) {
        return BridgeIds.isBridged(channelId)
                ? BridgeIds.user(channelId, written).login()
                : Logins.parse("user", written);
    }

    /** Any Twitch channel's stream, whether or not the bot is there. */
    public Uni<StreamState> stream(String written) {
        return askAbout("streams/", written, StreamState.class);
    }

    /** Those of up to 100 ids that Twitch still knows. */
    public Uni<List<Viewer>> usersWithIds(List<String> ids) {
        String query = ids.stream()
                .map(id -> "id=" + URLEncoder.encode(id, StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return ask("users?" + query, "", Found.class).map(Found::items);
    }

    private <T> Uni<T> askAbout(String route, String written, Class<T> type) {
        String login = Logins.parse("user", written);
        return ask(route + login, login, type);
    }

    private <T> Uni<T> ask(String route, String login, Class<T> type) {
        RequestOptions request = new RequestOptions()
                .setMethod(HttpMethod.GET)
                .setAbsoluteURI(api + route)
                .putHeader("Authorization", authorization)
                .setTimeout(PATIENCE.toMillis());
        return Flow.onCallersContext(http.request(request)
                .chain(open -> open.send()
                        .chain(response -> response.body().map(body -> switch (response.statusCode()) {
                            case 200 -> Json.read(body.toString(), type);
                            case 404 ->
                                throw Problem.about(404, "user", InvalidField.quote(login) + " is not a Twitch user")
                                        .refusal();
                            default -> throw unavailable();
                        })))
                .onFailure(Outages::isOutage)
                .transform(outage -> unavailable()));
    }

    private static Refusal unavailable() {
        return Problem.about(503, "user", "cannot be looked up: ingest-service or Twitch is not answering")
                .refusal();
    }
}
