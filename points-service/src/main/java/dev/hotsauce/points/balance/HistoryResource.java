package dev.hotsauce.points.balance;

import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.points.ledger.Account;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Under {@code ledger}, since the reasons are for moderators' eyes and {@code points} is for anyone's. */
@Path("/api/v1/channels/{channel}/ledger/viewers/{user}")
public class HistoryResource {
    private static final String NEWEST = """
            SELECT *, EXISTS (
                SELECT FROM transfers WHERE channel_id = $1 AND id = 'reversal:' || CASE WHEN own.id LIKE 'round:%'
                    THEN 'round:' || split_part(own.id, ':', 2) || substr($2, 7) ELSE own.id END) AS reversed
            FROM ((SELECT serial, id, amount, reason, author, at FROM transfers
                   WHERE channel_id = $1 AND to_account = $2 AND serial < $3 ORDER BY serial DESC LIMIT $4)
                  UNION ALL
                  (SELECT serial, id, -amount, reason, author, at FROM transfers
                   WHERE channel_id = $1 AND from_account = $2 AND serial < $3 ORDER BY serial DESC LIMIT $4)
                  ORDER BY serial DESC LIMIT $4) AS own
            ORDER BY serial DESC""";

    /** The amount is negative if the viewer paid it. Only what a moderator ordered has an author, and only a stake or a prize a round. */
    public record Movement(
            String id,
            long amount,
            String reason,
            @Nullable String author,
            Instant at,
            @Nullable String round,
            boolean reversed) {}

    private final ChannelRequests channels;
    private final TwitchLookup viewers;
    private final Pool pool;

    HistoryResource(ChannelRequests channels, TwitchLookup viewers, Pool pool) {
        this.channels = channels;
        this.viewers = viewers;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "Lists a viewer's transfers, newest first")
    public Uni<Page<Movement>> list(
            @PathParam("channel") String login, @PathParam("user") String user, @BeanParam Paging paging) {
        return channels.find(login)
                .chain(channel -> viewers.user(channel.id(), user)
                        .chain(viewer -> Transaction.run(
                                pool,
                                transaction -> transaction.query(
                                        NEWEST,
                                        channel.id(),
                                        Account.viewer(viewer.id()).id(),
                                        paging.beforeSerial(),
                                        paging.rowsToFetch()))))
                .map(rows -> paging.page(
                        rows,
                        row -> row.getLong("serial").toString(),
                        row -> new Movement(
                                row.getString("id"),
                                row.getLong("amount"),
                                row.getString("reason"),
                                row.getString("author"),
                                row.getOffsetDateTime("at").toInstant(),
                                row.getString("id").startsWith("round:")
                                        ? row.getString("id").split(":", 3)[1]
                                        : null,
                                row.getBoolean("reversed"))));
    }
}
