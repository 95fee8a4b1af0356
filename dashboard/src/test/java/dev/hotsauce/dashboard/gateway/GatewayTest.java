package dev.hotsauce.dashboard.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.SignInSettings;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the front door does to a request on its way. The system tests put the real services behind it. */
@QuarkusTest
@QuarkusTestResource(GatewayTest.Mirror.class)
class GatewayTest {
    static final String TOKEN = "operator-token-for-tests";

    /** Answers with what it was sent. As points-service it hangs up instead. */
    public static class Mirror implements QuarkusTestResourceLifecycleManager {
        private HttpServer server;

        @Override
        public Map<String, String> start() {
            try {
                server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            server.createContext("/POINTS", exchange -> exchange.close());
            server.createContext("/", exchange -> {
                String seen = exchange.getRequestMethod() + " " + exchange.getRequestURI() + " "
                        + new TreeMap<>(exchange.getRequestHeaders()) + " "
                        + new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                exchange.getResponseHeaders().add("Content-Type", "text/plain; charset=utf-8");
                exchange.sendResponseHeaders(418, 0);
                exchange.getResponseBody().write(seen.getBytes(StandardCharsets.UTF_8));
                exchange.close();
            });
            server.start();
            Map<String, String> settings = new HashMap<>(Map.of(
                    Secrets.OPERATOR_TOKEN,
                    TOKEN,
                    Secrets.SECRET_KEY,
                    "k".repeat(32),
                    SignInSettings.PUBLIC_URL,
                    "https://bot.example.com",
                    SignInSettings.BEHIND_PROXY,
                    "true"));
            for (Owner owner : Owner.values()) {
                settings.put(
                        "HOTSAUCE_" + owner + "_URL",
                        "http://127.0.0.1:" + server.getAddress().getPort() + "/" + owner);
            }
            return settings;
        }

        @Override
        public void stop() {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/channels?limit=2, INGEST",
        "/channels/game, INGEST",
        "/channels/a/modules/game, INGEST",
        "/channels/points/commands/a%2Fb%20c, TRIGGER",
        "/channels/a/game/settings, GAME",
        "/channels/a/changes/game, GAME",
        "/services/trigger/dead-letters, TRIGGER",
        "/channels/services/game, GAME"
    })
    void aRouteGoesUnchangedToItsOwner(String route, String owner) {
        assertThat(operator().get("/api/v1" + route).asString()).startsWith("GET /" + owner + "/api/v1" + route + " ");
    }

    @Test
    void theBodyAndTheApisHeadersCrossButCookiesDoNot() {
        Response answer = operator()
                .header("Idempotency-Key", "k1")
                .cookie("session", "private")
                .contentType("application/x-www-form-urlencoded; charset=utf-8")
                .body("{\"a\": \"100% 🥔\"}")
                .put("/api/v1/channels/a");
        assertThat(answer.statusCode()).isEqualTo(418);
        assertThat(answer.asString())
                .contains("Bearer " + TOKEN, "[k1]", "[application/json]")
                .endsWith("{\"a\": \"100% 🥔\"}")
                .doesNotContain("private");
    }

    @Test
    void aServiceThatDoesNotAnswerIsNamed() {
        Response answer = operator().get("/api/v1/channels/a/ledger/audit");
        assertThat(answer.statusCode()).isEqualTo(503);
        assertThat(answer.jsonPath().getString("detail")).startsWith("points-service");
    }

    @Test
    void noMetricIsLabelledWithAChannelOrAViewer() {
        operator().get("/api/v1/channels/garden/points/ann");
        operator().get("/api/v1/channels/garden/commands");
        operator().get("/garden");
        given().get("/api/v1/channels/garden");
        given().get("/channels/garden");
        given().get("/c/garden/commands");
        assertThat(operator().get("/q/metrics").asString())
                .contains("uri=\"/api/v1\"")
                .doesNotContain("garden");
    }

    private static RequestSpecification operator() {
        return given().urlEncodingEnabled(false).header("Authorization", "Bearer " + TOKEN);
    }
}
