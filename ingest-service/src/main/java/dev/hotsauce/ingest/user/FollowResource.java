package dev.hotsauce.ingest.user;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.Scope;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.account.Login;
import dev.hotsauce.ingest.budget.Trickle;
import dev.hotsauce.ingest.twitch.CallFailed;
import dev.hotsauce.ingest.twitch.Helix;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/follows/{channelId}/{login}")
public class FollowResource {
    private static final String BOT = """
            SELECT bot_account_id FROM channels JOIN live_readings ON channel_id = id WHERE id = $1 AND role = 'MODERATOR'""";

    record Follow(@Nullable Instant followedAt) {}

    private final KnownUsers users;
    private final BotAccounts bots;
    private final Helix helix;
    private final Pool pool;
    private final Clock clock;
    private final Trickle pace;

    FollowResource(KnownUsers users, BotAccounts bots, Helix helix, Pool pool, Clock clock) {
        this.users = users;
        this.bots = bots;
        this.helix = helix;
        this.pool = pool;
        this.clock = clock;
        // These calls draw on the same points as a bot's moderation, so chat's curiosity gets few of them.
        this.pace = new Trickle(10, 1, clock.instant());
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Look up since when a user follows a channel in which the bot is a moderator",
            description = "Gives followedAt in epoch milliseconds, unless they do not follow.")
    public Uni<String> get(@PathParam("channelId") String channelId, @PathParam("login") String login) {
        return Transaction.single(pool, transaction -> transaction.first(BOT, ChatText.oneLine(channelId)))
                .map(row -> row.flatMap(found -> bots.login(found.getString(0)))
                        .filter(bot -> bot.has(Scope.FOLLOWERS))
                        .orElseThrow(() -> Problem.about(409, "channelId", "has no bot that may see its followers")
                                .refusal()))
                .chain(bot -> users.require("user", Logins.parse("user", login))
                        .chain(user -> Flow.onAWorker(() -> ask(bot, channelId, user))))
                .map(Json::write);
    }

    private Follow ask(Login bot, String channelId, Viewer user) {
        if (!takePlace()) {
            throw Problem.of(503, "Too many follows were asked about. Try again shortly.")
                    .refusal();
        }
        try {
            return new Follow(
                    helix.followedAt(bot.accessToken(), channelId, user.id()).orElse(null));
        } catch (CallFailed failed) {
            throw Problem.of(
                            503,
                            "The follow could not be looked up: "
                                    + failed.answer().reason())
                    .refusal();
        }
    }

    private synchronized boolean takePlace() {
        return pace.take(clock.instant());
    }
}
