package dev.hotsauce.ingest.session;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.ingest.RunningIngest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SessionsTest extends RunningIngest {
    private String signIn(String login) {
        String url = api().body(Map.of("state", "a-state-of-the-tests"))
                .post("/sessions/authorization")
                .path("url");
        String back = given().urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .formParams("login", login, "decision", "allow")
                .post(url)
                .header("Location");
        return api().body(Map.of("code", back.replaceFirst(".*[?&]code=([^&]+).*", "$1")))
                .post("/sessions")
                .then()
                .statusCode(200)
                .extract()
                .path("id");
    }

    private void age(String id, int seconds) {
        sql(
                "UPDATE sessions SET asked_at = asked_at - interval '%1$d s', confirmed_at = confirmed_at - interval '%1$d s' WHERE id = '%2$s' RETURNING id"
                        .formatted(seconds, id));
    }

    private static Map<String, String> levelsOf(String id) {
        return api().get("/sessions/" + id).then().statusCode(200).extract().path("channels");
    }

    @Test
    void aModeratorOutlastsAnExpiredTokenButNotFiveMinutesOfTwitchsSilence() {
        Channel channel = addChannel();
        String login = newLogin();
        sim().body(Map.of("role", "moderator"))
                .put("/channels/" + channel.login() + "/roles/" + login)
                .then()
                .statusCode(200);
        String id = signIn(login);
        String sealed = "SELECT sealed::text FROM sessions WHERE id = '" + id + "'";
        String first = sql(sealed);

        fault("expire-tokens", 0);
        age(id, 301);
        assertThat(levelsOf(id)).isEqualTo(Map.of(channel.login(), "moderator"));
        assertThat(sql(sealed)).isNotEqualTo(first);

        fault("http-500", 60);
        age(id, 200);
        assertThat(levelsOf(id)).isEqualTo(Map.of(channel.login(), "moderator"));
        age(id, 101);
        assertThat(levelsOf(id)).isEmpty();
        assertThat(api().get("/sessions/" + id).<Boolean>path("confirmed")).isFalse();
    }

    @Test
    void nobodyAddsTheirOwnChannelUnlessTheOperatorAllowsIt() {
        String login = newLogin();
        String id = signIn(login);

        assertThat(api().get("/sessions/" + id).<Boolean>path("mayAddChannel")).isFalse();
        api().post("/sessions/" + id + "/channel").then().statusCode(403);
        api().get("/channels/" + login).then().statusCode(404);

        api().delete("/sessions/" + id).then().statusCode(204);
        api().get("/sessions/" + id).then().statusCode(404);
    }
}
