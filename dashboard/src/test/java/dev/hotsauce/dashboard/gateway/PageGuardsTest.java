package dev.hotsauce.dashboard.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a page checks before any service is asked. */
@QuarkusTest
@QuarkusTestResource(GatewayTest.Mirror.class)
class PageGuardsTest {
    private static final String COOKIE = "__Host-hotsauce-ticket";

    private record Visitor(String cookie, String csrf) {
        static Visitor after(Response page, String cookie) {
            return new Visitor(cookie, page.htmlPath().getString("**.find { it.@name == 'csrf' }.@value"));
        }

        static Visitor arriving() {
            Response page = given().get("/");
            return after(page, page.cookie(COOKIE));
        }

        static Visitor operator() {
            String cookie = arriving().signIn(GatewayTest.TOKEN, "/").cookie(COOKIE);
            return after(given().cookie(COOKIE, cookie).get("/operator/services"), cookie);
        }

        RequestSpecification asks() {
            return given().redirects().follow(false).cookie(COOKIE, cookie);
        }

        Response signIn(String token, String next) {
            return asks().formParams("csrf", csrf, "token", token, "next", next).post("/sign-in/token");
        }
    }

    @Inject
    Instance<Pages> pages;

    @Test
    void theFirstPageSetsAGuardedCookieAndAStrictPolicyAndOffersNoDemoWithoutASimulator() {
        Response page = given().get("/");

        assertThat(page.header("Set-Cookie")).containsIgnoringCase("HttpOnly").contains("Secure", "SameSite=Lax");
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(page.asString()).contains("Sign in with Twitch").doesNotContain("demo");
        assertThat(given().get("/demo").statusCode()).isEqualTo(404);
    }

    @Test
    void everyPostNeedsItsOwnCsrfTokenAndEveryPrivatePageASignIn() {
        Visitor operator = Visitor.operator();
        Visitor stranger = Visitor.arriving();
        List<String> open = new ArrayList<>();
        pages.forEach(some -> some.addTo(new Pages.Routes() {
            @Override
            public void get(String path, Guard guard, Function<Visit, Reply> handler) {
                if (!String.valueOf(stranger.asks()
                                .get(path.replace(":channel", "garden"))
                                .header("Location"))
                        .startsWith("/?next=")) {
                    open.add(path);
                }
            }

            @Override
            public void upload(String path, Guard guard, Function<Visit, Reply> handler) {
                post(path, guard, handler);
            }

            @Override
            public void post(String path, Guard guard, Function<Visit, Reply> handler) {
                Response forged =
                        operator.asks().formParam("csrf", stranger.csrf()).post(path.replace(":channel", "garden"));
                assertThat(forged.statusCode()).as(path).isEqualTo(403);
                assertThat(forged.asString()).contains("came from another site");
            }
        }));

        assertThat(open)
                .containsExactlyInAnyOrder(
                        "/",
                        "/sign-in/link",
                        "/sign-in/twitch",
                        "/sign-in/return",
                        "/c/:channel",
                        "/c/:channel/commands",
                        "/c/:channel/leaderboard",
                        "/c/:channel/overlay",
                        "/c/:channel/overlay/round");
    }

    @Test
    void aCookieOpensNoApiAndAChangedOneNoPage() {
        Visitor operator = Visitor.operator();
        String changed = new StringBuilder(operator.cookie()).reverse().toString();

        assertThat(operator.asks().get("/operator/services").statusCode()).isEqualTo(200);
        assertThat(operator.asks().get("/api/v1/channels").statusCode()).isEqualTo(401);
        assertThat(new Visitor(changed, "").asks().get("/operator/services").statusCode())
                .isEqualTo(303);
    }

    @ParameterizedTest
    @CsvSource({
        "/operator/services?q=a, /operator/services?q=a",
        "//example.com, /",
        "/\\example.com, /",
        "https://example.com, /"
    })
    void aSignInLeadsOnlyToThisSite(String next, String location) {
        assertThat(Visitor.arriving().signIn(GatewayTest.TOKEN, next).header("Location"))
                .isEqualTo(location);
    }

    @Test
    void failedSignInsRunIntoALimitThatTheVisitorCannotDodgeAndOthersDoNotShare() {
        Visitor visitor = Visitor.arriving();
        BiFunction<String, String, Integer> signIn = (forwarded, token) -> visitor.asks()
                .header("X-Forwarded-For", forwarded)
                .formParams("csrf", visitor.csrf(), "token", token)
                .post("/sign-in/token")
                .statusCode();

        assertThat(IntStream.range(0, 10).mapToObj(i -> signIn.apply("10.0.0." + i + ", 192.0.2.1", "guess")))
                .containsOnly(403);
        assertThat(signIn.apply("192.0.2.1", GatewayTest.TOKEN)).isEqualTo(429);
        assertThat(signIn.apply("192.0.2.2", GatewayTest.TOKEN)).isEqualTo(303);
    }

    @Test
    void aFileThatIsRefusedUnreadIsToldWhy() {
        BiFunction<Visitor, Integer, Response> upload = (visitor, bytes) ->
                visitor.asks().multiPart("file", "points.csv", new byte[bytes]).post("/channels/garden/import");

        assertThat(upload.apply(Visitor.arriving(), 9_000).asString()).contains("Sign in before");
        assertThat(upload.apply(Visitor.operator(), (16 << 20) + 70_000).asString())
                .contains("A file may have 16 MB");
        assertThat(Visitor.operator()
                        .asks()
                        .contentType("text/plain")
                        .body("ann,5")
                        .post("/channels/garden/import")
                        .statusCode())
                .isEqualTo(415);
    }

    @Test
    void aStrangersPostSetsNoCookieAndMustBeSmall() {
        assertThat(given().formParam("csrf", "x").post("/sign-out").header("Set-Cookie"))
                .isNull();
        assertThat(Visitor.arriving().signIn("x".repeat(9_000), "/").statusCode())
                .isEqualTo(413);
        Visitor operator = Visitor.operator();
        assertThat(IntStream.range(0, 6)
                        .mapToObj(i -> operator.asks()
                                .formParams("csrf", operator.csrf(), "words", "word\n".repeat(50_000))
                                .post("/channels/garden/filters/edit")
                                .statusCode()))
                .containsOnly(200);
    }

    @Test
    void noTemplateTurnsEscapingOff() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/templates"))) {
            assertThat(files.filter(Files::isRegularFile)).isNotEmpty().allSatisfy(file -> {
                assertThat(file.toString()).endsWith(".html");
                assertThat(file).content(StandardCharsets.UTF_8).doesNotContainPattern("\\.(raw|safe)\\b|\\{#eval");
            });
        }
    }
}
