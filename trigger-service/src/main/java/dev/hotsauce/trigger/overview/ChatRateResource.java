package dev.hotsauce.trigger.overview;

import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.request.Minutes;
import dev.hotsauce.common.request.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/channels/{channel}/chat-rate")
public class ChatRateResource {
    public record ChatMinute(Instant minute, long lines) {}

    private final ChannelRequests channels;
    private final Pool pool;
    private final Clock clock;

    ChatRateResource(ChannelRequests channels, Pool pool, Clock clock) {
        this.channels = channels;
        this.pool = pool;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Counts the lines of chat in each recent minute, oldest first, up to about 30 s ago")
    public Uni<Page<ChatMinute>> list(@PathParam("channel") String login, @BeanParam Minutes wanted) {
        List<Instant> minutes = wanted.upTo(clock.instant());
        return channels.find(login)
                .chain(channel -> Transaction.run(
                        pool,
                        transaction -> transaction.query(
                                "SELECT minute, lines FROM chat_minutes WHERE channel_id = $1", channel.id())))
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                row -> row.getOffsetDateTime("minute").toInstant(), row -> row.getLong("lines"))))
                .map(lines -> new Page<>(
                        minutes.stream()
                                .map(minute -> new ChatMinute(minute, lines.getOrDefault(minute, 0L)))
                                .toList(),
                        null));
    }
}
