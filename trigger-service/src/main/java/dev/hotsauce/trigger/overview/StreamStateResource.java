package dev.hotsauce.trigger.overview;

import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.storage.Stored;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/stream")
public class StreamStateResource {
    public record StreamView(boolean live, @Nullable Instant startedAt, String title, String game, int viewers) {}

    private final ChannelRequests channels;
    private final Pool pool;

    StreamStateResource(ChannelRequests channels, Pool pool) {
        this.channels = channels;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "Shows the stream as the bot last saw it, without asking Twitch")
    public Uni<StreamView> show(@PathParam("channel") String login) {
        return channels.find(login)
                .chain(channel -> Transaction.run(
                        pool,
                        transaction -> transaction.first(
                                "SELECT body FROM memory WHERE channel_id = $1 AND part = $2",
                                channel.id(),
                                Stored.STREAM)))
                .map(row -> row.map(stored -> Specs.read(stored.getString("body"), StreamState.class))
                        .orElse(StreamState.UNKNOWN))
                .map(stream -> new StreamView(
                        stream.live(), stream.startedAt(), stream.title(), stream.game(), stream.viewers()));
    }
}
