package dev.hotsauce.common.ownership;

import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** The ids of the records that have had their effect. They outlive the topics' retention, so no repeat can slip by. */
@Singleton
public final class HandledIds {
    private static final Duration KEPT = Duration.ofDays(7);

    private static final String INSERT = """
            INSERT INTO handled_ids (scope, id) SELECT * FROM unnest($1::text[], $2::text[])
            ON CONFLICT DO NOTHING RETURNING scope, id""";

    /** An id is unique within its scope, which for an event is its channel. */
    public record Key(String scope, String id) {}

    /** Stores the keys, and gives those that were there already. */
    public Uni<Set<Key>> addAndFindRepeats(Transaction transaction, Collection<Key> keys) {
        String[] scopes = keys.stream().map(Key::scope).toArray(String[]::new);
        String[] ids = keys.stream().map(Key::id).toArray(String[]::new);
        return transaction.query(INSERT, scopes, ids).map(added -> {
            Set<Key> repeats = new HashSet<>(keys);
            added.forEach(row -> repeats.remove(new Key(row.getString("scope"), row.getString("id"))));
            return repeats;
        });
    }

    void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        sweeps.keep("handled_ids", "handled_at", KEPT);
    }
}
