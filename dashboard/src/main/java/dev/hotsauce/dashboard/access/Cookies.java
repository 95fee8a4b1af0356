package dev.hotsauce.dashboard.access;

import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.wire.Json;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The dashboard stores nothing, so a browser keeps its own state, sealed. Any replica can open it. */
@Singleton
public final class Cookies {
    private static final String TICKET = "ticket";
    private static final String ERRAND = "errand";

    private final Seal seal;
    private final boolean secure;
    private final String opening;
    private final Clock clock;

    public Cookies(Environment environment, Clock clock) {
        URI url = SignInSettings.from(environment).publicUrl();
        // A new operator's token signs everyone out.
        this.seal = new Seal(Secrets.secretKey(environment) + Secrets.operatorToken(environment), "cookies");
        this.secure = url.getScheme().equals("https");
        // Browsers share cookies among a host's ports, where installations may run side by side.
        this.opening = (secure ? "__Host-" : "") + "hotsauce" + (url.getPort() < 0 ? "" : url.getPort()) + "-";
        this.clock = clock;
    }

    public Optional<Ticket> ticket(RoutingContext exchange) {
        return read(exchange, TICKET, Ticket.class)
                .filter(ticket -> clock.instant().isBefore(ticket.expiresAt()));
    }

    public Optional<Errand> errand(RoutingContext exchange) {
        return read(exchange, ERRAND, Errand.class)
                .filter(errand -> clock.instant().isBefore(errand.expiresAt()));
    }

    public void give(RoutingContext exchange, Ticket ticket) {
        write(exchange, TICKET, seal.sealAsText(Json.write(ticket), TICKET), ticket.expiresAt());
    }

    public void give(RoutingContext exchange, Errand errand) {
        write(exchange, ERRAND, seal.sealAsText(Json.write(errand), ERRAND), errand.expiresAt());
    }

    public void endErrand(RoutingContext exchange) {
        write(exchange, ERRAND, "", Instant.EPOCH);
    }

    private <T> Optional<T> read(RoutingContext exchange, String name, Class<T> type) {
        return Optional.ofNullable(exchange.request().getCookie(opening + name))
                .flatMap(cookie -> seal.openText(cookie.getValue(), name))
                .map(json -> Json.read(json, type));
    }

    /** Lax, since a browser that comes back from Twitch must bring them. */
    private void write(RoutingContext exchange, String name, String value, Instant end) {
        exchange.response()
                .addCookie(Cookie.cookie(opening + name, value)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(secure)
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(Math.max(
                                0, Duration.between(clock.instant(), end).toSeconds())));
    }
}
