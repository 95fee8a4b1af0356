package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.system.script.BotAction;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@InABrowser
class EditingIT {
    private static final List<String> MODERATOR = List.of("moderator");

    @Test
    void aCommandIsCorrectedTriedSavedAndNotOverwrittenUnawares(Stack stack, Chromium.Windows windows) {
        TestChannel channel = stack.channel();
        channel.api().put("/commands/taken", "{'response': 'mine'}");
        Tab owner = windows.signedIn(stack, channel.login())
                .open(channel, "/commands")
                .follow("New command");

        owner.type("Name, without the prefix", "taken")
                .type("Response", "$(user) hugs $(touser)")
                .type("Cooldown for everyone (seconds)", "soon");
        owner.press("Save").faults("Cooldown for everyone (seconds)", "must be a whole number");
        owner.type("Cooldown for everyone (seconds)", "0")
                .press("Save")
                .faults("Name, without the prefix", "already in use");
        owner.type("Name, without the prefix", "hug")
                .type("Test line", "!hug bob")
                .press("Explain")
                .showsIn("#explanation", "viewer hugs bob");
        assertThat(channel.api().send("GET", "/commands/hug", "").status()).isEqualTo(404);

        owner.field("Name, without the prefix").press("Enter");
        owner.shows("Saved").follow("hug");
        channel.chat("ann", "!hug bob");
        channel.chat("sam", MODERATOR, "!set hug no hugs today");
        assertThat(channel.said(2)).containsExactly("ann hugs bob", "Saved !hug.");

        owner.type("Response", "a big hug")
                .press("Save")
                .shows("Someone changed this")
                .showsIn("#editor", "sam changed")
                .showsIn("#editor ins", "no hugs today");
        assertThat(channel.api().get("/commands/hug").path("response").asText()).isEqualTo("no hugs today");
        owner.follow("Save").shows("a big hug");

        owner.type("Search", "big").lacks("mine").field("hug is on").click();
        Stack.eventually()
                .until(() -> !channel.api().get("/commands/hug").path("enabled").asBoolean());
        owner.follow("hug")
                .follow("Remove")
                .lacks("a big hug")
                .follow("Changes")
                .shows(channel.login() + " removed commands/hug")
                .shows("no hugs today → a big hug");
    }

    @Test
    void everyFieldOfATriggerAndTheRowsOfARuleReachTheApi(Stack stack, Chromium.Windows windows) {
        TestChannel channel = stack.channel();
        Tab tab = windows.operator(stack)
                .open(channel, "/triggers/edit")
                .type("Name", "greet")
                .type("Text", "hello");
        tab.field("Whole word").check();
        tab.reshape("+ Phrase").type("Text", "^hi(").choose("Match", "regex").type("Response", "Hi, {user}!");
        tab.field("Case-sensitive").last().check();
        tab.field("VIPs").first().check();
        tab.field("Moderators").last().check();
        tab.type("Cooldown for everyone (seconds)", "1,200")
                .type("Cooldown for each viewer (seconds)", "7")
                .type("Least bits cheered", "50")
                .choose("When the stream is", "offline");
        tab.press("Save")
                .faults("Text", "regex|RegEx|pattern")
                .type("Text", "^hi")
                .follow("Save");

        assertThat(channel.api().get("/triggers/greet")).isEqualTo(json("""
                {'name': 'greet', 'response': 'Hi, {user}!', 'cooldownSeconds': 1200, 'userCooldownSeconds': 7, 'stream': 'offline',
                 'minBits': 50, 'allowRoles': ['vip'], 'denyRoles': ['moderator'], 'enabled': true,
                 'phrases': [{'text': 'hello', 'match': 'contains', 'wholeWord': true, 'caseSensitive': false},
                             {'text': '^hi', 'match': 'regex', 'wholeWord': false, 'caseSensitive': true}]}"""));

        tab.open(channel, "/rules/edit").type("Name", "loud").type("Text", "Hush, $(user)");
        tab.reshape("+ Condition")
                .choose("Condition", "expression")
                .type("Expression (CEL)", "message.text.endsWith('!!!')");
        tab.reshape("+ Step").choose("Step", "timeout").type("Seconds", "5").reshape("Move Step 2 up");
        tab.type("Test line", "wow!!!")
                .press("Explain")
                .showsIn("#explanation", "Time out viewer for 5 s")
                .follow("Save");

        assertThat(channel.api().get("/rules/loud").path("do").findValuesAsText("type"))
                .containsExactly("timeout", "say");
    }

    @Test
    void aFilterIsTriedOnRecentChatAndItsTimeoutIsUndone(Stack stack, Chromium.Windows windows) {
        TestChannel channel = stack.channel();
        channel.chat("spammer", "buy followers now");
        channel.chat("ann", "!quote");
        channel.said(1);
        Tab tab = windows.operator(stack)
                .open(channel, "/filters/edit")
                .type("Name", "scams")
                .type("Words", "followers")
                .type("Or always this timeout (seconds)", "600");

        tab.press("Try on recent chat")
                .showsIn("#replay", "would hit 1 of 2 chatters")
                .showsIn("#replay", "spammer");
        tab.follow("Save").follow("Activity");
        channel.chat("unlucky", "I love my followers");
        tab.shows("Time out unlucky for 10 min")
                .shows("unlucky: I love my followers")
                .press("Undo: Time out unlucky for 10 min");

        assertThat(channel.actions("unban", 1)).extracting(BotAction::user).containsExactly("unlucky");
        tab.page().mouse().move(0, 0);
        tab.shows("undone by operator")
                .choose("Show", "moderation")
                .lacks("!quote")
                .shows("Lift the timeout of unlucky");

        channel.api()
                .put(
                        "/filters/long",
                        IntStream.range(0, 2_000)
                                .mapToObj(i -> "{'text': 'phrase " + i + "'}")
                                .collect(Collectors.joining(",", "{'kind': 'phrases', 'phrases': [", "]}")));
        tab.open(channel, "/filters/edit?name=long")
                .shows("2,000 rows")
                .type("Words", "one more")
                .follow("Save");
        assertThat(channel.api().get("/filters/long").path("phrases")).hasSize(2_000);
    }

    @Test
    void theOtherEditorsSaveAndPointsAreAdjustedWithAReason(Stack stack, Chromium.Windows windows) {
        TestChannel channel = stack.channel();
        Tab tab = windows.operator(stack).open(channel, "/timers/edit");

        tab.type("Name", "socials")
                .type("Messages", "Follow $(channel)\nJoin us")
                .type("Test line", "hi")
                .press("Explain")
                .showsIn("#explanation", "Follow " + channel.login())
                .follow("Save");
        tab.follow("Game settings")
                .type("Shortest fuse (seconds)", "90")
                .press("Save")
                .faults("Shortest fuse (seconds)", "must not be above");
        tab.type("Longest fuse (seconds)", "95").follow("Save");
        tab.follow("Modules").field("quotes is on").click();
        tab.open(channel, "/strings/edit?name=game-opened")
                .type("Text", "Potato time!")
                .follow("Save");
        tab.open(channel, "/admins/edit")
                .type("Twitch login", "unknown_one")
                .press("Save")
                .faults("Twitch login", "is not a Twitch user");
        tab.type("Twitch login", "@Ida")
                .type("From", "ida")
                .type("Test line", "!test")
                .press("Explain")
                .showsIn("#explanation", "level is admin")
                .follow("Save")
                .shows("ida");

        assertThat(channel.api().get("/timers/socials").path("messages")).hasSize(2);
        assertThat(channel.api().get("/changes/game").findPath("after"))
                .as("the rest still follows the defaults")
                .isEqualTo(json("{'minSeconds': 90, 'maxSeconds': 95}"));
        assertThat(channel.api().get("/changes/ingest").findValuesAsText("setting"))
                .contains("modules/quotes", "strings/game-opened");

        stack.simulator().post("/users/ida/rename", "{'login': 'ida_renamed'}");
        tab.follow("ida").follow("Remove").shows("Nothing here yet");
        tab.open(
                channel,
                "/built-ins/edit?name="
                        + channel.api()
                                .get("/built-ins?limit=1000")
                                .path("items")
                                .valueStream()
                                .filter(command -> command.path("name").asText().equals("quote add"))
                                .findAny()
                                .orElseThrow()
                                .path("id")
                                .asText()
                                .replace(" ", "%20"));
        tab.choose("Who may use it", "admin").follow("Save").shows("Saved");

        tab.follow("Points")
                .shows("Nobody has points yet")
                .type("A viewer's login", "Bob")
                .follow("Look up");
        tab.type("Points", "-5").type("Reason", "oops").press("Adjust").faults("Points", "more than the balance");
        tab.type("Points", "1,500")
                .type("Reason", "won the quiz")
                .follow("Adjust")
                .showsIn("#balance", "1,500")
                .shows("won the quiz by operator");
        tab.open("/c/" + channel.login() + "/leaderboard").showsIn("tbody", "bob");
    }

    private static JsonNode json(String text) {
        return new Http.Answer(200, "", text.replace('\'', '"')).json();
    }
}
