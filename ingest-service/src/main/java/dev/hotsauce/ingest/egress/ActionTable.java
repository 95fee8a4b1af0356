package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.LogRecord;
import dev.hotsauce.common.ownership.Lease;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Budget;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.budget.Spend;
import dev.hotsauce.ingest.schedule.Kind;
import dev.hotsauce.ingest.schedule.Plan;
import dev.hotsauce.ingest.schedule.PreviousLines;
import dev.hotsauce.ingest.schedule.Progress;
import dev.hotsauce.ingest.schedule.Standing;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The stored actions, and the budget that was spent on them. Every statement may safely run twice. */
final class ActionTable {
    static final String WAITING = "waiting";

    private static final String SENDING = "sending";

    private static final String INSERT = """
            added AS (INSERT INTO actions (id, partition, account_id, channel_id, record, received_at, updated_at)
                      SELECT id, $1, account_id, channel_id, record, $9, $9
                      FROM owner, unnest($5::text[], $6::text[], $7::text[], $8::text[])
                          WITH ORDINALITY AS arrived (id, account_id, channel_id, record, place)
                      ORDER BY place ON CONFLICT (id) DO NOTHING)""";

    private static final String UNFINISHED = """
            SELECT seq, record, state, diversion, sent_text FROM actions
            WHERE partition = $1 AND seq > $2 AND state IN ('waiting', 'sending') ORDER BY seq""";

    private static final String STORE = """
            advanced AS (UPDATE actions SET state = next.state, detail = next.detail, diversion = next.diversion,
                                            sent_text = next.sent_text, updated_at = $8
                         FROM owner, unnest($3::text[], $4::text[], $5::text[], $6::text[], $7::text[])
                             AS next (id, state, detail, diversion, sent_text)
                         WHERE actions.id = next.id AND actions.id = ANY($3)),
            spent AS (INSERT INTO spends (account_id, meter, member, free_at)
                      SELECT $9, spend.* FROM owner, unnest($10::text[], $11::text[], $12::timestamptz[]) AS spend
                      ON CONFLICT (account_id, meter, member) DO UPDATE SET free_at = excluded.free_at)""";

    /** From the registry's own table, since an action can overtake the directory's copy of a new channel. */
    private static final String STANDINGS = """
            SELECT id, since, role, shadow FROM channels LEFT JOIN live_readings ON channel_id = id
            WHERE bot_account_id = $1 AND enabled AND version <> last_deleted_version""";

    /** Looks each one up. As a join, PostgreSQL would rather read every channel's row. */
    private static final String SOME_STANDINGS = """
            WITH reading AS MATERIALIZED (SELECT channel_id, since, role FROM live_readings WHERE channel_id = ANY($2))
            SELECT id, since, role, shadow FROM channels LEFT JOIN reading ON channel_id = id
            WHERE id = ANY($2) AND bot_account_id = $1 AND enabled AND version <> last_deleted_version""";

    record Unfinished(long seq, Progress progress) {}

    private ActionTable() {}

    /** One statement, which also advances the position. */
    static Uni<Void> insert(Transaction transaction, Lease lease, LogRecord last, List<Action> actions, Instant now) {
        return lease.advanceWith(
                transaction,
                last,
                INSERT,
                Transaction.texts(actions, Action::id),
                Transaction.texts(actions, Action::accountId),
                Transaction.texts(actions, Action::channelId),
                Transaction.texts(actions, action -> Wire.write(action).value()),
                Transaction.timestamp(now));
    }

    /** Leaves out a kind that a later release stored. */
    static Uni<List<Unfinished>> unfinished(Transaction transaction, int partition, long afterSeq) {
        return transaction
                .query(UNFINISHED, partition, afterSeq)
                .map(rows -> rows.stream()
                        .flatMap(row -> actionOf(row).stream()
                                .map(action -> new Unfinished(
                                        row.getLong("seq"),
                                        new Progress(
                                                action,
                                                row.getString("state").equals(SENDING),
                                                null,
                                                "",
                                                row.getString("diversion"),
                                                row.getString("sent_text")))))
                        .toList());
    }

    static Optional<Action> actionOf(Row row) {
        return Wire.readAction(row.getString("record").getBytes(StandardCharsets.UTF_8));
    }

    /** One statement, which also fences. */
    static Uni<Void> store(Transaction transaction, Lease lease, String accountId, Plan plan, Instant now) {
        List<Progress> progress = plan.progress();
        return lease.fenceWith(
                transaction,
                STORE,
                Transaction.texts(progress, each -> each.action().id()),
                Transaction.texts(progress, ActionTable::stateOf),
                Transaction.texts(progress, Progress::detail),
                Transaction.texts(progress, Progress::diversion),
                Transaction.texts(progress, Progress::sentText),
                Transaction.timestamp(now),
                accountId,
                Transaction.texts(plan.spends(), Spend::meter),
                Transaction.texts(plan.spends(), Spend::member),
                Transaction.times(plan.spends(), Spend::freeAt));
    }

    /** The reader, which may be another process, listens for these. */
    static Uni<Void> tellOfTitles(Transaction transaction, List<Progress> retitled) {
        return transaction.executeEach(
                "SELECT pg_notify('hotsauce_retitled', $1)",
                retitled,
                progress -> List.of(progress.action().channelId()));
    }

    /** The reader keeps the joins. */
    static Uni<Void> forgetSpends(Transaction transaction, String accountId, Instant now) {
        return transaction.execute(
                "DELETE FROM spends WHERE account_id = $1 AND meter <> $2 AND free_at < $3",
                accountId,
                Allowance.JOINS,
                Transaction.timestamp(now));
    }

    static Uni<Budget> budget(Transaction transaction, String accountId) {
        return transaction
                .query("SELECT meter, member, free_at FROM spends WHERE account_id = $1", accountId)
                .map(rows -> new Budget(rows.stream()
                        .map(row -> new Spend(
                                row.getString("meter"),
                                row.getString("member"),
                                row.getOffsetDateTime("free_at").toInstant()))
                        .toList()));
    }

    static Uni<PreviousLines> previousLines(Transaction transaction, String accountId, Instant now) {
        String sql =
                "SELECT channel_id, sent_text, updated_at FROM actions WHERE account_id = $1 AND received_at > $2 AND sent_text IS NOT NULL ORDER BY seq";
        return transaction
                .query(sql, accountId, Transaction.timestamp(now.minus(PreviousLines.MEMORY.multipliedBy(2))))
                .map(rows -> {
                    PreviousLines lines = new PreviousLines();
                    rows.forEach(row -> lines.tried(
                            row.getString("channel_id"),
                            row.getString("sent_text"),
                            row.getOffsetDateTime("updated_at").toInstant()));
                    return lines;
                });
    }

    /** Only the active channels of this account have one. A role counts only while a reader would see it change. */
    static Uni<Map<String, Standing>> standings(Transaction transaction, String accountId, Set<String> channelIds) {
        return standingsOf(transaction.query(SOME_STANDINGS, accountId, channelIds.toArray(String[]::new)));
    }

    static Uni<Map<String, Standing>> standings(Transaction transaction, String accountId) {
        return standingsOf(transaction.query(STANDINGS, accountId));
    }

    private static Uni<Map<String, Standing>> standingsOf(Uni<List<Row>> found) {
        return found.map(rows -> rows.stream()
                .collect(Collectors.toMap(
                        row -> row.getString("id"),
                        row -> row.getString("role") == null
                                ? new Standing(true, Role.NONE, null, row.getBoolean("shadow"))
                                : new Standing(
                                        true,
                                        Role.valueOf(row.getString("role")),
                                        row.getOffsetDateTime("since").toInstant(),
                                        row.getBoolean("shadow")))));
    }

    static boolean retitled(Progress progress) {
        return progress.outcome() == Outcome.DONE && Kind.of(progress.action().body()) == Kind.UPDATE;
    }

    private static String stateOf(Progress progress) {
        Outcome outcome = progress.outcome();
        if (outcome != null) {
            return outcome.label();
        }
        return progress.sending() ? SENDING : WAITING;
    }
}
