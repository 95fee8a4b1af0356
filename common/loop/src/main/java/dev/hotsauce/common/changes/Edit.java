package dev.hotsauce.common.changes;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Outages;
import dev.hotsauce.common.problem.Problem;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/**
 * Who is changing settings in a transaction, and on what condition. The database function {@code note_change} reads it.
 *
 * @param unchangedSince the write is refused if its setting has a later revision than this
 * @param onlyNew the write is refused if its setting exists
 */
public record Edit(String author, Via via, long unchangedSince, boolean onlyNew) {
    private static final String SIGN = """
            SELECT length(set_config('hotsauce.author', ?1, true) || set_config('hotsauce.via', ?2, true)
                || set_config('hotsauce.unchanged_since', ?3, true) || set_config('hotsauce.only_new', ?4, true))""";

    public static Edit fromChat(String author) {
        return new Edit(author, Via.CHAT, Long.MAX_VALUE, false);
    }

    /** Runs a REST write as the edit of the request that is being served, if any. */
    public static <T> Uni<T> ofRequest(Transaction transaction, Supplier<Uni<T>> write) {
        return EditHeaders.current()
                .map(edit -> edit.sign(transaction))
                .orElseGet(Flow::done)
                .chain(write::get)
                .onFailure()
                .transform(Edit::explain);
    }

    /** The same inside a Hibernate transaction. */
    public static <T> Uni<T> ofRequest(Supplier<Uni<T>> write) {
        return EditHeaders.current()
                .map(Edit::signForHibernate)
                .orElseGet(Flow::done)
                .chain(write::get)
                .call(() -> Panache.flush())
                .onFailure()
                .transform(Edit::explain);
    }

    /** It holds for the rest of the transaction, or until another edit signs. */
    public Uni<Void> sign(Transaction transaction) {
        return transaction.execute(
                SIGN.replace('?', '$'), author, via.label(), Long.toString(unchangedSince), Boolean.toString(onlyNew));
    }

    private Uni<Void> signForHibernate() {
        return Panache.getSession()
                .chain(session -> session.createNativeQuery(SIGN, Integer.class)
                        .setParameter(1, author)
                        .setParameter(2, via.label())
                        .setParameter(3, Long.toString(unchangedSince))
                        .setParameter(4, Boolean.toString(onlyNew))
                        .getSingleResult())
                .replaceWithVoid();
    }

    private static Throwable explain(Throwable failure) {
        if (Outages.hasSqlState(failure, "22H12")) {
            return Problem.about(412, EditHeaders.UNCHANGED_SINCE, "does not hold: someone has changed this since")
                    .refusal();
        }
        return Outages.hasSqlState(failure, "22H13")
                ? Problem.about(412, "name", "is already in use").refusal()
                : failure;
    }
}
