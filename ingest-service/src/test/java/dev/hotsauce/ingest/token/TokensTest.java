package dev.hotsauce.ingest.token;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Passes;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.ingest.RunningIngest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Clock;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TokensTest extends RunningIngest {
    @Test
    void aTokenIsShownOnceAndStoredAsAHash() {
        Channel channel = addChannel();
        JsonPath minted = mint(api(), channel, "moderator").jsonPath();
        String token = minted.getString("token");

        assertThat(as(token).get("/caller").jsonPath().getMap(""))
                .containsEntry("level", "moderator")
                .containsEntry("channel", channel.login())
                .containsEntry("name", "token mine");
        assertThat(api().get(tokensOf(channel)).asString())
                .contains(minted.getString("id"))
                .doesNotContain(token);
        assertThat(api().get(tokensOf(channel) + "/" + minted.getString("id")).asString())
                .contains("mine")
                .doesNotContain(token);
        assertThat(sql("SELECT string_agg(t::text, ' ') FROM api_tokens t"))
                .contains("mine")
                .doesNotContain(token.substring(4));
    }

    @Test
    void nobodyMakesSeesOrRevokesATokenAboveTheirLevel() {
        Channel channel = addChannel();
        String ownersId = mint(api(), channel, "owner").path("id");
        String admin = mint(api(), channel, "admin").path("token");

        assertThat(mint(as(admin), channel, "owner").statusCode()).isEqualTo(403);
        assertThat(mint(as(admin), channel, "admin").statusCode()).isEqualTo(200);
        assertThat(mint(api(), channel, "operator").statusCode()).isEqualTo(400);
        assertThat(as(admin).get(tokensOf(channel)).jsonPath().getList("items.level"))
                .containsExactly("admin", "admin");
        assertThat(as(admin).delete(tokensOf(channel) + "/" + ownersId).statusCode())
                .isEqualTo(404);
    }

    @Test
    void revokingEndsATokenAndThoseMadeWithItAtOnce() {
        Channel channel = addChannel();
        JsonPath parent = mint(api(), channel, "admin").jsonPath();
        String child = mint(as(parent.getString("token")), channel, "viewer").path("token");
        String other = mint(api(), channel, "viewer").path("token");
        assertThat(statusOf(child)).isEqualTo(200);

        api().delete(tokensOf(channel) + "/" + parent.getString("id")).then().statusCode(204);

        assertThat(Stream.of(parent.getString("token"), child, other).map(TokensTest::statusOf))
                .containsExactly(401, 401, 200);
    }

    @Test
    void ofThoseWhoAreSignedInOnlyTheOwnerMakesOne() {
        Channel channel = addChannel();
        Passes passes = new Passes(environment, Clock.systemUTC());

        assertThat(Stream.of(Level.MODERATOR, Level.ADMIN, Level.OWNER)
                        .map(level -> passes.authorizationFor(
                                        new Caller("mia", level, channel.login(), null, Via.DASHBOARD))
                                .substring("Bearer ".length()))
                        .map(pass -> mint(as(pass), channel, "viewer").statusCode()))
                .containsExactly(403, 403, 200);
    }

    @Test
    void aTokenDiesWithItsChannel() {
        Channel channel = addChannel();
        String token = mint(api(), channel, "owner").path("token");

        as(token).delete("/channels/" + channel.login()).then().statusCode(204);
        addChannel(channel.login());

        assertThat(statusOf(token)).isEqualTo(401);
        assertThat(api().get(tokensOf(channel)).jsonPath().getList("items")).isEmpty();
    }

    private static Response mint(RequestSpecification caller, Channel channel, String level) {
        return caller.body(Map.of("name", "mine", "level", level)).post(tokensOf(channel));
    }

    private static String tokensOf(Channel channel) {
        return "/channels/" + channel.login() + "/tokens";
    }

    private static int statusOf(String token) {
        return as(token).get("/caller").statusCode();
    }

    private static RequestSpecification as(String token) {
        return given().basePath("/api/v1")
                .header("Authorization", "Bearer " + token)
                .contentType("application/json");
    }
}
