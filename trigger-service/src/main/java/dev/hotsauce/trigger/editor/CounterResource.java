package dev.hotsauce.trigger.editor;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.state.Counters;
import dev.hotsauce.trigger.storage.EngineLoader;
import dev.hotsauce.trigger.storage.Stored;
import dev.hotsauce.trigger.storage.Tables;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/counters")
public class CounterResource {
    @JsonIgnoreProperties("name")
    public record Count(long value) {}

    private final Config config;

    CounterResource(Config config) {
        this.config = config;
    }

    @GET
    @Operation(summary = "Lists the counters by name")
    public Uni<Page<Named<Count>>> list(
            @PathParam("channel") String login, @BeanParam Paging paging, @BeanParam Search search) {
        String sql = "SELECT name, value FROM counter_values WHERE channel_id = $1 AND name > $2 AND "
                + Search.within("name", 4) + " ORDER BY name LIMIT $3";
        return config.channel(login)
                .chain(channel -> config.query(
                        sql, channel.settings().id(), paging.afterName(), paging.rowsToFetch(), search.text()))
                .map(rows -> paging.page(rows, row -> row.getString("name"), CounterResource::named));
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Shows a counter")
    public Uni<Named<Count>> show(@PathParam("channel") String login, @PathParam("name") String written) {
        return withName(
                login,
                written,
                (channel, name) -> config.query(
                                "SELECT name, value FROM counter_values WHERE channel_id = $1 AND name = $2",
                                channel.settings().id(),
                                name)
                        .map(rows -> named(Config.found(rows, "name", name, "a counter"))));
    }

    @PUT
    @Path("{name}")
    @Operation(summary = "Creates or sets a counter")
    public Uni<Named<Count>> replace(
            @PathParam("channel") String login, @PathParam("name") String written, @Nullable Count body) {
        Count count = Objects.requireNonNullElse(body, new Count(0));
        InvalidField.requireBetween("value", count.value(), -Counters.LARGEST, Counters.LARGEST);
        return withName(
                login,
                written,
                (channel, name) -> write(
                                channel,
                                name,
                                transaction -> requireRoomIfNew(transaction, channel, name)
                                        .chain(() -> transaction.execute(
                                                Tables.SET_COUNTER,
                                                channel.settings().id(),
                                                name,
                                                count.value())))
                        .replaceWith(new Named<>(name, count)));
    }

    @DELETE
    @Path("{name}")
    @Operation(summary = "Removes a counter")
    public Uni<Void> remove(@PathParam("channel") String login, @PathParam("name") String written) {
        return withName(
                login,
                written,
                (channel, name) -> write(
                        channel,
                        name,
                        transaction -> transaction
                                .query(Tables.REMOVE_COUNTER, channel.settings().id(), name)
                                .invoke(rows -> Config.found(rows, "name", name, "a counter"))));
    }

    private Uni<Void> requireRoomIfNew(Transaction transaction, Channel channel, String name) {
        String sql =
                "SELECT count(*) AS total, count(*) FILTER (WHERE name = $2) AS own FROM counter_values WHERE channel_id = $1";
        return transaction.query(sql, channel.settings().id(), name).chain(rows -> {
            if (rows.get(0).getLong("own") > 0) {
                return Flow.done();
            }
            Config.requireRoom(rows.get(0).getLong("total"), Counters.MOST, "counters");
            return config.requireFree(
                    transaction, channel, new RuleKey(Kind.COUNTER, name), List.of(name), any -> "name");
        });
    }

    private Uni<Void> write(Channel channel, String name, Function<Transaction, Uni<?>> write) {
        return config.write(channel.settings().id(), EngineLoader.itemOf(Stored.COUNTER, name), write);
    }

    private <T> Uni<T> withName(String login, String written, BiFunction<Channel, String, Uni<T>> route) {
        return config.channel(login)
                .chain(channel -> route.apply(
                        channel,
                        Fields.counterName("name", written, channel.settings().prefix())));
    }

    private static Named<Count> named(Row row) {
        return new Named<>(row.getString("name"), new Count(row.getLong("value")));
    }
}
