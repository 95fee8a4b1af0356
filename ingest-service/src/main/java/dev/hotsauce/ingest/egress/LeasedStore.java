package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.ownership.Lease;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import java.util.function.Function;
import java.util.function.Supplier;

/** Blocking transactions for one partition's owner. They wait out an outage, unless the partition has moved. */
final class LeasedStore {
    private final Pool pool;
    private final Lease lease;
    private volatile boolean released;

    LeasedStore(Pool pool, Lease lease) {
        this.pool = pool;
        this.lease = lease;
    }

    Lease lease() {
        return lease;
    }

    int partition() {
        return lease.partition();
    }

    void release() {
        released = true;
    }

    boolean isReleased() {
        return released;
    }

    /** For one statement. */
    <T> T single(Function<Transaction, Uni<T>> work) {
        return await(() -> Transaction.single(pool, work));
    }

    <T> T transaction(Function<Transaction, Uni<T>> work) {
        return await(() -> Transaction.run(pool, work));
    }

    private <T> T await(Supplier<Uni<T>> work) {
        if (released) {
            return work.get().await().indefinitely();
        }
        return Flow.<T>waitingOutOutages("store what egress does", () -> {
                    if (released) {
                        throw new IllegalStateException("The partition has moved");
                    }
                    return work.get();
                })
                .await()
                .indefinitely();
    }
}
