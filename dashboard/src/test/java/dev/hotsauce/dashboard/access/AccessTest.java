package dev.hotsauce.dashboard.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.api.Trees;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AccessTest {
    private final Refusal outage =
            Problem.of(503, "ingest-service is not answering").refusal();

    private Instant now = Instant.parse("2027-01-01T00:00:00Z");
    private Supplier<Optional<JsonNode>> ingest = () -> Optional.of(Trees.parse("""
            {"id": "s", "login": "mia", "channels": {"mia": "owner", "garden": "moderator"}, "goodForSeconds": 300}"""));

    private final Clock clock = new Clock() {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    };
    private final Standings standings = new Standings(id -> ingest.get(), clock);
    private final Ticket mia = Ticket.ofSession("s", Standing.in(ingest.get().orElseThrow()), now);

    @Test
    void whileIngestIsAwayAModeratorKeepsTheirLevelForFiveMinutesAndAnOwnerLonger() {
        standings.of(mia);
        ingest = () -> {
            throw outage;
        };

        now = now.plusSeconds(299);
        assertThat(standings.of(mia).orElseThrow().levelIn("garden")).isEqualTo(Level.MODERATOR);
        now = now.plusSeconds(7);
        for (Standings replica : List.of(standings, new Standings(id -> ingest.get(), clock))) {
            assertThat(replica.of(mia).orElseThrow().channels()).isEqualTo(Map.of("mia", Level.OWNER));
            assertThat(replica.of(mia).orElseThrow().doubt()).startsWith("ingest-service is not answering");
        }
    }

    @Test
    void aSessionThatHasEndedDoesNotComeBackInAnOutage() {
        standings.of(mia);
        ingest = Optional::empty;
        now = now.plusSeconds(6);
        assertThat(standings.of(mia)).isEmpty();

        ingest = () -> {
            throw outage;
        };
        now = now.plusSeconds(600);
        assertThat(standings.of(mia)).isEmpty();
    }

    @Test
    void tenFailuresShutOutOneNetworkForTenMinutesAndNeitherSuccessesNorOutagesCount() {
        Attempts attempts = new Attempts(clock);
        for (int i = 0; i < 10; i++) {
            String address = "2001:db8::" + i;
            assertThat(attempts.limited("token", address, () -> "in")).isEqualTo("in");
            for (Refusal refusal : List.of(outage, Problem.of(403, "wrong").refusal())) {
                assertThatThrownBy(() -> attempts.limited("token", address, () -> {
                            throw refusal;
                        }))
                        .isSameAs(refusal);
            }
        }

        assertThatThrownBy(() -> attempts.limited("token", "2001:db8::ffff", () -> "in"))
                .hasMessageContaining("Too many");
        assertThat(attempts.limited("token", "2001:db8:1::1", () -> "in")).isEqualTo("in");
        now = now.plus(Duration.ofMinutes(10));
        assertThat(attempts.limited("token", "2001:db8::1", () -> "in")).isEqualTo("in");
    }
}
