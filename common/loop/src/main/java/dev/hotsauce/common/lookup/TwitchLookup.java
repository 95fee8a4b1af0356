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
import dev.hotsauce.common.wire.MayBeAbsent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.http.HttpClient;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks ingest-service about a login. Stored data belongs to ids, and only Twitch knows whose a login is today. */
@Singleton
public final class TwitchLookup {

    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** The most that one look-up of several users takes. */
    public static final int MOST_AT_ONCE = 100;

    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int MOST_TRIES = 160;

    record Found(List<Viewer> items) {}

    record Follow(@MayBeAbsent @Nullable Instant followedAt) {}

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

    /** The same for a channel of either kind. */
    public Uni<List<Viewer>> usersIn(String channelId, List<String> ids) {
        return BridgeIds.isBridged(channelId)
                ? Uni.createFrom()
                        .item(ids.stream()
                                .map(id -> BridgeIds.user(channelId, id.substring(channelId.length() + 1)))
                                .toList())
                : usersWithIds(ids);
    }

    /** Those of up to 100 logins that Twitch knows. It yields to other look-ups, and waits out a short outage. */
    public Uni<List<Viewer>> usersWithLogins(String channelId, List<String> logins) {
        if (BridgeIds.isBridged(channelId)) {
            return Uni.createFrom()
                    .item(logins.stream()
                            .map(login -> BridgeIds.user(channelId, login))
                            .toList());
        }
        return Uni.createFrom()
                .deferred(() -> ask("users?login=" + String.join("&login=", logins), "", Found.class))
                .onFailure(Refusal.class)
                .call(() -> Flow.done().onItem().delayIt().by(PAUSE))
                .onFailure(Refusal.class)
                .retry()
                .atMost(MOST_TRIES)
                .map(Found::items);
    }

    /** Empty if the user does not follow the channel. */
    public Uni<Optional<Instant>> followedAt(String channelId, String login) {
        return askAbout("follows/" + URLEncoder.encode(channelId, StandardCharsets.UTF_8) + "/", login, Follow.class)
                .map(follow -> Optional.ofNullable(follow.followedAt()));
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
