package dev.hotsauce.trigger.task;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.testing.KafkaProbe;
import dev.hotsauce.testing.LocalServers;
import dev.hotsauce.trigger.rule.CustomCondition;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Specs;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries against the real database, and a condition that arrives as a bean. */
@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class TasksTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Singleton
    static class IsAnn implements CustomCondition.Slow {
        @Override
        public String name() {
            return "is-ann";
        }

        @Override
        public CompletionStage<Boolean> holds(String channelId, Facts facts) {
            return CompletableFuture.supplyAsync(() -> facts.userLogin().equals("ann"));
        }
    }

    @Inject
    Queries queries;

    @Inject
    Pool pool;

    @Inject
    Flyway flyway;

    @BeforeEach
    void giveTwoChannelsACounter() {
        sql("INSERT INTO counter_values VALUES ('mine', 'wins', 1), ('theirs', 'secret', 2) ON CONFLICT DO NOTHING");
    }

    @Test
    void aQuerySeesItsOwnChannelAlone() {
        assertThat(run("SELECT * FROM counters;")).isEqualTo("[{\"name\": \"wins\", \"value\": 1}]");
        assertThat(run("SELECT name FROM counters WHERE 1 / (value - 2) <> 0"))
                .as("a filter never meets another's row")
                .contains("wins");
        assertThat(Specs.read(run("SELECT generate_series(1, 1000)"), List.class))
                .hasSize(100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "SELECT * FROM counter_values # permission denied",
                "SELECT * FROM query_scope # permission denied",
                "SELECT * FROM pg_authid # permission denied",
                "SELECT pg_read_file('postgresql.conf') # permission denied",
                "SELECT set_config('role', 'none', true) # cannot set parameter",
                "SELECT set_config('transaction_read_only', 'off', true) # must be set before any query",
                "DELETE FROM counters RETURNING name # permission denied",
                "SELECT 1 FROM counters FOR UPDATE # permission denied",
                "SELECT 1; SELECT 2 # multi-query",
                "SELECT set_config('statement_timeout', '0', true), pg_sleep(30) # statement timeout",
                "SELECT repeat('x', 100000) # larger than 64 KB",
                "SELECT nmae FROM counters # at character 8"
            })
    void theDatabaseEnforcesTheBounds(String query, String refusal) {
        assertThatThrownBy(() -> run(query)).isInstanceOf(InvalidField.class).hasMessageContaining(refusal);
        assertThat(run("SELECT name FROM counters")).isEqualTo("[{\"name\": \"wins\"}]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ALTER FUNCTION run_query(text) OWNER TO CURRENT_USER",
                "REVOKE ALL ON chatters, counters, command_use FROM hotsauce_query"
            })
    void aStartMendsWhatADumpWithoutOwnersOrGrantsLost(String asRestored) {
        sql(asRestored);

        flyway.migrate();

        assertThatThrownBy(() -> run("SELECT * FROM counter_values")).hasMessageContaining("permission denied");
        assertThat(run("SELECT name FROM counters")).isEqualTo("[{\"name\": \"wins\"}]");
    }

    @Test
    void aQueryIsReadOnlyAndLeavesNoLockBehind() {
        assertThat(run("SELECT current_setting('transaction_read_only') AS state"))
                .contains("\"on\"");
        run("SELECT pg_advisory_lock(424242)");
        assertThat(sql("SELECT count(*) FROM pg_locks WHERE objid = 424242")
                        .iterator()
                        .next()
                        .getLong(0))
                .isZero();
    }

    @Test
    void slowWorkComesBackThroughTheLog() {
        try (KafkaProbe kafka =
                new KafkaProbe(ConfigProvider.getConfig().getValue(StorageSettings.KAFKA, String.class))) {
            kafka.send(Wire.write(
                    new ChannelSettings("room", "room", 1, 0, true, "!", "UTC", "bot", "bot", Map.of(), Map.of())));
            assertThat(putRule("greet", """
                    {"when": [{"type": "custom", "name": "is-ann"}], "do": [{"type": "say", "text": "Hi $(user)"}]}""").statusCode()).isEqualTo(200);
            for (String login : List.of("bob", "ann")) {
                kafka.send(Wire.write(Event.unique(
                        Instant.now(), "room", ChatMessage.plain(new Viewer(login, login, login), "hello", Set.of()))));
            }
            assertThat(awaitSaid(kafka, 1)).containsExactly("Hi ann");

            String sql =
                    "SELECT (SELECT count(*) FROM chatters WHERE last_seen > now() - interval '1 hour') AS seen, uses FROM command_use WHERE name = 'greet'";
            Response saved = putRule("report", """
                    {"on": {"type": "query", "intervalSeconds": 1, "sql": "%s"}, "when": [{"type": "cooldown", "seconds": 600}],
                     "do": [{"type": "say", "text": "$(event row.seen) seen, $(event row.uses) greeted"}]}""".formatted(sql));
            assertThat(saved.statusCode()).as(saved.asString()).isEqualTo(200);
            assertThat(awaitSaid(kafka, 2)).containsExactly("Hi ann", "2 seen, 1 greeted");
        }
    }

    private static List<String> awaitSaid(KafkaProbe kafka, int count) {
        return await().atMost(PATIENCE)
                .pollInSameThread()
                .until(
                        () -> kafka.actions("room").stream()
                                .map(action -> ((ActionBody.Say) action.body()).text())
                                .toList(),
                        said -> said.size() >= count);
    }

    private static Response putRule(String name, String json) {
        return given().auth()
                .oauth2(LocalServers.OPERATOR_TOKEN)
                .contentType("application/json")
                .body(json)
                .put("/api/v1/channels/room/rules/" + name);
    }

    private String run(String query) {
        return queries.run("mine", query).await().atMost(PATIENCE);
    }

    private RowSet<Row> sql(String statement) {
        return pool.query(statement).executeAndAwait();
    }
}
