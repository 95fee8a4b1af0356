package dev.hotsauce.dashboard.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Services;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/** Asks ingest-service what a session may do, and goes on with its last answer while it is away. */
@Singleton
public final class Standings {
    private static final Duration ASK_EVERY = Duration.ofSeconds(5);

    /** So that a service that hangs costs a page its wait only now and then. */
    private static final Duration ASK_AFTER_SILENCE = Duration.ofSeconds(30);

    private record Known(Standing standing, Instant goodUntil, Instant askAt) {
        Standing at(Instant now) {
            return now.isBefore(goodUntil) ? standing : standing.unconfirmed();
        }
    }

    private final Cache<String, Known> bySession = Caffeine.newBuilder()
            .maximumSize(50_000)
            .expireAfterWrite(Duration.ofHours(12))
            .executor(Runnable::run)
            .build();
    private final Function<String, Optional<JsonNode>> sessions;
    private final Clock clock;

    @Inject
    Standings(Services services, Clock clock) {
        this(id -> services.asItself().find(Route.of("sessions").named("id", id)), clock);
    }

    Standings(Function<String, Optional<JsonNode>> sessions, Clock clock) {
        this.sessions = sessions;
        this.clock = clock;
    }

    /** Empty if they are not signed in. Refuses with a 503 if there is no telling. */
    public Optional<Standing> of(Ticket ticket) {
        String id = ticket.sessionId();
        if (id == null) {
            return ticket.operator() ? Optional.of(Standing.OPERATOR) : Optional.empty();
        }
        Known known = bySession.getIfPresent(id);
        if (known != null && clock.instant().isBefore(known.askAt())) {
            return Optional.of(known.at(clock.instant()));
        }
        try {
            Optional<Standing> fresh = sessions.apply(id).map(this::learn);
            if (fresh.isEmpty()) {
                forget(id);
            }
            return fresh;
        } catch (Refusal outage) {
            if (known == null) {
                throw outage;
            }
            bySession.put(
                    id,
                    new Known(
                            known.standing(), known.goodUntil(), clock.instant().plus(ASK_AFTER_SILENCE)));
            return Optional.of(known.at(clock.instant()));
        }
    }

    public Standing learn(JsonNode session) {
        Instant now = clock.instant();
        Standing standing = Standing.in(session);
        bySession.put(
                session.path("id").asText(),
                new Known(
                        standing, now.plusSeconds(session.path("goodForSeconds").asLong()), now.plus(ASK_EVERY)));
        return standing;
    }

    public void forget(String sessionId) {
        bySession.invalidate(sessionId);
    }
}
