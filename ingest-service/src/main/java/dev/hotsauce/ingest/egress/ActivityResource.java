package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Cause;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.Minutes;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.common.wire.RecordTypes;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.ingest.channel.ChannelRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/activity")
public class ActivityResource {
    private static final String TYPE = "substring(record FROM '\"type\":\"([^\"]*)\"')";
    private static final String NEWEST = """
            SELECT seq, record, state, detail, diversion, sent_text, received_at, updated_at FROM actions
            WHERE channel_id = $1 AND seq < $2 AND (cardinality($4::text[]) = 0 OR %s = ANY($4))
                AND (cardinality($5::text[]) = 0 OR state = ANY($5)) AND %s
            ORDER BY seq DESC LIMIT $3""".formatted(
                    TYPE,
                    Search.within(
                            "jsonb_path_query_array(jsonb_build_array(record::jsonb -> 'data', record::jsonb #> '{cause,rule}', record::jsonb #> '{cause,line}'), 'strict $.** ? (@.type() == \"string\")')::text",
                            6));

    /** The bound on seq lets the channel's index skip its older week. */
    private static final String BY_MINUTE = """
            SELECT date_trunc('minute', received_at) AS minute,
                count(*) FILTER (WHERE state = 'done') AS done,
                count(*) FILTER (WHERE state IN ('refused', 'dropped', 'unknown')) AS not_done
            FROM actions
            WHERE channel_id = $1 AND %s <> 'confirm-reading'
                AND seq >= (SELECT seq FROM actions WHERE received_at >= $2 ORDER BY received_at, seq LIMIT 1)
            GROUP BY 1""".formatted(TYPE);

    /** By the minute in which they were asked for. Those that are still waiting count as neither. */
    public record ActionMinute(Instant minute, long done, long notDone) {}

    /** The id of the unban, which the activity list then follows. */
    public record Undoing(String id) {}

    /**
     * One action.
     *
     * @param outcome waiting, sending, done, refused, dropped or unknown
     * @param diversion why a whisper or a threaded reply was said plainly instead
     * @param sentText the line as it went to chat
     */
    public record Activity(
            String id,
            String type,
            Priority priority,
            Object data,
            Cause cause,
            String outcome,
            String detail,
            @Nullable String diversion,
            @Nullable String sentText,
            Instant receivedAt,
            Instant updatedAt) {}

    private final ChannelRegistry registry;
    private final Pool pool;

    private final Outbox outbox;
    private final CurrentCaller callers;
    private final Clock clock;

    ActivityResource(ChannelRegistry registry, Pool pool, Outbox outbox, CurrentCaller callers, Clock clock) {
        this.outbox = outbox;
        this.callers = callers;
        this.clock = clock;
        this.registry = registry;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "List what the bot was asked to do in the channel, why, and how it ended, newest first")
    public Uni<Page<Activity>> list(
            @PathParam("channel") String channel,
            @BeanParam Paging paging,
            @BeanParam Search search,
            @QueryParam("type") List<String> types,
            @QueryParam("outcome") List<String> outcomes) {
        long before = paging.beforeSerial();
        int most = paging.rowsToFetch();
        return registry.require(channel)
                .chain(settings -> Transaction.run(
                        pool,
                        transaction -> transaction.query(
                                NEWEST,
                                settings.id(),
                                before,
                                most,
                                words("type", types),
                                words("outcome", outcomes),
                                search.text())))
                .map(rows -> paging.page(rows, row -> row.getLong("seq").toString(), ActivityResource::activityOf))
                .map(page -> new Page<>(
                        page.items().stream().flatMap(Optional::stream).toList(), page.next()));
    }

    @GET
    @Path("rate")
    @Operation(summary = "Count the bot's actions in each recent minute, oldest first")
    public Uni<Page<ActionMinute>> rate(@PathParam("channel") String channel, @BeanParam Minutes wanted) {
        List<Instant> minutes = wanted.upTo(clock.instant());
        return registry.require(channel)
                .chain(settings -> Transaction.run(
                        pool,
                        transaction ->
                                transaction.query(BY_MINUTE, settings.id(), Transaction.timestamp(minutes.get(0)))))
                .map(rows -> rows.stream()
                        .map(row -> new ActionMinute(
                                row.getOffsetDateTime("minute").toInstant(),
                                row.getLong("done"),
                                row.getLong("not_done")))
                        .collect(Collectors.toMap(ActionMinute::minute, counted -> counted)))
                .map(counted -> new Page<>(
                        minutes.stream()
                                .map(minute -> counted.getOrDefault(minute, new ActionMinute(minute, 0, 0)))
                                .toList(),
                        null));
    }

    @POST
    @Path("{id}/undo")
    @Operation(summary = "Take back one timeout or ban of the bot's; any other punishment of that viewer stays")
    public Uni<Undoing> undo(@PathParam("channel") String channel, @PathParam("id") String id) {
        Caller caller = callers.get();
        String undoId = UUID.randomUUID().toString();
        Cause cause = new Cause(undoId, clock.instant(), "undo", caller.name());
        return registry.require(channel)
                .chain(settings -> outbox.commitBySql(transaction -> transaction
                        .first(
                                "SELECT record FROM actions WHERE channel_id = $1 AND id = $2",
                                settings.id(),
                                ChatText.oneLine(id))
                        .map(row -> row.flatMap(ActionTable::actionOf)
                                .orElseThrow(() -> Problem.about(404, "id", "is not that of an action here")
                                        .refusal()))
                        .map(action -> List.of(Wire.write(new Action(
                                undoId,
                                settings.botAccountId(),
                                settings.id(),
                                Priority.MODERATION,
                                cause,
                                false,
                                opposite(action)))))))
                .replaceWith(new Undoing(undoId));
    }

    private static ActionBody opposite(Action action) {
        if (action.body() instanceof ActionBody.Timeout timeout) {
            return new ActionBody.Unban(timeout.viewer(), true, action.id());
        }
        if (action.body() instanceof ActionBody.Ban ban) {
            return new ActionBody.Unban(ban.viewer(), false, action.id());
        }
        throw Problem.about(409, "id", "is neither a timeout nor a ban").refusal();
    }

    private static String[] words(String field, List<String> given) {
        if (!given.stream().allMatch(word -> word.matches("[a-z-]{1,30}"))) {
            throw new InvalidField(field, "must be written as the list shows it");
        }
        return given.toArray(String[]::new);
    }

    /** Empty for a kind that a later release stored. */
    private static Optional<Activity> activityOf(Row row) {
        return ActionTable.actionOf(row)
                .map(action -> new Activity(
                        action.id(),
                        RecordTypes.ACTIONS.nameOf(action.body()),
                        action.priority(),
                        action.body(),
                        action.cause(),
                        row.getString("state"),
                        row.getString("detail"),
                        row.getString("diversion"),
                        row.getString("sent_text"),
                        row.getOffsetDateTime("received_at").toInstant(),
                        row.getOffsetDateTime("updated_at").toInstant()));
    }
}
