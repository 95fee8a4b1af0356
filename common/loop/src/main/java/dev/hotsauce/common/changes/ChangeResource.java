package dev.hotsauce.common.changes;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.common.service.OwnService;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/changes/{service}")
public class ChangeResource {
    private static final Duration KEPT = Duration.ofDays(90);
    private static final String NEWEST = """
            SELECT revision, setting, author, via, at,
                CASE WHEN least_level = ANY($4) THEN before::text END AS before,
                CASE WHEN least_level = ANY($4) THEN after::text END AS after,
                least_level <> ALL($4) AS hidden
            FROM changes WHERE channel_id = $1 AND revision < $2 AND %s
            ORDER BY revision DESC LIMIT $3""".formatted(Search.within("setting || ' ' || author", 5));

    /**
     * One change.
     *
     * @param setting its route below the channel
     * @param before null if there was none, or it had its default; {@code after} likewise
     * @param hidden both values are left out, since they are above the caller's level
     */
    public record SettingChange(
            long revision,
            String setting,
            @JsonRawValue @Nullable Object before,
            @JsonRawValue @Nullable Object after,
            boolean hidden,
            String author,
            String via,
            Instant at) {}

    private final OwnService own;
    private final ChannelRequests channels;
    private final CurrentCaller callers;
    private final Pool pool;

    ChangeResource(OwnService own, ChannelRequests channels, CurrentCaller callers, Pool pool) {
        this.own = own;
        this.channels = channels;
        this.callers = callers;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "Lists who changed which of the settings that one service keeps, newest first")
    public Uni<Page<SettingChange>> list(
            @PathParam("channel") String login,
            @PathParam("service") String service,
            @BeanParam Paging paging,
            @BeanParam Search search) {
        own.require(service);
        String[] levels = Arrays.stream(Level.values())
                .filter(callers.get().level()::includes)
                .map(Level::name)
                .toArray(String[]::new);
        return channels.known(login)
                .chain(channel -> Transaction.run(
                        pool,
                        transaction -> transaction.query(
                                NEWEST,
                                channel.id(),
                                paging.beforeSerial(),
                                paging.rowsToFetch(),
                                levels,
                                search.text())))
                .map(rows -> paging.page(rows, row -> row.getLong("revision").toString(), ChangeResource::changeIn));
    }

    static void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        sweeps.keep("changes", "at", KEPT);
    }

    private static SettingChange changeIn(Row row) {
        return new SettingChange(
                row.getLong("revision"),
                row.getString("setting"),
                row.getString("before"),
                row.getString("after"),
                row.getBoolean("hidden"),
                row.getString("author"),
                row.getString("via"),
                row.getOffsetDateTime("at").toInstant());
    }
}
