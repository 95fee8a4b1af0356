package dev.hotsauce.dashboard.api;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Passes;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.dashboard.gateway.Owner;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where the services are, and the right to speak for someone there. */
@Singleton
public final class Services {
    private static final Caller DASHBOARD = new Caller("dashboard", Level.OPERATOR, null, null, Via.DASHBOARD);

    /** Half of a service's connections, and for all four well under the 200 workers. */
    private static final int MOST_FOR_STRANGERS = 32;

    private final Map<Owner, Semaphore> strangersPlaces = Arrays.stream(Owner.values())
            .collect(Collectors.toMap(owner -> owner, owner -> new Semaphore(MOST_FOR_STRANGERS)));
    private final Exchanges exchanges;
    private final Passes passes;
    private final Environment environment;

    Services(Exchanges exchanges, Passes passes, Environment environment) {
        this.exchanges = exchanges;
        this.passes = passes;
        this.environment = environment;
    }

    public Api as(Caller caller) {
        return new Api(this, caller, Map.of(), false);
    }

    /** For signing people in, and the like. Never for a route that a visitor has chosen. */
    public Api asItself() {
        return as(DASHBOARD);
    }

    /** So that no crowd of strangers, and no service that hangs under them, can lock the moderators out. */
    Exchanges.Answer inAStrangersPlace(Owner owner, Supplier<Exchanges.Answer> call) {
        Semaphore places = Objects.requireNonNull(strangersPlaces.get(owner));
        if (!places.tryAcquire()) {
            throw Problem.of(503, "Too many people are looking at once. Try again shortly.")
                    .refusal();
        }
        try {
            return call.get();
        } finally {
            places.release();
        }
    }

    /** Refuses with a 503 that names a service which does not answer. */
    Exchanges.Answer send(
            Owner owner,
            String method,
            String target,
            Caller caller,
            Map<String, String> headers,
            @Nullable Object body,
            Duration patience) {
        Map<String, String> signed = new HashMap<>(headers);
        signed.put("Authorization", passes.authorizationFor(caller));
        return exchanges
                .send(method, owner.urlIn(environment) + target, signed, body, patience)
                .orElseThrow(() -> owner.silence().refusal());
    }
}
