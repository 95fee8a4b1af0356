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
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks ingest-service what a session may do, and goes on with its last answer while it is away. */
@Singleton
public final class Standings {
    private static final Duration ASK_EVERY = Duration.ofSeconds(5);

    /** So that a service that hangs costs a page its wait only now and then. */
    private static final Duration ASK_AFTER_SILENCE = Duration.ofSeconds(15);

    /** Without a standing, the session has ended. */
    private record Known(@Nullable Standing standing, Instant goodUntil, Instant askAt) {
        static final Known ENDED = new Known(null, Instant.MAX, Instant.MAX);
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

    /** Empty if they are not signed in. */
    public Optional<Standing> of(Ticket ticket) {
        String id = ticket.sessionId();
        if (id == null) {
            return ticket.operator() ? Optional.of(Standing.OPERATOR) : Optional.empty();
        }
        Known known = Objects.requireNonNullElse(bySession.getIfPresent(id), new Known(null, Instant.MIN, Instant.MIN));
        if (!clock.instant().isBefore(known.askAt())) {
            try {
                known = sessions.apply(id).map(this::knownFrom).orElse(Known.ENDED);
            } catch (Refusal outage) {
                known = new Known(
                        known.standing(), known.goodUntil(), clock.instant().plus(ASK_AFTER_SILENCE));
            }
            bySession.put(id, known);
        }
        return clock.instant().isBefore(known.goodUntil())
                ? Optional.ofNullable(known.standing())
                : Optional.of(Standing.unconfirmed(ticket));
    }

    public Standing learn(JsonNode session) {
        bySession.put(session.path("id").asText(), knownFrom(session));
        return Standing.in(session);
    }

    private Known knownFrom(JsonNode session) {
        Instant askAt = clock.instant().plus(ASK_EVERY);
        return new Known(
                Standing.in(session),
                askAt.plusSeconds(session.path("goodForSeconds").asLong()),
                askAt);
    }

    public void forget(String sessionId) {
        bySession.invalidate(sessionId);
    }
}
