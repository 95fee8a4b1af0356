package dev.hotsauce.points.correction;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.request.Erasure;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/ledger")
public class CorrectionResource {
    /**
     * Exactly one of the three ids.
     *
     * @param partial whoever has spent some of it gives back what they have left; otherwise that refuses the reversal
     */
    public record Reversal(
            @Nullable String transfer,
            @Nullable String round,
            @JsonProperty("import") @Nullable String balances,

            @Size(max = 500, message = "must be at most 500 characters") @Nullable
            String reason,

            boolean partial) {}

    private final ChannelRequests channels;
    private final CurrentCaller callers;
    private final Pool pool;
    private final Clock clock;

    CorrectionResource(ChannelRequests channels, CurrentCaller callers, Pool pool, Clock clock) {
        this.channels = channels;
        this.callers = callers;
        this.pool = pool;
        this.clock = clock;
    }

    @POST
    @Path("reversals")
    @Operation(summary = "Reverses a transfer, a round or an import, once, with an opposite entry for each viewer")
    public Uni<Reversals.Reversed> reverse(@PathParam("channel") String login, @Valid @Nullable Reversal body) {
        if (body == null
                || Stream.of(body.transfer(), body.round(), body.balances())
                                .filter(Objects::nonNull)
                                .count()
                        != 1) {
            throw new InvalidField("body", "must have one of transfer, round and import");
        }
        String author = callers.get().name();
        String reason = ChatText.oneLine(Objects.requireNonNullElse(body.reason(), "reversal"));
        return channels.find(login)
                .chain(channel -> Transaction.runLong(pool, transaction -> {
                    Reversals reversals = new Reversals(transaction, channel.id(), reason, author, clock.instant());
                    if (body.transfer() != null) {
                        return reversals.ofTransfer(body.transfer(), body.partial());
                    }
                    return body.round() != null
                            ? reversals.ofRound(body.round(), body.partial())
                            : reversals.ofImport(Objects.requireNonNull(body.balances()), body.partial());
                }));
    }

    @POST
    @Path("erasures")
    @Operation(
            summary =
                    "Takes a viewer's points and name out of the ledger. It is for the owner, and a part of erasing them.")
    public Uni<Void> erase(@PathParam("channel") String login, @Nullable Erasure body) {
        callers.get().require(Level.OWNER, "id");
        Erasure viewer = Erasure.required(body);
        return channels.find(login)
                .chain(channel -> Transaction.runLong(
                        pool, transaction -> Anonymity.erase(transaction, channel.id(), viewer.id(), clock.instant())));
    }
}
