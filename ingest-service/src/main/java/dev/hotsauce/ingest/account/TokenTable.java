package dev.hotsauce.ingest.account;

import dev.hotsauce.common.settings.Scope;
import dev.hotsauce.ingest.twitch.TokenSeal;
import dev.hotsauce.ingest.twitch.Tokens;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stored authorizations of the bots, or of the broadcasters. Tokens are encrypted on their way in. */
final class TokenTable {

    private static final String WRITE = """
            INSERT INTO %s (%s, login, scopes, sealed, replace_at, validated_at)
            SELECT ?, ?, ?, ?::bytea, ?::timestamptz, ?::timestamptz %s
            ON CONFLICT (%2$s) DO UPDATE SET login = excluded.login, scopes = excluded.scopes,
                sealed = excluded.sealed, replace_at = excluded.replace_at, validated_at = excluded.validated_at""";

    /** Holding the channel's row keeps a deletion from passing between the check and the write. */
    private static final String IF_CHANNEL_EXISTS =
            "FROM channels WHERE id = ? AND version <> last_deleted_version FOR SHARE";

    private final boolean ofBots;
    private final String name;
    private final String key;
    private final TokenSeal seal;

    TokenTable(Scope.Holder holder, TokenSeal seal) {
        this.ofBots = holder == Scope.Holder.BOT;
        this.name = ofBots ? "bot_accounts" : "grants";
        this.key = ofBots ? "id" : "channel_id";
        this.seal = seal;
    }

    String name() {
        return name;
    }

    /** Twitch spends a refresh token, so whoever may write a row takes its turn first. */
    void takeTurn(Statements sql, String userId) throws SQLException {
        sql.takeTurn(origin(userId));
    }

    List<Authorization> all(Statements sql) throws SQLException {
        return sql.list("SELECT * FROM " + name, this::read);
    }

    Optional<Authorization> find(Statements sql, String userId) throws SQLException {
        return sql.first("SELECT * FROM " + name + " WHERE " + key + " = ?", this::read, userId);
    }

    /** Leaves a bot's terms as they are. False for the grant of a channel that is not there. */
    boolean write(Statements sql, Authorization authorization) throws SQLException {
        String id = authorization.userId();
        Tokens tokens = authorization.tokens();
        List<@Nullable Object> values = new ArrayList<>();
        values.add(id);
        values.add(authorization.login());
        values.add(String.join(" ", new TreeSet<>(authorization.scopes())));
        values.add(tokens == null ? null : seal.seal(tokens, origin(id)));
        values.add(authorization.replaceAt());
        values.add(authorization.validatedAt());
        if (!ofBots) {
            values.add(id);
        }
        return sql.run(WRITE.formatted(name, key, ofBots ? "" : IF_CHANNEL_EXISTS), values.toArray()) > 0;
    }

    /** False if the row has gone with its channel meanwhile. A channel's own bot would come back as one of the pool. */
    boolean rewrite(Statements sql, Authorization authorization) throws SQLException {
        if (ofBots
                && sql.first("SELECT 1 FROM bot_accounts WHERE id = ? FOR UPDATE", row -> true, authorization.userId())
                        .isEmpty()) {
            return false;
        }
        return write(sql, authorization);
    }

    boolean delete(Statements sql, String userId) throws SQLException {
        return sql.run("DELETE FROM " + name + " WHERE " + key + " = ?", userId) > 0;
    }

    private Authorization read(ResultSet row) throws SQLException {
        String id = row.getString(key);
        byte[] sealed = row.getBytes("sealed");
        Tokens tokens = sealed == null ? null : seal.open(sealed, origin(id)).orElse(null);
        Authorization.State whyNot = sealed == null ? Authorization.State.REVOKED : Authorization.State.UNREADABLE;
        OffsetDateTime replaceAt = row.getObject("replace_at", OffsetDateTime.class);
        return new Authorization(
                id,
                row.getString("login"),
                Arrays.stream(row.getString("scopes").split(" "))
                        .filter(scope -> !scope.isEmpty())
                        .collect(Collectors.toUnmodifiableSet()),
                tokens == null ? whyNot : Authorization.State.LIVE,
                tokens,
                replaceAt == null ? null : replaceAt.toInstant(),
                row.getObject("validated_at", OffsetDateTime.class).toInstant(),
                ofBots
                        ? new Authorization.Terms(
                                row.getLong("seq"), row.getBoolean("verified"), row.getString("own_channel_id"))
                        : Authorization.Terms.NONE);
    }

    private String origin(String userId) {
        return (ofBots ? "bot:" : "grant:") + userId;
    }
}
