package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.SameSiteAttribute;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

@InABrowser
class SigningInIT {
    @Test
    void theLaunchersLinkWorksOnceAndItsCookieIsOutOfAScriptsReach(Stack stack, Chromium.Windows windows) {
        String link = stack.launcher(Map.of(), "dashboard").output().strip();
        Tab operator = windows.anonymous(stack).open(link).shows("You are signed in as operator");

        assertThat(operator.page().context().cookies())
                .isNotEmpty()
                .allMatch(cookie -> cookie.httpOnly && cookie.sameSite == SameSiteAttribute.LAX);
        windows.anonymous(stack).open(link).shows("This link was used");
        operator.follow("Sign out operator")
                .shows("You are signed out")
                .open("/operator/services")
                .shows("Sign in with Twitch");

        operator.page().getByText("I run this installation").click();
        operator.type("The operator's token", "not-the-token")
                .press("Sign in as the operator")
                .showsIn("#alerts", "not the operator's token");
        operator.type("The operator's token", stack.secret("operatorToken"))
                .follow("Sign in as the operator")
                .showsIn("#points", "Ready");
    }

    @Test
    void aBroadcasterAddsTheBotInTwoClicksManagesTokensAndLeaves(Stack stack, Chromium.Windows windows) {
        // From the address that the launcher prints, which is not the one that Twitch comes back to.
        Tab owner = windows.anonymous(stack)
                .open(stack.api().base().replace("/api/v1", "/"))
                .follow("Sign in with Twitch")
                .agreeAtTwitch("new_streamer");

        owner.shows("No channels yet").press("Add Hotsauce to my channel").agreeAtTwitch("new_streamer");
        owner.shows("Twitch has confirmed it")
                .showsIn("#connection", "Reading chat as hotsauce")
                .showsIn("#connection", "lets it set the title");

        owner.follow("API tokens")
                .type("What it is for", "my deck")
                .choose("Level", "moderator")
                .press("Make a token");
        Http token = stack.api()
                .with("Authorization", "Bearer " + owner.field("The new token").inputValue());
        assertThat(token.get("/caller").path("level").asText()).isEqualTo("moderator");
        owner.follow("Revoke my deck").shows("No tokens yet");
        assertThat(token.send("GET", "/caller", "").status()).isEqualTo(401);

        owner.follow("Twitch access")
                .type("The channel's name, to confirm", "new_streamer")
                .follow("Delete everything")
                .shows("No channels yet");
        assertThat(stack.api().send("GET", "/channels/new_streamer", "").status())
                .isEqualTo(404);
    }

    @Test
    void aModeratorSeesOnlyWhatTheyMayUseAndLosesItWithTheirRole(Stack stack, Chromium.Windows windows) {
        TestChannel channel = stack.channel();
        TestChannel other = stack.channel();
        channel.twitch().put("/roles/mia", "{'role': 'moderator'}");
        channel.api().put("/commands/secret", "{'response': 'for admins', 'level': 'admin'}");
        Tab mia = windows.signedIn(stack, "mia")
                .shows(channel.login())
                .lacks(other.login())
                .lacks("Operator");

        mia.open(channel, "/rules").shows("Nothing here yet").lacks("New rule").lacks("API tokens");
        mia.open(channel, "/commands").shows("New command").follow("secret").shows("you can only look");
        mia.type("From", channel.login())
                .type("Test line", "!secret")
                .press("Explain")
                .showsIn("#explanation", "for admins");
        mia.open(channel, "/points/viewer?user=ann").shows("History").lacks("Adjust the balance");
        mia.open(channel, "/tokens").shows("needs the level owner");
        mia.open(other, "/commands").shows("Not allowed");
        mia.open("/operator/accounts").shows("Not allowed");
        assertThat(post(mia, channel, "/modules/edit", "~do=save&~name=game&~revision=0&enabled=false"))
                .as("a form that she was not shown")
                .isEqualTo(403);

        // As if a minute had passed since Twitch was asked.
        channel.twitch().put("/roles/mia", "{'role': 'none'}");
        stack.sql("UPDATE ingest.sessions SET asked_at = asked_at - interval '61 s' WHERE login = 'mia' RETURNING 1");
        Stack.eventually()
                .pollInterval(Duration.ofMillis(500))
                .until(() ->
                        mia.page().request().get("/channels/" + channel.login()).status() == 403);

        stack.simulator().post("/users/mia/disconnect", "");
        stack.sql("UPDATE ingest.sessions SET asked_at = asked_at - interval '61 s' WHERE login = 'mia' RETURNING 1");
        Stack.eventually()
                .pollInterval(Duration.ofMillis(500))
                .until(() -> mia.page().request().get("/").text().contains("Sign in with Twitch"));
    }

    @Test
    void aCodeFromSomeoneElsesTripSignsNobodyIn(Stack stack, Chromium.Windows windows) {
        Tab victim = windows.anonymous(stack).open("/").follow("Sign in with Twitch");
        Tab stranger = windows.anonymous(stack).open("/").follow("Sign in with Twitch");

        victim.open(stranger.page().url())
                .agreeAtTwitch("mallory")
                .shows("was not begun in this browser")
                .open("/")
                .shows("Sign in with Twitch");
    }

    private static int post(Tab tab, TestChannel channel, String path, String form) {
        String csrf = tab.page().locator("[name=csrf]").first().inputValue();
        return tab.page()
                .request()
                .post(
                        "/channels/" + channel.login() + path,
                        RequestOptions.create()
                                .setHeader("Content-Type", "application/x-www-form-urlencoded")
                                .setData(form + "&csrf=" + csrf))
                .status();
    }
}
