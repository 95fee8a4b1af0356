package dev.hotsauce.ingest.account;

import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.ingest.twitch.OAuth;
import dev.hotsauce.ingest.twitch.Tokens;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A refresh token from the settings. Twitch may spend it, so one replica trades it, once. Not thread-safe. */
final class FirstToken {

    private final Keyring keyring;
    private final OAuth oauth;
    private final String refreshToken;
    private final String fingerprint;

    /** What the token was traded for, until the database has that. */
    private @Nullable Tokens traded;

    FirstToken(Keyring keyring, OAuth oauth, String refreshToken) {
        this.keyring = keyring;
        this.oauth = oauth;
        this.refreshToken = refreshToken;
        this.fingerprint = Seal.fingerprint(refreshToken);
    }

    /** Takes the turn, and says whose the token is if it was taken in before. */
    Optional<String> knownOwner(Statements sql) throws SQLException {
        sql.takeTurn("first tokens");
        return sql.first(
                "SELECT user_id FROM first_tokens WHERE fingerprint = ?", row -> row.getString(1), fingerprint);
    }

    /** Empty if Twitch refuses it. */
    Optional<Authorization> trade() {
        if (traded == null) {
            traded = oauth.refresh(refreshToken).map(OAuth.Issued::tokens).orElse(null);
        }
        return Optional.ofNullable(traded).map(keyring::identify);
    }

    /** False for the grant of a channel that is not there. */
    boolean store(Statements sql, Authorization authorization) throws SQLException {
        keyring.table().takeTurn(sql, authorization.userId());
        sql.run(
                "INSERT INTO first_tokens VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                fingerprint,
                keyring.holder().label(),
                authorization.userId());
        return keyring.table().write(sql, authorization);
    }
}
