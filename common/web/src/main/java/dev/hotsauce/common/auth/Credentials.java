package dev.hotsauce.common.auth;

import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Tells the kinds of credential apart by their shape, and has each checked in its own way. */
@Singleton
public final class Credentials {
    /** Where every service has API tokens checked. */
    public static final String INGEST_URL = "HOTSAUCE_INGEST_URL";

    private final String operatorToken;
    private final Optional<String> metricsToken;
    private final ApiTokens apiTokens;
    private final Passes passes;

    Credentials(Environment environment, ApiTokens apiTokens, Passes passes) {
        this.operatorToken = Secrets.operatorToken(environment);
        this.metricsToken = Secrets.metricsToken(environment);
        this.apiTokens = apiTokens;
        this.passes = passes;
    }

    boolean isForMetrics(String secret) {
        return metricsToken.filter(token -> Seal.same(secret, token)).isPresent();
    }

    /** Empty if the secret is nobody's. Fails if there is no telling. */
    public Uni<Optional<Caller>> holderOf(String secret) {
        if (Seal.same(secret, operatorToken)) {
            return Uni.createFrom().item(Optional.of(Caller.OPERATOR));
        }
        if (ApiTokens.SHAPE.matcher(secret).matches()) {
            return apiTokens.holderOf(secret);
        }
        return Uni.createFrom().item(passes.holderOf(secret));
    }
}
