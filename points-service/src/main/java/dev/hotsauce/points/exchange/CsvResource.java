package dev.hotsauce.points.exchange;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.points.balance.ViewerNames;
import dev.hotsauce.points.ledger.Account;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/channels/{channel}/ledger")
@Produces("text/csv; charset=utf-8")
public class CsvResource {
    /** As many as one look-up names. */
    private static final int PAGE = TwitchLookup.MOST_AT_ONCE;

    private static final String BALANCES = """
            SELECT account, balance FROM accounts
            WHERE channel_id = $1 AND account > $2 AND account LIKE 'viewer:%' AND balance > 0 ORDER BY account LIMIT $3""";
    private static final String TRANSFERS =
            "SELECT * FROM transfers WHERE channel_id = $1 AND serial > $2 ORDER BY serial LIMIT $3";

    /** The query takes the last {@code key} of the page before. */
    private record Table(
            String header,
            String sql,
            String key,
            Object beforeAll,
            List<String> accountColumns,
            BiFunction<Row, UnaryOperator<String>, String> row) {}

    private final ChannelRequests channels;
    private final ViewerNames names;
    private final Pool pool;

    CsvResource(ChannelRequests channels, ViewerNames names, Pool pool) {
        this.channels = channels;
        this.names = names;
        this.pool = pool;
    }

    @GET
    @Path("balances.csv")
    @Operation(summary = "Every balance above zero, as CSV that can be imported again")
    public Multi<String> balances(@PathParam("channel") String login) {
        return channels.find(login)
                .onItem()
                .transformToMulti(channel -> stream(
                        channel,
                        new Table(
                                Csv.row("login", "points", "twitch_id"),
                                BALANCES,
                                "account",
                                "",
                                List.of("account"),
                                (row, loginOf) -> Csv.row(
                                        loginOf.apply(row.getString("account")),
                                        row.getLong("balance"),
                                        channel.bridged() ? "" : new Account(row.getString("account")).viewerId()))));
    }

    @GET
    @Path("transfers.csv")
    @Operation(summary = "Every transfer, oldest first, as CSV")
    public Multi<String> transfers(@PathParam("channel") String login) {
        return channels.find(login)
                .onItem()
                .transformToMulti(channel -> stream(
                        channel,
                        new Table(
                                Csv.row(
                                        "at",
                                        "id",
                                        "from",
                                        "from_login",
                                        "to",
                                        "to_login",
                                        "amount",
                                        "reason",
                                        "author"),
                                TRANSFERS,
                                "serial",
                                0L,
                                List.of("from_account", "to_account"),
                                (row, loginOf) -> Csv.row(
                                        row.getOffsetDateTime("at").toInstant().toString(),
                                        row.getString("id"),
                                        row.getString("from_account"),
                                        loginOf.apply(row.getString("from_account")),
                                        row.getString("to_account"),
                                        loginOf.apply(row.getString("to_account")),
                                        row.getLong("amount"),
                                        row.getString("reason"),
                                        Objects.requireNonNullElse(row.getString("author"), "")))));
    }

    /** A page at a time, as the caller takes them. */
    private Multi<String> stream(ChannelSettings channel, Table table) {
        Multi<String> pages = Multi.createBy()
                .repeating()
                .uni(
                        () -> new AtomicReference<>(table.beforeAll()),
                        after -> Transaction.single(
                                        pool,
                                        transaction -> transaction.query(table.sql(), channel.id(), after.get(), PAGE))
                                .invoke(rows -> rows.forEach(row -> after.set(row.getValue(table.key())))))
                .until(List::isEmpty)
                .onItem()
                .transformToUniAndConcatenate(rows -> textOf(channel, table, rows));
        return Multi.createBy()
                .concatenating()
                .streams(Multi.createFrom().item(Csv.BYTE_ORDER_MARK + table.header()), pages);
    }

    private Uni<String> textOf(ChannelSettings channel, Table table, List<Row> rows) {
        List<String> ids = rows.stream()
                .flatMap(row -> table.accountColumns().stream().map(column -> new Account(row.getString(column))))
                .filter(Account::isViewer)
                .map(Account::viewerId)
                .distinct()
                .toList();
        return names.of(channel, ids)
                .map(known -> rows.stream()
                        .map(row -> table.row()
                                .apply(
                                        row,
                                        account -> Optional.of(new Account(account))
                                                .filter(Account::isViewer)
                                                .map(viewer -> known.get(viewer.viewerId()))
                                                .map(Viewer::login)
                                                .orElse("")))
                        .collect(Collectors.joining()));
    }
}
