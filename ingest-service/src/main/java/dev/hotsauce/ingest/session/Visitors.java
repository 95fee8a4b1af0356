package dev.hotsauce.ingest.session;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Scope;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.ingest.channel.Waits;
import dev.hotsauce.ingest.twitch.CallFailed;
import dev.hotsauce.ingest.twitch.Grant;
import dev.hotsauce.ingest.twitch.Helix;
import dev.hotsauce.ingest.twitch.OAuth;
import dev.hotsauce.ingest.twitch.TokenSeal;
import dev.hotsauce.ingest.twitch.Tokens;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Keeps the sessions, and asks Twitch about one again when it is used after a minute. */
@Singleton
final class Visitors {
    private static final Duration LIFE = Duration.ofDays(7);
    private static final Duration ASK_EVERY = Duration.ofMinutes(1);
    private static final Duration USUAL_ASKING = Duration.ofSeconds(4);
    private static final int MOST_FOR_A_USER = 20;

    private static final String OPEN = """
            WITH oldest AS (
                DELETE FROM sessions WHERE id IN (
                    SELECT id FROM sessions WHERE user_id = $2 ORDER BY expires_at DESC OFFSET $8))
            INSERT INTO sessions (id, user_id, login, sealed, moderates, confirmed_at, asked_at, expires_at)
            VALUES ($1, $2, $3, $4, $5, $6, $6, $7) RETURNING *""";

    /** Only one replica gets the row, so a refresh token is spent once. */
    private static final String TAKE_TURN =
            "UPDATE sessions SET asked_at = $2 WHERE id = $1 AND asked_at < $3 AND expires_at > $2 RETURNING sealed";

    private record Identity(Tokens tokens, Grant grant) {}

    private final OAuth oauth;
    private final Helix helix;
    private final TokenSeal seal;
    private final String redirectUrl;
    private final Pool pool;
    private final Clock clock;

    Visitors(OAuth oauth, Helix helix, Environment environment, SignInSettings settings, Pool pool, Clock clock) {
        this.oauth = oauth;
        this.helix = helix;
        this.seal = new TokenSeal(Secrets.secretKey(environment));
        this.redirectUrl = settings.redirectUrl();
        this.pool = pool;
        this.clock = clock;
    }

    void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        sweeps.keep("sessions", "expires_at", Duration.ZERO);
        sweeps.keep("sign_in_links", "expires_at", Duration.ZERO);
    }

    Uni<Visitor> open(String code) {
        String id = UUID.randomUUID().toString();
        Instant now = clock.instant();
        return Waits.forTwitch(() -> oauth.exchange(code, redirectUrl)
                        .flatMap(issued -> oauth.validate(issued.tokens().access())
                                .map(grant -> new Identity(issued.tokens(), grant)))
                        .orElseThrow(() ->
                                new InvalidField("code", "was refused by Twitch: it works once, and not for long")))
                .chain(known -> Waits.forTwitch(() -> moderatedBy(known))
                        .chain(moderates -> query(
                                OPEN,
                                id,
                                known.grant().userId(),
                                known.grant().login(),
                                sealed(known.tokens(), id),
                                moderates,
                                Transaction.timestamp(now),
                                Transaction.timestamp(now.plus(LIFE)),
                                MOST_FOR_A_USER - 1)))
                .map(rows -> visitorIn(rows.get(0)));
    }

    /** Empty if the session has ended, or the user has changed their password or disconnected the application. */
    Uni<Optional<Visitor>> find(String id) {
        Instant now = clock.instant();
        return query(TAKE_TURN, id, Transaction.timestamp(now), Transaction.timestamp(now.minus(ASK_EVERY)))
                .chain(turn -> turn.isEmpty()
                        ? awaitOtherAsker(id)
                        : askAgain(id, turn.get(0).getBuffer("sealed").getBytes(), now))
                .chain(() -> read(id));
    }

    Uni<Void> close(String id) {
        return query("DELETE FROM sessions WHERE id = $1", id).replaceWithVoid();
    }

    /** Someone who comes back after a while opens several pages at once, and each must wait for Twitch's answer. */
    private Uni<Void> awaitOtherAsker(String id) {
        return Flow.until(
                        USUAL_ASKING,
                        () -> read(id).map(found -> found.filter(visitor -> !visitor.isConfirmed(clock.instant())
                                        && clock.instant()
                                                .isBefore(visitor.askedAt().plus(USUAL_ASKING)))
                                .isEmpty()))
                .replaceWithVoid();
    }

    private Uni<Void> askAgain(String id, byte[] sealed, Instant now) {
        return Flow.onAWorker(() -> seal.open(sealed, id).flatMap(tokens -> identify(tokens, id)))
                .chain(identity -> identity.isEmpty()
                        ? close(id)
                        : Flow.onAWorker(() -> moderatedBy(identity.get()))
                                .chain(moderates -> query(
                                        "UPDATE sessions SET login = $2, moderates = $3, confirmed_at = $4 WHERE id = $1",
                                        id,
                                        identity.get().grant().login(),
                                        moderates,
                                        Transaction.timestamp(now)))
                                .replaceWithVoid())
                .onFailure(CallFailed.class)
                .recoverWithNull();
    }

    /** Blocks. New tokens are stored before anything else can fail. */
    private Optional<Identity> identify(Tokens tokens, String id) {
        return oauth.validate(tokens.access())
                .map(grant -> new Identity(tokens, grant))
                .or(() -> oauth.refresh(tokens.refresh())
                        .map(OAuth.Issued::tokens)
                        .flatMap(fresh -> {
                            pool.preparedQuery("UPDATE sessions SET sealed = $2 WHERE id = $1")
                                    .execute(Tuple.of(id, sealed(fresh, id)))
                                    .await()
                                    .atMost(Duration.ofSeconds(30));
                            return oauth.validate(fresh.access()).map(grant -> new Identity(fresh, grant));
                        }));
    }

    private String[] moderatedBy(Identity identity) {
        return identity.grant().scopes().contains(Scope.MODERATED_CHANNELS.id())
                ? helix.moderatedChannels(
                                identity.tokens().access(), identity.grant().userId())
                        .toArray(String[]::new)
                : new String[0];
    }

    private Buffer sealed(Tokens tokens, String id) {
        return Buffer.buffer(seal.seal(tokens, id));
    }

    private Uni<Optional<Visitor>> read(String id) {
        return query(
                        "SELECT * FROM sessions WHERE id = $1 AND expires_at > $2",
                        id,
                        Transaction.timestamp(clock.instant()))
                .map(rows -> rows.stream().findAny().map(Visitors::visitorIn));
    }

    private Uni<List<Row>> query(String sql, Object... arguments) {
        return Transaction.run(pool, transaction -> transaction.query(sql, arguments));
    }

    private static Visitor visitorIn(Row row) {
        return new Visitor(
                row.getString("id"),
                new Viewer(row.getString("user_id"), row.getString("login"), row.getString("login")),
                Set.of(row.getArrayOfStrings("moderates")),
                row.getOffsetDateTime("confirmed_at").toInstant(),
                row.getOffsetDateTime("asked_at").toInstant());
    }
}
