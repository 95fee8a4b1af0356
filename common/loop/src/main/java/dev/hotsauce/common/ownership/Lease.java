package dev.hotsauce.common.ownership;

import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.LogRecord;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.util.Optional;
import java.util.stream.Stream;

/** This replica's right to write for one partition. It lasts until another replica raises the stored epoch. */
public final class Lease {
    private static final String CLAIM = """
            INSERT INTO log_positions AS stored (partition, epoch, topic_id, position) VALUES ($1, 1, $2, -1)
            ON CONFLICT (partition) DO UPDATE SET epoch = stored.epoch + 1
            RETURNING epoch, topic_id, position""";

    private static final String ADVANCE =
            "UPDATE log_positions SET topic_id = $3, position = $4 WHERE partition = $1 AND epoch = $2 RETURNING 1";

    private final int partition;
    private final long epoch;
    private final Runnable onLoss;
    private volatile String topicId;
    private volatile long position = -1;
    private volatile boolean followsALostLog;

    private Lease(int partition, long epoch, String topicId, Runnable onLoss) {
        this.partition = partition;
        this.epoch = epoch;
        this.topicId = topicId;
        this.onLoss = onLoss;
    }

    static Uni<Lease> claim(Transaction transaction, int partition, String topicId, Runnable onLoss) {
        return transaction.query(CLAIM, partition, topicId).map(rows -> {
            Lease lease = new Lease(partition, rows.get(0).getLong("epoch"), topicId, onLoss);
            lease.adopt(rows.get(0));
            lease.followsALostLog = !rows.get(0).getString("topic_id").equals(topicId);
            return lease;
        });
    }

    /** Also the outbox lane for what this partition's work publishes. */
    public int partition() {
        return partition;
    }

    /** Fails with {@link StaleOwner} unless this is the owner, and holds off a new one until the transaction ends. */
    public Uni<Void> fence(Transaction transaction) {
        return owned(transaction.first(
                        "SELECT 1 FROM log_positions WHERE partition = $1 AND epoch = $2 FOR SHARE", partition, epoch))
                .replaceWithVoid();
    }

    /** Fences, and stores that the records up to this one are handled. */
    public Uni<Void> advance(Transaction transaction, LogRecord last) {
        return owned(transaction.first(ADVANCE, partition, epoch, topicId, last.offset()))
                .replaceWithVoid();
    }

    /**
     * The same as {@link #fence}, in one statement with a write. That is the body of a {@code WITH}, must select from
     * {@code owner} so that it does nothing for a stale one, and has its arguments from {@code $3} on.
     */
    public Uni<Void> fenceWith(Transaction transaction, String write, Object... arguments) {
        String sql = "WITH owner AS (SELECT FROM log_positions WHERE partition = $1 AND epoch = $2 FOR SHARE), " + write
                + " SELECT 1 FROM owner";
        return owned(transaction.first(
                        sql,
                        Stream.concat(Stream.of(partition, epoch), Stream.of(arguments))
                                .toArray()))
                .replaceWithVoid();
    }

    /** Likewise for {@link #advance}, with arguments from {@code $5} on. */
    public Uni<Void> advanceWith(Transaction transaction, LogRecord last, String write, Object... arguments) {
        String sql = "WITH owner AS (" + ADVANCE + "), " + write + " SELECT 1 FROM owner";
        return owned(transaction.first(
                        sql,
                        Stream.concat(Stream.of(partition, epoch, topicId, last.offset()), Stream.of(arguments))
                                .toArray()))
                .replaceWithVoid();
    }

    /** Whether the topic was made anew, so that records may have gone unread, and the handler has not dealt with that. */
    public boolean followsALostLog() {
        return followsALostLog;
    }

    long epoch() {
        return epoch;
    }

    public String topicId() {
        return topicId;
    }

    public void dealtWithTheLoss() {
        followsALostLog = false;
    }

    /** A commit that seemed to fail may have gone through, and only the stored position can tell. */
    Uni<Void> reread(Transaction transaction) {
        String sql = "SELECT topic_id, position FROM log_positions WHERE partition = $1 AND epoch = $2 FOR SHARE";
        return owned(transaction.first(sql, partition, epoch))
                .invoke(this::adopt)
                .replaceWithVoid();
    }

    boolean hasHandled(LogRecord record) {
        return record.offset() <= position;
    }

    void passed(LogRecord record) {
        position = Math.max(position, record.offset());
    }

    /** Offsets start again in a topic that was made anew, so a position counts only in the topic that it came from. */
    void nowReading(String currentTopicId) {
        if (!currentTopicId.equals(topicId)) {
            topicId = currentTopicId;
            followsALostLog = true;
            position = -1;
        }
    }

    private void adopt(Row stored) {
        if (stored.getString("topic_id").equals(topicId)) {
            position = Math.max(position, stored.getLong("position"));
        }
    }

    private Uni<Row> owned(Uni<Optional<Row>> lookup) {
        return lookup.map(row -> row.orElseThrow(() -> {
            onLoss.run();
            return new StaleOwner(partition);
        }));
    }
}
