package dev.hotsauce.ingest.token;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.hotsauce.common.auth.ApiTokens;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.changes.Edit;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The API tokens. Only a hash is stored, and a fast one will do, since 256 random bits cannot be guessed. */
@Singleton
public final class TokenTable implements ApiTokens {
    private static final int MOST_IN_A_CHANNEL = 100;
    private static final int RANDOM_BYTES = 32;

    private static final String INSERT = """
            INSERT INTO api_tokens (id, hash, channel_id, channel_life, name, level, minted_by, created_at, relays_chat)
            SELECT $1::text, $2::text, $3::text, $4::bigint, $5::text, $6::text, $7::text, $8::timestamptz, $10::boolean
            WHERE (SELECT count(*) FROM live_api_tokens WHERE channel_id = $3) < $9 RETURNING *""";

    /** The token itself is there only in the answer that makes it. */
    public record Token(
            String id,
            String name,
            Level level,
            boolean relaysChat,
            Instant createdAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String token) {
        @Override
        public String toString() {
            return "Token[" + id + "]";
        }
    }

    private final SecureRandom random = new SecureRandom();
    private final Pool pool;
    private final Clock clock;

    TokenTable(Pool pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    @Override
    public Uni<Optional<Caller>> holderOf(String token) {
        return query("SELECT id, name, level, login FROM live_api_tokens WHERE hash = $1", Seal.fingerprint(token))
                .map(rows -> rows.stream()
                        .findAny()
                        .map(row -> new Caller(
                                "token " + row.getString("name"),
                                levelOf(row),
                                row.getString("login"),
                                row.getString("id"))));
    }

    /** Those of the ids whose tokens still work. */
    public Uni<Set<String>> stillValid(Collection<String> ids) {
        return query("SELECT id FROM live_api_tokens WHERE id = ANY($1)", (Object) ids.toArray(String[]::new))
                .map(rows -> rows.stream().map(row -> row.getString("id")).collect(Collectors.toSet()));
    }

    /** Whether it may speak for a bridge channel's users. */
    public Uni<Boolean> relaysChat(String id) {
        return query("SELECT 1 FROM live_api_tokens WHERE id = $1 AND relays_chat", id)
                .map(rows -> !rows.isEmpty());
    }

    Uni<Token> mint(ChannelSettings channel, String name, Level level, boolean relaysChat, Caller minter) {
        byte[] bits = new byte[RANDOM_BYTES];
        random.nextBytes(bits);
        String token = OPENING + Base64.getUrlEncoder().withoutPadding().encodeToString(bits);
        return edit(
                        INSERT,
                        UUID.randomUUID().toString(),
                        Seal.fingerprint(token),
                        channel.id(),
                        channel.lastDeletedVersion(),
                        name,
                        level.name(),
                        minter.tokenId(),
                        Transaction.timestamp(clock.instant()),
                        MOST_IN_A_CHANNEL,
                        relaysChat)
                .map(rows -> rows.stream()
                        .findAny()
                        .map(row -> tokenOf(row, token))
                        .orElseThrow(() -> Problem.about(
                                        409,
                                        "token",
                                        "would be one past the limit of " + MOST_IN_A_CHANNEL + " in a channel")
                                .refusal()));
    }

    /** Ordered by id. */
    Uni<List<Token>> upTo(Level highest, String channelId) {
        return query("SELECT * FROM live_api_tokens WHERE channel_id = $1 ORDER BY id", channelId)
                .map(rows -> rows.stream()
                        .map(row -> tokenOf(row, null))
                        .filter(token -> highest.includes(token.level()))
                        .toList());
    }

    Uni<Void> revoke(Token token) {
        return edit("DELETE FROM api_tokens WHERE id = $1", token.id()).replaceWithVoid();
    }

    private Uni<List<Row>> query(String sql, @Nullable Object... arguments) {
        return Transaction.run(pool, transaction -> transaction.query(sql, arguments));
    }

    private static Token tokenOf(Row row, @Nullable String secret) {
        return new Token(
                row.getString("id"),
                row.getString("name"),
                levelOf(row),
                row.getBoolean("relays_chat"),
                row.getOffsetDateTime("created_at").toInstant(),
                secret);
    }

    private static Level levelOf(Row row) {
        return Level.valueOf(row.getString("level"));
    }

    private Uni<List<Row>> edit(String sql, @Nullable Object... arguments) {
        return Transaction.run(
                pool, transaction -> Edit.ofRequest(transaction, () -> transaction.query(sql, arguments)));
    }
}
