package dev.hotsauce.system.switching;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class LedgerIT {
    private static JsonNode take(TestChannel channel, String query, String csv) {
        return channel.api()
                .sendExactly("POST", "/imports?from=points" + query, csv)
                .ok();
    }

    private static List<Long> balances(TestChannel channel, String... logins) {
        channel.audit();
        return Stream.of(logins).map(channel::balance).toList();
    }

    private static JsonNode newest(TestChannel channel, String login) {
        return channel.api().get("/ledger/viewers/" + login).at("/items/0");
    }

    /** Gives the loser, who staked 30 and has nothing left. */
    private static String playARound(TestChannel channel, String one, String other) {
        channel.api()
                .put(
                        "/game/settings",
                        "{'joinSeconds': 3, 'minSeconds': 5, 'maxSeconds': 5, 'baseReward': 5, 'timeoutSeconds': 1, 'cooldownSeconds': 1}");
        List.of(one, other).forEach(player -> channel.give(player, 30));
        channel.chat(one, "!gotato");
        List.of(one, other).forEach(player -> channel.chat(player, "!bet 30"));
        channel.until("game");
        channel.chat(channel.game().holder(), "!pass");
        String loser = channel.actions("timeout", 1).get(0).user();
        channel.until("wait");
        String line = "{'user': '" + loser + "', 'text': 'back again'}";
        Stack.eventually()
                .until(() -> channel.twitch().send("POST", "/chat", line).status() < 300);
        return loser;
    }

    @Test
    void anImportAddsOnlyWhatTheLastDidNotAndCanBeReversed(Stack stack) {
        TestChannel channel = stack.channel();
        stack.simulator().post("/users/formerly/rename", "{'login': 'renamed'}");
        channel.give("ann", 5);
        String file = "name;points\nAnn;1.000\nformerly;70\nunknown_one;9\n";
        JsonNode preview = take(channel, "&preview=true", file);
        assertThat(preview.path("changes").findValuesAsText("after")).containsExactly("1005", "70");
        assertThat(preview.at("/skipped/0/reason").asText()).startsWith("line 4: Twitch has no such user");
        assertThat(channel.total()).isEqualTo(5);

        String id = take(channel, "", file).path("balancesId").asText();
        channel.give("ann", -205);
        assertThat(take(channel, "", file).path("unchanged").asInt()).isEqualTo(2);
        assertThat(balances(channel, "ann", "formerly", "renamed")).containsExactly(800L, 70L, 0L);
        assertThat(channel.api().get("/ledger/imports").findValuesAsText("state"))
                .containsExactly("applied");

        channel.api()
                .send("POST", "/ledger/reversals", "{'import': '" + id + "'}")
                .isProblem(409, "1 of its viewers");
        assertThat(channel.total()).isEqualTo(870);
        assertThat(channel.api()
                        .post("/ledger/reversals", "{'import': '" + id + "', 'partial': true}")
                        .path("fellShort")
                        .asInt())
                .isEqualTo(1);
        channel.api()
                .send("POST", "/ledger/reversals", "{'import': '" + id + "'}")
                .isProblem(409, "already");
        assertThat(channel.total()).isZero();

        take(channel, "", file);
        channel.give("ann", 1);
        take(channel, "", "ann,900");
        assertThat(balances(channel, "ann", "formerly")).containsExactly(901L, 70L);
        take(channel, "&replace=true", "ann,7");
        channel.api()
                .send("POST", "/imports?from=points", "ann,9007199254740991\nbob,9007199254740991")
                .isProblem(400, "above");
        assertThat(balances(channel, "ann", "bob")).containsExactly(7L, 0L);
    }

    @Test
    void theCsvIsSafeInASpreadsheetAndItsBalancesImportElsewhere(Stack stack) {
        TestChannel channel = stack.channel();
        take(
                channel,
                "",
                IntStream.rangeClosed(1, 250).mapToObj(i -> "fan" + i + "," + i).collect(Collectors.joining("\n")));
        channel.api()
                .sendExactly("POST", "/points/fan1/adjustments", "{\"amount\": 1, \"reason\": \"=1+1;@A1, \\\"x\\\"\"}")
                .ok();

        assertThat(channel.api().send("GET", "/ledger/transfers.csv", "").text().lines())
                .hasSize(252)
                .last()
                .asString()
                .endsWith("\"fan1\",1,\"'=1+1;'@A1, \"\"x\"\"\",\"operator\"");
        String balances = channel.api().send("GET", "/ledger/balances.csv", "").text();
        stack.simulator().post("/users/fan250/rename", "{'login': 'superfan'}");
        TestChannel other = stack.channel();
        assertThat(take(other, "", balances).path("imported").asInt()).isEqualTo(250);
        assertThat(balances(other, "fan1", "superfan", "fan250")).containsExactly(2L, 250L, 0L);
    }

    @Test
    void aModeratorReversesARoundAndATransferOnceEach(Stack stack) {
        TestChannel channel = stack.channel();
        Http moderator = channel.apiWithToken("{'level': 'moderator'}");
        String loser = playARound(channel, "ann", "bob");
        channel.api().put("/points-settings", "{'answerInChat': true}");
        channel.chat(loser, "!points");
        assertThat(Stack.eventually()
                        .until(() -> String.join("\n", channel.said(1)), said -> said.contains("your points")))
                .contains("your points: 0");
        assertThat(List.of(channel.balance(loser), channel.total()))
                .as("a stake counts once")
                .containsExactly(0L, 65L);

        JsonNode stake = newest(channel, loser);
        moderator
                .send("POST", "/ledger/reversals", "{'transfer': " + stake.path("id") + "}")
                .isProblem(409, "round");
        assertThat(moderator
                        .post("/ledger/reversals", "{'round': " + stake.path("round") + "}")
                        .path("entries")
                        .asInt())
                .isEqualTo(2);
        moderator
                .send("POST", "/ledger/reversals", "{'round': " + stake.path("round") + "}")
                .isProblem(409, "already");
        assertThat(balances(channel, "ann", "bob")).containsExactly(30L, 30L);

        channel.give("ann", 12);
        String gift = "{'transfer': " + newest(channel, "ann").path("id") + ", 'reason': 'a slip'}";
        moderator.post("/ledger/reversals", gift);
        moderator.send("POST", "/ledger/reversals", gift).isProblem(409, "already");
        moderator.send("POST", "/ledger/erasures", "{'id': '1'}").isProblem(403, "owner");
        moderator.send("POST", "/activity/erasures", "{'id': '1'}").isProblem(403, "owner");
        assertThat(channel.api()
                        .get("/ledger/viewers/ann")
                        .at("/items/1/reversed")
                        .asBoolean())
                .isTrue();
        assertThat(channel.total()).isEqualTo(60);
    }

    @Test
    void aPaidReplyThatTwitchDropsIsRefundedAndChatEarnsInABatch(Stack stack) {
        TestChannel channel = stack.channel();
        channel.api().put("/modules/economy", "{'enabled': true}");
        channel.api().put("/commands/horn", "{'response': 'Honk', 'cost': 50}");
        channel.twitch().put("/modes", "{'blockedTerms': ['Honk']}");
        stack.simulator().put("/channels/" + channel.login() + "/roles/hotsauce", "{'role': 'none'}");
        channel.give("bob", 80);
        channel.chat("bob", "!horn");
        Stack.eventually().until(() -> newest(channel, "bob").path("reason").asText(), "refund"::equals);
        assertThat(balances(channel, "bob")).containsExactly(80L);

        channel.api().put("/economy-settings", "{'chatPoints': 7, 'chatIntervalSeconds': 86400}");
        channel.twitch("stream", "{\"live\": true}");
        List.of("hello", "again", "!module reload economy")
                .forEach(line -> channel.chat(line.startsWith("!") ? channel.login() : "cat", line));
        assertThat(channel.balance("cat", 7)).isEqualTo(7);
        assertThat(channel.api().get("/ledger/viewers/cat").findValuesAsText("reason"))
                .containsExactly("chatting");
    }

    @Test
    void anErasedViewerAndThenAnErasedChannelLeaveNoRow(Stack stack) {
        TestChannel channel = stack.channel();
        String here = "\\m" + channel.id() + "\\M";
        String eraseMe =
                "\\m(erase_me|" + stack.api().get("/users/erase_me").path("id").asText() + ")\\M";
        channel.api().put("/modules/economy", "{'enabled': true}");
        channel.api().put("/commands/hi", "{'response': 'Hi $(user)', 'userCooldownSeconds': 9999}");
        channel.api().put("/filters/words", "{'kind': 'phrases', 'words': ['spam'], 'exempt': []}");
        channel.api().put("/regulars/erase_me", "");
        playARound(channel, "erase_me", "keeper");
        take(channel, "", "erase_me,100");
        channel.api().post("/points/erase_me/adjustments", "{'amount': 5, 'reason': 'for erase_me'}");
        long kept = channel.balance("keeper") + 10;
        Stream.of("!hi", "!give keeper 10", "spam").forEach(line -> channel.chat("erase_me", line));
        assertThat(channel.balance("keeper", kept)).isEqualTo(kept);
        assertThat(channel.actions("timeout", 2)).hasSize(2);
        assertThat(stack.tablesWith(eraseMe, here))
                .contains("points.transfers", "points.rounds", "trigger.people", "ingest.actions");

        channel.api().delete("/viewers/erase_me");

        assertThat(channel.total()).isEqualTo(kept);
        assertThat(channel.balance("keeper")).isEqualTo(kept);
        Stack.eventually()
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(() -> assertThat(stack.tablesWith(eraseMe, here)).isEmpty());

        channel.api().delete("");
        Stack.eventually()
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(
                        () -> assertThat(stack.tablesWith(here, ""))
                                .as("only what keeps its versions from starting again, and what expires by itself")
                                .allMatch(
                                        table -> table.matches(
                                                "ingest\\.(channels|spends)|trigger\\.published_access|\\w+\\.(purged_channels|handled_ids)")));
    }

    @Test
    void theManualGivesEveryTablesRetention(Stack stack) throws IOException {
        String manual = Files.readString(Stack.ROOT.resolve("docs/data.md"));
        assertThat(stack.tables())
                .hasSizeGreaterThan(50)
                .allSatisfy(table -> assertThat(manual).contains("`" + table.replaceFirst(".*\\.", "") + "`"));
    }
}
