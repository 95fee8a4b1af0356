package dev.hotsauce.ingest.account;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Outages;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.common.settings.Scope;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.common.signin.SignIn;
import dev.hotsauce.common.signin.SignInPage;
import dev.hotsauce.ingest.twitch.CallFailed;
import dev.hotsauce.ingest.twitch.OAuth;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The OAuth code flow. A link is for one named user, so it is harmless in anyone else's hands, and any replica can meet
 * the browser that comes back.
 */
@Singleton
public final class SignIns {
    private static final Pattern STATE = Pattern.compile("[0-9a-f]{48}");
    private static final Pattern CODE = Pattern.compile("[!-~]{1,2000}");
    private static final SignInPage UNKNOWN = SignInPage.failed(
            400,
            "This link was used or replaced, or is over " + SignIn.TIME_ALLOWED.toMinutes()
                    + " minutes old. Get a new one.");

    /** A channel, or an account of the pool, has one link of a kind at a time, so that they cannot pile up. */
    private static final String DROP_EARLIER = """
            DELETE FROM invitations
            WHERE expires_at < $1 OR (holder = $2 AND channel_id = $3 AND (channel_id <> '' OR user_id = $4))""";

    private static final String ADD = """
            INSERT INTO invitations (fingerprint, holder, user_id, login, channel_id, expires_at)
            VALUES ($1, $2, $3, $4, $5, $6)""";

    /** {@code expiresAt} is in epoch milliseconds. */
    public record Invitation(String url, String login, String redirectUrl, long expiresAt) {}

    /** The channel's id is empty for an account of the pool. */
    private record Begun(String fingerprint, SignIn signIn, String userId, String channelId) {}

    private final Pool pool;
    private final Keyrings keyrings;
    private final Enrolment enrolment;
    private final OAuth oauth;
    private final TwitchSettings twitch;
    private final String redirectUrl;
    private final Clock clock;

    SignIns(
            Pool pool,
            Keyrings keyrings,
            Enrolment enrolment,
            OAuth oauth,
            TwitchSettings twitch,
            SignInSettings settings,
            Clock clock) {
        this.pool = pool;
        this.keyrings = keyrings;
        this.enrolment = enrolment;
        this.oauth = oauth;
        this.twitch = twitch;
        this.redirectUrl = settings.redirectUrl();
        this.clock = clock;
    }

    public Uni<Invitation> inviteToPool(Viewer bot) {
        return invite(Scope.Holder.BOT, bot.id(), bot.login(), "");
    }

    public Uni<Invitation> inviteOwnBot(Viewer bot, ChannelSettings channel) {
        return invite(Scope.Holder.BOT, bot.id(), bot.login(), channel.id());
    }

    public Uni<Invitation> inviteBroadcaster(ChannelSettings channel) {
        return invite(Scope.Holder.BROADCASTER, channel.id(), channel.login(), channel.id());
    }

    /** A sign-in that fails changes nothing, and leaves its link good for another try. */
    public Uni<SignInPage> complete(@Nullable String state, @Nullable String code, @Nullable String error) {
        if (state == null || !STATE.matcher(state).matches()) {
            return Uni.createFrom().item(UNKNOWN);
        }
        // Anyone can ask this, so a stranger's request is settled without a thread or one of the keyrings' connections.
        return Transaction.run(
                        pool,
                        transaction -> transaction.first(
                                "SELECT * FROM invitations WHERE fingerprint = $1 AND expires_at > $2",
                                Seal.fingerprint(state),
                                Transaction.timestamp(clock.instant())))
                .chain(row -> row.isEmpty()
                        ? Uni.createFrom().item(UNKNOWN)
                        : Flow.onAWorker(() -> judge(begun(row.get()), code, error)))
                .onFailure(failure -> failure instanceof CallFailed || Outages.isOutage(failure))
                .recoverWithItem(
                        SignInPage.failed(503, "Twitch or the database is not answering. Open the link again shortly."))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> SignInPage.failed(
                        refusal.problem().status(), "The " + refusal.problem().detail() + "."));
    }

    private Uni<Invitation> invite(Scope.Holder holder, String userId, String login, String channelId) {
        String state = SignIn.newState();
        Instant now = clock.instant();
        Instant end = now.plus(SignIn.TIME_ALLOWED);
        return Transaction.run(
                        pool,
                        transaction -> transaction
                                .execute(DROP_EARLIER, Transaction.timestamp(now), holder.name(), channelId, userId)
                                .chain(() -> transaction.execute(
                                        ADD,
                                        Seal.fingerprint(state),
                                        holder.name(),
                                        userId,
                                        login,
                                        channelId,
                                        Transaction.timestamp(end))))
                .replaceWith(new Invitation(
                        new SignIn(holder, login).url(twitch, redirectUrl, state),
                        login,
                        redirectUrl,
                        end.toEpochMilli()));
    }

    private SignInPage judge(Begun begun, @Nullable String code, @Nullable String error) {
        if (code == null || !CODE.matcher(code).matches()) {
            return SignInPage.failed(403, SignIn.explainError(error, redirectUrl));
        }
        Keyring keyring = begun.signIn().holder() == Scope.Holder.BOT ? keyrings.bots : keyrings.broadcasters;
        Authorization given = oauth.exchange(code, redirectUrl)
                .map(issued -> keyring.identify(issued.tokens()))
                .orElse(null);
        if (given == null) {
            return SignInPage.failed(400, SignIn.CODE_REFUSED);
        }
        if (!given.userId().equals(begun.userId())) {
            return SignInPage.failed(403, begun.signIn().explainWrongUser(given.login()));
        }
        Optional<String> missing = begun.signIn().explainMissing(given.scopes());
        if (missing.isPresent()) {
            return SignInPage.failed(403, missing.get());
        }
        if (!keyring.inTurn(given.userId(), sql -> store(sql, begun, given))) {
            return UNKNOWN;
        }
        Log.infof("The %s %s has signed in", keyring.holder().label(), given.login());
        return SignInPage.done(
                keyring.holder() == Scope.Holder.BOT
                        ? given.login() + " has signed in. In each channel that it serves, type: /mod " + given.login()
                        : "The bot may now set the title and category of " + given.login() + ", and run commercials.");
    }

    private boolean store(Statements sql, Begun begun, Authorization given) throws SQLException {
        // The channel's row comes first, as it does when the channel is deleted, so that the two cannot deadlock.
        sql.first("SELECT 1 FROM channels WHERE id = ? FOR SHARE", row -> true, begun.channelId());
        if (sql.run("DELETE FROM invitations WHERE fingerprint = ?", begun.fingerprint()) == 0) {
            return false;
        }
        if (begun.signIn().holder() == Scope.Holder.BROADCASTER) {
            return keyrings.broadcasters.table().write(sql, given);
        }
        return begun.channelId().isEmpty()
                ? enrolment.admit(sql, given)
                : enrolment.admitAsOwn(sql, given, begun.channelId());
    }

    private static Begun begun(Row row) {
        return new Begun(
                row.getString("fingerprint"),
                new SignIn(Scope.Holder.valueOf(row.getString("holder")), row.getString("login")),
                row.getString("user_id"),
                row.getString("channel_id"));
    }
}
