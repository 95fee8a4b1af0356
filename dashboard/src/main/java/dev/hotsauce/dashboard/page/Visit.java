package dev.hotsauce.dashboard.page;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.dashboard.access.Standing;
import dev.hotsauce.dashboard.access.Ticket;
import dev.hotsauce.dashboard.api.Api;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Services;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request for a page, from someone who has passed its guard. */
public final class Visit {
    private final RoutingContext exchange;
    private final Services services;
    private @Nullable Ticket ticket;
    private @Nullable Standing standing;

    Visit(RoutingContext exchange, Services services) {
        this.exchange = exchange;
        this.services = services;
    }

    public RoutingContext exchange() {
        return exchange;
    }

    public Optional<Ticket> ticket() {
        return Optional.ofNullable(ticket);
    }

    /** Empty unless they are signed in. */
    public Optional<Standing> standing() {
        return Optional.ofNullable(standing);
    }

    /** The login in the address, or an empty text on a page that is about no channel. */
    public String channel() {
        String written = exchange.pathParam("channel");
        return written == null ? "" : Logins.parse("channel", written);
    }

    public Level level() {
        return standing().map(known -> known.levelIn(channel())).orElse(Level.VIEWER);
    }

    public boolean may(String method, Route route) {
        return level().includes(route.neededFor(method));
    }

    /** The API as the visitor, so that each service judges their level again. */
    public Api api() {
        return standing()
                .map(known -> services.as(known.callerIn(channel())))
                .orElseGet(() -> services.as(new Caller("anyone", Level.VIEWER, channel(), null, Via.DASHBOARD))
                        .sparingly());
    }

    /** A route below the page's channel. */
    public Route route(String fixedPath) {
        return Route.inChannel(channel()).then(fixedPath);
    }

    /** A page below the page's channel. */
    public String link(String path) {
        return "/channels/" + channel() + (path.isEmpty() ? "" : "/" + path);
    }

    /** From the address. Empty if it is absent. */
    public String query(String name) {
        return exchange.queryParam(name).stream().findFirst().orElse("");
    }

    /** From the form that was posted. Empty if it is absent. */
    public String field(String name) {
        return Objects.requireNonNullElse(exchange.request().getFormAttribute(name), "");
    }

    /** From the form that was uploaded. Empty if none was chosen. */
    public Buffer file() {
        return exchange.get(FileIntake.FILE, Buffer.buffer());
    }

    public List<String> fields(String name) {
        return exchange.request().formAttributes().getAll(name);
    }

    /** One page of a list, as the address asks for it. */
    public JsonNode listed(Route route, int size) {
        return api().get(route.with("limit", size).with("q", query("q")).with("after", query("after")));
    }

    boolean wantsAFragment() {
        return exchange.request().getHeader("HX-Request") != null;
    }

    void identify(Ticket held, @Nullable Standing known) {
        this.ticket = held;
        this.standing = known;
    }
}
