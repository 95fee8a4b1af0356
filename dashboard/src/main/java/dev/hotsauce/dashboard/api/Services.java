package dev.hotsauce.dashboard.api;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Passes;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.dashboard.gateway.Owner;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the services are, and the right to speak for someone there. */
@Singleton
public final class Services {
    private static final Caller DASHBOARD = new Caller("dashboard", Level.OPERATOR, null, null, Via.DASHBOARD);

    private final Exchanges exchanges;
    private final Passes passes;
    private final Environment environment;

    Services(Exchanges exchanges, Passes passes, Environment environment) {
        this.exchanges = exchanges;
        this.passes = passes;
        this.environment = environment;
    }

    public Api as(Caller caller) {
        return new Api(this, caller, Map.of());
    }

    /** For signing people in, and the like. Never for a route that a visitor has chosen. */
    public Api asItself() {
        return as(DASHBOARD);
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
