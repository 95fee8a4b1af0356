package dev.hotsauce.common.auth;

import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.wire.Json;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Short-lived tokens by which one part of Hotsauce speaks for someone to another. Checking one needs no service. */
@Singleton
public final class Passes {
    private static final String OPENING = "hsp_";

    /** It is used at once. The rest of its life allows for clocks that differ. */
    private static final Duration LIFE = Duration.ofMinutes(2);

    record Pass(Caller caller, Instant expiresAt) {}

    private final Seal seal;
    private final Clock clock;

    public Passes(Environment environment, Clock clock) {
        this.seal = new Seal(Secrets.secretKey(environment), "passes");
        this.clock = clock;
    }

    /** The value of an {@code Authorization} header. */
    public String authorizationFor(Caller caller) {
        return "Bearer " + OPENING
                + seal.sealAsText(Json.write(new Pass(caller, clock.instant().plus(LIFE))), "");
    }

    Optional<Caller> holderOf(String secret) {
        return Optional.of(secret)
                .filter(any -> secret.startsWith(OPENING))
                .flatMap(any -> seal.openText(secret.substring(OPENING.length()), ""))
                .map(json -> Json.read(json, Pass.class))
                .filter(pass -> clock.instant().isBefore(pass.expiresAt()))
                .map(Pass::caller);
    }
}
