package dev.hotsauce.ingest.account;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.Scope;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.ingest.background.Chore;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.ingest.twitch.CallFailed;
import dev.hotsauce.ingest.twitch.Grant;
import dev.hotsauce.ingest.twitch.OAuth;
import dev.hotsauce.ingest.twitch.TokenSeal;
import dev.hotsauce.ingest.twitch.Tokens;
import io.quarkus.logging.Log;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import javax.sql.DataSource;

/**
 * Keeps the bots' or the broadcasters' tokens alive. Replicas take turns on a row, and each reads it afresh in its turn,
 * so a refresh token is spent once. What blocks throws {@link CallFailed} while Twitch or the database is away.
 */
final class Keyring {

    static final String TOKEN_FIELD = "refreshToken";
    private static final Duration VALIDATE_EVERY = Duration.ofHours(1);

    /** Short, because a sleeping laptop stops the thread's timer but not the token's. */
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(20);
    private static final Duration AFTER_WRONG_SECRET = Duration.ofMinutes(1);

    /** Fresh tokens that the database has not taken yet, and the spent ones that it still has. */
    private record Unsaved(Tokens spent, Authorization fresh) {}

    private final Scope.Holder holder;
    private final TokenTable table;
    private final Mirror mirror;
    private final DataSource database;
    private final OAuth oauth;
    private final Clock clock;
    private final Instant startedAt;
    private final Chore keeper;
    private final Semaphore connections = new Semaphore(3, true);
    private final Map<String, Unsaved> unsaved = new ConcurrentHashMap<>();
    private final Set<String> suspectedIds = ConcurrentHashMap.newKeySet();

    /** Those that failed wait until the others have had their turn. Touched by the keeper only. */
    private final Set<String> failedIds = new HashSet<>();

    private volatile boolean secretRefused;

    Keyring(Scope.Holder holder, DataSource database, OAuth oauth, String secretKey, Clock clock) {
        this.holder = holder;
        this.table = new TokenTable(holder, new TokenSeal(secretKey));
        this.mirror = new Mirror(table);
        this.database = database;
        this.oauth = oauth;
        this.clock = clock;
        // PostgreSQL rounds finer times, and a check made now must not come back as made before the start.
        this.startedAt = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        this.keeper = new Chore("check the " + holder.label() + "s' tokens", this::checkNext);
    }

    Scope.Holder holder() {
        return holder;
    }

    TokenTable table() {
        return table;
    }

    Mirror mirror() {
        return mirror;
    }

    void start() {
        keeper.start();
    }

    void stop() {
        keeper.stop();
        // Ending in the middle of a refresh would lose the only live tokens.
        keeper.awaitEnd(Duration.ofSeconds(5));
    }

    /** Has the user's token checked at once, without waiting for that. */
    void suspect(String userId) {
        if (mirror.find(userId).isPresent()) {
            suspectedIds.add(userId);
            keeper.wake();
        }
    }

    /** Asks Twitch now, and refreshes if that is needed. Blocks. */
    Optional<Authorization> check(String userId) {
        return checkIf(userId, stored -> true);
    }

    /** Spends a refresh token from a request. An unfit one is thrown as {@link InvalidField}. Blocks. */
    Authorization trade(String refreshToken) {
        if (!refreshToken.matches("[!-~]{1,2000}")) {
            throw new InvalidField(TOKEN_FIELD, "must be 1 to 2000 visible ASCII characters");
        }
        return identify(oauth.refresh(refreshToken)
                .orElseThrow(() -> new InvalidField(
                        TOKEN_FIELD, "was refused by Twitch. Have the " + holder.label() + " authorise again"))
                .tokens());
    }

    /** Asks Twitch whose the tokens are. Blocks. */
    Authorization identify(Tokens justIssued) {
        Grant grant = oauth.validate(justIssued.access())
                .orElseThrow(() ->
                        new CallFailed(new Answer.NotReached("Twitch does not know the token that it just issued")));
        return Authorization.of(justIssued, grant, clock.instant());
    }

    /** One transaction with the user's turn, after which this process knows the outcome. Blocks. */
    <T> T inTurn(String userId, Statements.Work<T> work) {
        T result = transaction(sql -> {
            table.takeTurn(sql, userId);
            return work.on(sql);
        });
        transaction(sql -> {
            mirror.load(sql, userId);
            return true;
        });
        return result;
    }

    <T> T transaction(Statements.Work<T> work) {
        connections.acquireUninterruptibly();
        try {
            return Statements.transaction(database, work);
        } finally {
            connections.release();
        }
    }

    /** Checks one token that is due, and says when to look again. */
    Duration checkNext() {
        List<String> due = mirror.all()
                .filter(known -> suspectedIds.contains(known.userId()) || isDue(known))
                .map(Authorization::userId)
                .toList();
        if (failedIds.containsAll(due)) {
            failedIds.clear();
        }
        String userId = due.stream()
                .filter(id -> !failedIds.contains(id))
                .min(Comparator.comparing(id -> !suspectedIds.contains(id)))
                .orElse(null);
        if (userId == null) {
            return LOOK_EVERY;
        }
        boolean suspected = suspectedIds.remove(userId);
        try {
            checkIf(userId, stored -> suspected || isDue(stored));
            return BETWEEN_CHECKS;
        } catch (CallFailed outage) {
            failedIds.add(userId);
            if (suspected) {
                suspectedIds.add(userId);
            }
            if (!secretRefused) {
                throw outage;
            }
            secretRefused = false;
            Log.error(outage.getMessage());
            return AFTER_WRONG_SECRET;
        }
    }

    /** A broadcaster's token is seldom used, and is checked then, so it may lie expired until its hour comes. */
    private boolean isDue(Authorization stored) {
        Instant now = clock.instant();
        return stored.isLive()
                && (unsaved.containsKey(stored.userId())
                        || stored.validatedAt().isBefore(startedAt)
                        || !now.isBefore(stored.validatedAt().plus(VALIDATE_EVERY))
                        || (holder == Scope.Holder.BOT && stored.isSpent(now)));
    }

    private Optional<Authorization> checkIf(String userId, Predicate<Authorization> needed) {
        Unsaved earlier = unsaved.get(userId);
        Optional<Authorization> checked = inTurn(userId, sql -> {
            Authorization stored = table.find(sql, userId).orElse(null);
            if (stored == null || stored.tokens() == null || !needed.test(stored)) {
                return Optional.ofNullable(stored);
            }
            Unsaved rescued = unsaved.get(userId);
            Authorization current = rescued != null && rescued.spent().equals(stored.tokens())
                    ? rescued.fresh()
                    : askTwitch(stored, stored.tokens());
            return table.rewrite(sql, current) ? Optional.of(current) : Optional.empty();
        });
        Tokens saved = checked.map(Authorization::tokens).orElse(null);
        unsaved.computeIfPresent(
                userId,
                (id, kept) ->
                        kept.equals(earlier) || Objects.equals(kept.fresh().tokens(), saved) ? null : kept);
        return checked;
    }

    private Authorization askTwitch(Authorization stored, Tokens tokens) {
        Instant now = clock.instant();
        Optional<Grant> grant = stored.isSpent(now) ? Optional.empty() : oauth.validate(tokens.access());
        if (grant.isPresent()) {
            return stored.validated(grant.get(), now);
        }
        Optional<OAuth.Issued> issued = oauth.refresh(tokens.refresh());
        if (issued.isPresent()) {
            Authorization fresh = stored.refreshed(issued.get(), now);
            unsaved.put(stored.userId(), new Unsaved(tokens, fresh));
            return fresh;
        }
        // A wrong client secret is refused in the same way, and must not cost everyone their tokens.
        if (oauth.appToken().isEmpty()) {
            secretRefused = true;
            throw new CallFailed(new Answer.NotReached(
                    "Twitch refuses " + TwitchSettings.CLIENT_SECRET + ", so no token can be refreshed"));
        }
        Log.warnf("Twitch has revoked the tokens of the %s %s", holder.label(), stored.login());
        return stored.revoked(now);
    }
}
