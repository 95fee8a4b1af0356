package dev.hotsauce.points.balance;

import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.points.books.Books;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/points/{user}")
public class BalanceResource {
    private static final String KEY_HEADER = "Idempotency-Key";
    private static final Pattern KEY = Pattern.compile("[ -~]{1,255}");

    /** A negative amount takes points away. */
    public record Adjustment(
            @NotNull(message = "is required") @Min(-Ledger.MOST_ISSUED) @Max(Ledger.MOST_ISSUED)
            Long amount,

            @Size(max = 500, message = "must be at most 500 characters") @Nullable
            String reason) {}

    public record Balance(String user, long balance) {}

    private final ChannelRequests channels;
    private final TwitchLookup viewers;
    private final Adjustments adjustments;
    private final CurrentCaller callers;
    private final Pool pool;

    BalanceResource(
            ChannelRequests channels, TwitchLookup viewers, Adjustments adjustments, CurrentCaller callers, Pool pool) {
        this.callers = callers;
        this.channels = channels;
        this.viewers = viewers;
        this.adjustments = adjustments;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "A viewer's balance, which is 0 for someone who never played")
    public Uni<Balance> show(@PathParam("channel") String channel, @PathParam("user") String user) {
        return balanceAfter(channel, user, (channelId, viewerId) -> {
            Account account = Account.viewer(viewerId);
            return Transaction.run(pool, transaction -> new Books(transaction, channelId).read(List.of(account)))
                    .map(balances -> balances.getOrDefault(account, 0L));
        });
    }

    @POST
    @Path("adjustments")
    @Operation(summary = "Gives or takes points, once for each Idempotency-Key")
    public Uni<Balance> adjust(
            @PathParam("channel") String channel,
            @PathParam("user") String user,
            @HeaderParam(KEY_HEADER) @Nullable String key,
            @Valid @Nullable Adjustment body) {
        if (body == null || body.amount() == 0) {
            throw new InvalidField("amount", "must be a whole number other than 0");
        }
        if (key != null && !KEY.matcher(key).matches()) {
            throw new InvalidField(KEY_HEADER, "must be 1 to 255 ASCII characters");
        }
        String reason = ChatText.oneLine(Objects.requireNonNullElse(body.reason(), ""));
        String id = Objects.requireNonNullElseGet(key, () -> UUID.randomUUID().toString());
        String author = callers.get().name();
        return balanceAfter(
                channel,
                user,
                (channelId, viewerId) -> adjustments.apply(channelId, id, viewerId, body.amount(), reason, author));
    }

    private Uni<Balance> balanceAfter(String channel, String user, BiFunction<String, String, Uni<Long>> work) {
        return channels.find(channel)
                .chain(found -> viewers.user(found.id(), user)
                        .chain(viewer -> work.apply(found.id(), viewer.id())
                                .map(balance -> new Balance(viewer.login(), balance))));
    }
}
