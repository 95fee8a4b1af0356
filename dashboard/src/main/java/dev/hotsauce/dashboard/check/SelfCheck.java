package dev.hotsauce.dashboard.check;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.dashboard.gateway.Owner;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/** What {@code helm test} runs: every service is ready, the token opens the API, and with a simulator the bot answers. */
public final class SelfCheck {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final String CHANNEL = "/channels/hotsauce_check";

    private static final class Failed extends Exception {
        Failed(String message) {
            super(message);
        }
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Environment settings;

    private SelfCheck(Environment settings) {
        this.settings = settings;
    }

    /** Gives the exit code. */
    public static int run(Environment settings) throws InterruptedException {
        try {
            new SelfCheck(settings).checkAll();
            return 0;
        } catch (Failed | InvalidField failure) {
            System.out.println("FAILED: " + failure.getMessage());
            return 1;
        }
    }

    private void checkAll() throws Failed, InterruptedException {
        String door = settings.httpUrl("HOTSAUCE_DASHBOARD_URL").toString();
        String token = Secrets.operatorToken(settings);
        for (Owner service : Owner.values()) {
            expect(
                    service.label() + " is ready",
                    request("GET", service.urlIn(settings) + "/q/health/ready", ""),
                    200,
                    "UP");
        }
        expect("the dashboard shows its first page", request("GET", door + "/", ""), 200, "Sign in");
        expect("the API refuses a stranger", request("GET", door + "/api/v1/channels", ""), 401, "");
        expect("the operator's token opens the API", signed("GET", door + "/api/v1/channels", "", token), 200, "items");
        if (settings.text(TwitchSettings.SIMULATOR_URL).isPresent()) {
            converse(door + "/api/v1" + CHANNEL, settings.httpUrl(TwitchSettings.SIMULATOR_URL) + "/sim", token);
        }
    }

    private void converse(String channel, String simulator, String token) throws Failed, InterruptedException {
        String answer = "checked " + UUID.randomUUID();
        expect("a channel is added and read", signed("PUT", channel, "{}", token), 200, "\"connected\":true");
        expect(
                "a command is saved",
                signed("PUT", channel + "/commands/check", Json.write(Map.of("response", answer)), token),
                200,
                answer);
        expect(
                "a viewer chats",
                request("POST", simulator + CHANNEL + "/chat", Json.write(Map.of("user", "ann", "text", "!check"))),
                200,
                "");
        expect("the bot answers", request("GET", simulator + "/actions?channel=hotsauce_check", ""), 200, answer);
        expect("the game answers", signed("GET", channel + "/game", "", token), 200, "wait");
        expect("the ledger balances", signed("GET", channel + "/ledger/audit", "", token), 200, "\"balanced\":true");
        expect("the channel is removed", signed("DELETE", channel, "", token), 204, "");
    }

    private void expect(String what, HttpRequest.Builder request, int status, String part)
            throws Failed, InterruptedException {
        long giveUpAt = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            String seen;
            try {
                HttpResponse<String> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
                if (answer.statusCode() == status && answer.body().contains(part)) {
                    System.out.println("ok: " + what);
                    return;
                }
                seen = answer.statusCode() + " " + ChatText.shorten(ChatText.oneLine(answer.body()), 300);
            } catch (IOException unreachable) {
                seen = unreachable.toString();
            }
            if (System.nanoTime() - giveUpAt > 0) {
                throw new Failed(what + ": " + seen);
            }
            Thread.sleep(250);
        }
    }

    private static HttpRequest.Builder signed(String method, String url, String body, String token) {
        return request(method, url, body).header("Authorization", "Bearer " + token);
    }

    private static HttpRequest.Builder request(String method, String url, String body) {
        return HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofSeconds(20))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
    }
}
