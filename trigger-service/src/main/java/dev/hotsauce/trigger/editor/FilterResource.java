package dev.hotsauce.trigger.editor;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterKind;
import dev.hotsauce.trigger.filter.FilterSet;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.moderation.ModerationChange;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.storage.EngineLoader;
import dev.hotsauce.trigger.storage.ModerationTables;
import dev.hotsauce.trigger.storage.Stored;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/filters")
public class FilterResource {
    private static final String ONE = " FROM filters WHERE channel_id = $1 AND name = $2";
    private static final String OTHERS =
            "SELECT count(*) AS others, coalesce(sum(weight), 0) AS weight FROM filters WHERE channel_id = $1 AND name <> $2";
    private static final String SEARCHED = Search.within("""
            concat_ws(' ', label, body ->> 'kind', body ->> 'words', body ->> 'allow', body ->> 'block', body ->> 'emotes',
                jsonb_path_query_array(body, '$.phrases[*].text'))""", 4);
    private static final String HITS = """
            SELECT serial, body FROM filter_hits WHERE channel_id = $1 AND filter = $2 AND serial < $3
            ORDER BY serial DESC LIMIT $4""";

    private final Config config;
    private final Clock clock;

    FilterResource(Config config, Clock clock) {
        this.config = config;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Lists the filters by name")
    public Uni<Page<Named<Filter>>> list(
            @PathParam("channel") String login, @BeanParam Paging paging, @BeanParam Search search) {
        String sql = "SELECT name, label, body::text FROM filters WHERE channel_id = $1 AND name > $2 AND " + SEARCHED
                + " ORDER BY name LIMIT $3";
        return config.channelId(login)
                .chain(id -> config.query(sql, id, paging.afterName(), paging.rowsToFetch(), search.text()))
                .map(rows -> paging.page(rows, row -> row.getString("name"), FilterResource::named));
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Shows a filter")
    public Uni<Named<Filter>> show(@PathParam("channel") String login, @PathParam("name") String written) {
        return config.channelId(login).chain(id -> find(id, folded(written))).map(FilterResource::named);
    }

    @PUT
    @Path("{name}")
    @Operation(summary = "Creates or replaces a filter, in time for the next line of chat")
    public Uni<Named<Filter>> replace(
            @PathParam("channel") String login, @PathParam("name") String written, @Nullable Filter body) {
        String label = Fields.name("name", written);
        Filter given = body == null ? Specs.read("{}", Filter.class) : body;
        return config.channelId(login)
                .chain(id -> Flow.onAWorker(() -> ReadyFilter.of(label, given, clock.instant()))
                        .call(ready -> config.write(
                                id,
                                EngineLoader.itemOf(Stored.FILTER, ready.name()),
                                transaction -> transaction
                                        .query(OTHERS, id, ready.name())
                                        .invoke(rows -> requireRoom(rows.get(0), ready))
                                        .chain(() -> ModerationTables.store(transaction, id, ready))))
                        .map(ready -> new Named<>(label, ready.filter())));
    }

    @DELETE
    @Path("{name}")
    @Operation(summary = "Removes a filter, with its hits")
    public Uni<Void> remove(@PathParam("channel") String login, @PathParam("name") String written) {
        String name = folded(written);
        return config.channelId(login)
                .chain(id -> config.write(
                        id,
                        EngineLoader.itemOf(Stored.FILTER, name),
                        transaction -> transaction
                                .query("DELETE" + ONE + " RETURNING 1", id, name)
                                .invoke(rows -> Config.found(rows, "name", name, "a filter"))
                                .chain(() -> transaction.execute(
                                        "DELETE FROM filter_hits WHERE channel_id = $1 AND filter = $2", id, name))));
    }

    @GET
    @Path("{name}/hits")
    @Operation(summary = "Lists the lines that a filter punished, or in log-only mode would have, newest first")
    public Uni<Page<ModerationChange.Hit>> hits(
            @PathParam("channel") String login, @PathParam("name") String written, @BeanParam Paging paging) {
        String name = folded(written);
        return config.channelId(login)
                .call(id -> find(id, name))
                .chain(id -> config.query(HITS, id, name, paging.beforeSerial(), paging.rowsToFetch()))
                .map(rows -> paging.page(
                        rows,
                        row -> row.getLong("serial").toString(),
                        row -> Specs.read(row.getString("body"), ModerationChange.Hit.class)));
    }

    private Uni<Row> find(String channelId, String name) {
        return config.query("SELECT label, body::text" + ONE, channelId, name)
                .map(rows -> Config.found(rows, "name", name, "a filter"));
    }

    private static void requireRoom(Row others, ReadyFilter ready) {
        Config.requireRoom(others.getLong("others"), FilterSet.MOST, "filters");
        if (ready.weight() > 0 && others.getLong("weight") + ready.weight() > FilterSet.MOST_WEIGHT) {
            String reason = "would take the channel's filters past their budget of " + FilterSet.MOST_WEIGHT
                    + ": it weighs " + ready.weight() + ", and " + others.getLong("weight") + " is in use";
            throw Problem.about(409, ready.filter().kind() == FilterKind.PHRASES ? "phrases" : "filter", reason)
                    .refusal();
        }
    }

    private static String folded(String written) {
        return CommandLine.fold(Fields.name("name", written));
    }

    private static Named<Filter> named(Row row) {
        return new Named<>(row.getString("label"), Specs.read(row.getString("body"), Filter.class));
    }
}
