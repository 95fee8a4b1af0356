package dev.hotsauce.common.service;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.wire.DeadLetter;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.Wire;
import io.smallrye.health.SmallRyeHealth;
import io.smallrye.health.SmallRyeHealthReporter;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/services/{service}")
public class ServiceResource {
    private static final Duration BROKER_PATIENCE = Duration.ofSeconds(2);
    private static final int LONGEST_EXCERPT = 2_000;

    /**
     * How a service is. Where Kafka or PostgreSQL is not answering, what they would have told is null.
     *
     * @param ready whether the replica that answered is ready
     * @param consumers the replicas that share its topic, which for ingest are those of egress
     * @param lag the records that they have yet to acknowledge
     * @param checks what its readiness depends on
     */
    public record ServiceHealth(
            String name,
            boolean ready,
            @Nullable Integer consumers,
            @Nullable Long lag,
            @Nullable Long deadLetters,
            Map<String, String> checks) {}

    /** Only a whole record of the service's own topic can be retried. */
    public record SetAside(
            long id,
            Instant at,
            String topic,
            int partition,
            long offset,
            String key,
            String reason,
            String excerpt,
            boolean retryable) {}

    private final OwnService own;
    private final Topics topics;
    private final SmallRyeHealthReporter health;
    private final Outbox outbox;
    private final Pool pool;

    ServiceResource(OwnService own, Topics topics, SmallRyeHealthReporter health, Outbox outbox, Pool pool) {
        this.own = own;
        this.topics = topics;
        this.health = health;
        this.outbox = outbox;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "Shows a service's readiness, replicas and lag")
    public Uni<ServiceHealth> show(@PathParam("service") String service) {
        own.require(service);
        return Uni.combine()
                .all()
                .unis(
                        health.getReadinessAsync(),
                        orNull(topics.membersOf(own.group())),
                        orNull(topics.lagOf(own.group(), own.topic())),
                        orNull(query("SELECT count(*) FROM dead_letters")
                                .map(rows -> rows.get(0).getLong(0))))
                .with((readiness, consumers, lag, letters) -> new ServiceHealth(
                        own.name(), !readiness.isDown(), consumers, lag, letters, checksIn(readiness)));
    }

    @GET
    @Path("dead-letters")
    @Operation(summary = "Lists the records that a service has set aside, newest first")
    public Uni<Page<SetAside>> list(@PathParam("service") String service, @BeanParam Paging paging) {
        own.require(service);
        return query(
                        "SELECT * FROM dead_letters WHERE id < $1 ORDER BY id DESC LIMIT $2",
                        paging.beforeSerial(),
                        paging.rowsToFetch())
                .map(rows -> paging.page(rows, row -> row.getLong("id").toString(), this::view));
    }

    @POST
    @Path("dead-letters/{id}/retry")
    @Operation(summary = "Gives a dead letter to its service again, and to no other")
    public Uni<Void> retry(@PathParam("service") String service, @PathParam("id") String id) {
        own.require(service);
        return outbox.commitBySql(transaction -> take(transaction, id).map(row -> {
            if (!isRetryable(letterIn(row))) {
                throw Problem.about(
                                409,
                                "id",
                                "cannot be retried: the record was cut short, or is not of the service's own topic")
                        .refusal();
            }
            return List.of(Wire.retryOf(row.getString("record_key"), letterIn(row)));
        }));
    }

    @DELETE
    @Path("dead-letters/{id}")
    @Operation(summary = "Discards a dead letter")
    public Uni<Void> discard(@PathParam("service") String service, @PathParam("id") String id) {
        own.require(service);
        return Transaction.run(pool, transaction -> take(transaction, id)).replaceWithVoid();
    }

    private static Uni<Row> take(Transaction transaction, String id) {
        return transaction
                .first(
                        "DELETE FROM dead_letters WHERE id = $1 RETURNING *",
                        id.matches("\\d{1,18}") ? Long.parseLong(id) : 0L)
                .map(row -> row.orElseThrow(() ->
                        Problem.about(404, "id", "is not that of a dead letter").refusal()));
    }

    private SetAside view(Row row) {
        DeadLetter letter = letterIn(row);
        String value = new String(Base64.getDecoder().decode(letter.valueBase64()), StandardCharsets.UTF_8);
        return new SetAside(
                row.getLong("id"),
                letter.at(),
                letter.topic(),
                letter.partition(),
                letter.offset(),
                row.getString("record_key"),
                letter.reason(),
                ChatText.shorten(ChatText.oneLine(value), LONGEST_EXCERPT),
                isRetryable(letter));
    }

    private boolean isRetryable(DeadLetter letter) {
        return !letter.truncated() && letter.topic().equals(own.topic().kafkaName());
    }

    private static DeadLetter letterIn(Row row) {
        return Json.read(row.getString("letter"), DeadLetter.class);
    }

    private static Map<String, String> checksIn(SmallRyeHealth readiness) {
        Map<String, String> checks = new TreeMap<>();
        readiness.getPayload().getJsonArray("checks").forEach(check -> {
            if (check.asJsonObject().containsKey("data")) {
                check.asJsonObject()
                        .getJsonObject("data")
                        .forEach((name, value) ->
                                checks.put(name, value.toString().replace("\"", "")));
            }
        });
        return checks;
    }

    private Uni<List<Row>> query(String sql, Object... arguments) {
        return Transaction.run(pool, transaction -> transaction.query(sql, arguments));
    }

    private static <T> Uni<T> orNull(Uni<T> question) {
        return question.ifNoItem().after(BROKER_PATIENCE).fail().onFailure().recoverWithNull();
    }
}
