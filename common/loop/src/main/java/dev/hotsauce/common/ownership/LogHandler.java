package dev.hotsauce.common.ownership;

import dev.hotsauce.common.kafka.LogRecord;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** What a service does with the partitions of its topic. Each service has exactly one such bean. */
public interface LogHandler {

    /** Called once the partition's epoch is raised, so whatever is loaded from now on is this replica's alone. */
    Worker open(Lease lease);

    /** Whether a line of chat that starts with this code point may matter to it. The thread that fetches asks. */
    default boolean wantsOpening(int codePoint) {
        return true;
    }

    /** Handles one partition, one list of records at a time. */
    interface Worker {
        /**
         * Applies records in order, calling {@link Lease#advance} in any transaction that writes. After an outage the
         * same records come again. After any other failure they come one by one, and the bad one is a dead letter.
         */
        Uni<Void> apply(List<LogRecord> records);

        /** An {@link #apply} failed, so drop whatever it may have changed in memory. */
        default void forget() {}

        /** The partition has moved. Any thread may call this, even while an {@link #apply} is under way. */
        default void close() {}
    }
}
