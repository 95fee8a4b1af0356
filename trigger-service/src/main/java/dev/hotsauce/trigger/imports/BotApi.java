package dev.hotsauce.trigger.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.common.request.BodyRules;
import dev.hotsauce.trigger.outside.BlockingHttp;
import dev.hotsauce.trigger.rule.Amount;
import io.vertx.core.http.RequestOptions;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Nightbot's or StreamElements' API under a token, which lives only as long as this does. Its calls block. */
final class BotApi {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MOST_TRIES = 4;
    private static final int MOST_COUNTERS = 500;

    /** More than a channel can hold of anything, so that an API which never ends its list cannot keep us. */
    private static final int MOST_PAGES = 300;

    private final BlockingHttp http;
    private final String bot;
    private final URI base;
    private final String token;
    private int countersAsked;

    BotApi(BlockingHttp http, String bot, URI base, String token) {
        this.http = http;
        this.bot = bot;
        this.base = base;
        this.token = token.strip().replaceFirst("(?i)^bearer ", "");
        if (!this.token.matches("[!-~]{1,4000}")) {
            throw new InvalidField("token", "must be the token alone, with no spaces or line breaks");
        }
    }

    List<JsonNode> allOfNightbot() {
        List<JsonNode> answers = new ArrayList<>(Stream.of("/commands", "/timers", "/spam_protection")
                .map(path -> parsed(text(path)))
                .toList());
        eachPage("/regulars", "regulars", 100, page -> answers.add(parsed(page)));
        return answers;
    }

    /** The id of the token's own channel at StreamElements. */
    String channelId() {
        String id = parsed(text("/channels/me")).path("_id").asText();
        if (!id.matches("[\\w-]{1,64}")) {
            throw unusable("did not say whose the token is");
        }
        return id;
    }

    List<JsonNode> commandsAndTimers(String channelId) {
        return Stream.of("commands", "timers")
                .<JsonNode>map(list ->
                        JsonNodeFactory.instance.objectNode().set(list, parsed(text("/bot/" + list + "/" + channelId))))
                .toList();
    }

    /** Empty for one that has never counted. */
    OptionalLong counter(String channelId, String name) {
        if (++countersAsked > MOST_COUNTERS) {
            throw unusable("has more than " + MOST_COUNTERS + " counters");
        }
        BlockingHttp.Answer answer =
                get("/bot/" + channelId + "/counters/" + URLEncoder.encode(name, StandardCharsets.UTF_8));
        return answer.status() == 404
                ? OptionalLong.empty()
                : Amount.wholeNumber(parsed(textOf(answer)).path("value").asText());
    }

    /** Its pages, one on each line. */
    byte[] balances(String channelId) {
        ByteArrayOutputStream pages = new ByteArrayOutputStream();
        eachPage("/points/" + channelId + "/top", StreamElements.USERS, 1_000, page -> {
            pages.writeBytes((page.replace('\n', ' ') + "\n").getBytes(StandardCharsets.UTF_8));
            if (pages.size() > BodyRules.LARGEST_IMPORT_BYTES) {
                throw unusable("has more balances than one import takes");
            }
        });
        return pages.toByteArray();
    }

    /** A page may be shorter than was asked for, so the offset follows what has come. */
    private void eachPage(String path, String list, int size, Consumer<String> take) {
        long offset = 0;
        for (int pages = 0; pages < MOST_PAGES; pages++) {
            String page = text(path + "?limit=" + size + "&offset=" + offset);
            JsonNode json = parsed(page);
            offset += json.path(list).size();
            take.accept(page);
            if (json.path(list).isEmpty() || offset >= json.path("_total").asLong(Long.MAX_VALUE)) {
                return;
            }
        }
        throw unusable("has over " + MOST_PAGES + " pages of " + list);
    }

    private String text(String path) {
        return textOf(get(path));
    }

    private String textOf(BlockingHttp.Answer answer) {
        if (answer.status() == 401 || answer.status() == 403) {
            throw new InvalidField("token", "was refused by " + bot + ". It may have expired, or lack a scope");
        }
        if (!answer.succeeded()) {
            throw unusable("answered with the status " + answer.status());
        }
        return answer.text();
    }

    private BlockingHttp.Answer get(String path) {
        for (int tries = 1; ; tries++) {
            RequestOptions request = new RequestOptions()
                    .setAbsoluteURI(base + path)
                    .putHeader("Authorization", "Bearer " + token)
                    .putHeader("Accept", "application/json");
            try {
                BlockingHttp.Answer answer = http.send(request, new byte[0], PATIENCE, Lists.LARGEST_BYTES);
                if (tries == MOST_TRIES || (answer.status() != 429 && answer.status() < 500)) {
                    return answer;
                }
            } catch (BlockingHttp.Failed failed) {
                throw unusable("was called, and that " + failed.getMessage());
            }
            Flow.done()
                    .onItem()
                    .delayIt()
                    .by(Duration.ofMillis(250L << tries))
                    .await()
                    .indefinitely();
        }
    }

    private JsonNode parsed(String text) {
        try {
            return Lists.parse(text).get(0);
        } catch (InvalidField notJson) {
            throw unusable("did not answer in JSON");
        }
    }

    private Refusal unusable(String reason) {
        return Problem.of(502, bot + " " + reason + ". Nothing was imported.").refusal();
    }
}
