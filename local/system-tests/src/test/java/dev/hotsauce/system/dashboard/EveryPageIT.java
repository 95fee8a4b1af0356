package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Walks every page that a link leads to, in a channel where each text that anyone can type is markup. */
@InABrowser
class EveryPageIT {
    private static final String MARKUP = "<img src=x id=planted>\"'><b>{csrf}</textarea>";

    /** Finds what a person would trip over: a page wider than the screen, or a control without a name. */
    private static final String FLAWS = """
            () => [
              ...document.querySelectorAll('#planted, b, [src="x"]').length ? ['markup took effect'] : [],
              ...document.documentElement.scrollWidth > innerWidth ? ['it is wider than the screen'] : [],
              ...[...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
                  .filter(field => !field.closest('#reference') && !field.labels.length && !field.ariaLabel)
                  .map(field => field.name + ' has no label'),
            ]""";

    @Test
    void markupShowsAsTextAndEveryPageFitsAPhone(Stack stack, Chromium.Windows windows) {
        TestChannel channel = withMarkupEverywhere(stack);
        Tab tab = windows.operator(stack);
        tab.page().setViewportSize(360, 740);
        String base = "/channels/" + channel.login();
        Deque<String> waiting = new ArrayDeque<>(List.of(
                base,
                "/c/" + channel.login() + "/overlay",
                base + "/commands?q=" + encoded(MARKUP),
                "/c/" + encoded("<b>") + "/commands"));
        Set<String> kindsSeen = new HashSet<>();
        Set<String> withTheMarkup = new TreeSet<>();
        while (!waiting.isEmpty()) {
            String address = waiting.remove();
            // One item stands for its whole list.
            if (kindsSeen.add(address.replaceAll("=.*", ""))) {
                tab.open(address).page().waitForFunction("() => !document.querySelector('[aria-busy]')");
                assertThat((List<?>) tab.page().evaluate(FLAWS)).as(address).isEmpty();
                if (tab.page()
                        .evaluate(
                                "document.body.textContent + [...document.querySelectorAll('input')].map(each => each.value)")
                        .toString()
                        .contains(MARKUP)) {
                    withTheMarkup.add(address.replace(channel.login(), "c").replaceAll("\\?.*", ""));
                }
                ((List<?>)
                                tab.page()
                                        .evaluate(
                                                "[...document.querySelectorAll('a[href^=\"/\"]:not([download])')].map(link => link.getAttribute('href'))"))
                        .stream()
                                .map(Object::toString)
                                .filter(href -> href.matches("(/channels|/c)/" + channel.login()
                                                + "(/.*)?|/operator/[\\w-]+|/reference|/")
                                        && !href.contains("after="))
                                .forEach(waiting::add);
            }
        }

        assertThat(kindsSeen).hasSizeGreaterThan(45);
        assertThat(withTheMarkup)
                .contains("/c/c/commands", "/operator/dead-letters")
                .containsAll(Stream.of(
                                "",
                                "/activity",
                                "/changes",
                                "/commands",
                                "/commands/edit",
                                "/triggers",
                                "/triggers/edit",
                                "/timers",
                                "/timers/edit",
                                "/rules",
                                "/rules/edit",
                                "/filters/edit",
                                "/strings",
                                "/tokens",
                                "/points/viewer")
                        .map(page -> "/channels/c" + page)
                        .toList());
        tab.open(base + "/filters/edit?name=words")
                .type("Test line", "forbidden " + MARKUP)
                .press("Explain")
                .showsIn("#explanation", "fires");
        tab.press("Try on recent chat")
                .showsIn("#replay", MARKUP)
                .type("From", MARKUP)
                .press("Explain")
                .showsIn("#explanation", "<img");
        assertThat((List<?>) tab.page().evaluate(FLAWS)).isEmpty();
        tab.open("/reference").shows("filter-settings").shows("sign-in-links");
    }

    @Test
    void aBridgeUsersNameIsTextToo(Stack stack, Chromium.Windows windows) {
        TestChannel den = stack.bridgeChannel();
        String name = "<img src=x id=planted>";
        den.give(encoded(name), 5);
        den.api().put("/regulars/" + encoded(name), "");
        Tab tab = windows.operator(stack);

        for (String page :
                List.of("/c/%s/leaderboard", "/channels/%s/regulars", "/channels/%s/changes", "/channels/%s/points")) {
            assertThat((List<?>) tab.open(page.formatted(den.login()))
                            .shows(name)
                            .page()
                            .evaluate(FLAWS))
                    .as(page)
                    .isEmpty();
        }
        assertThat((List<?>) tab.follow(name).shows("History").page().evaluate(FLAWS))
                .isEmpty();
    }

    private static TestChannel withMarkupEverywhere(Stack stack) {
        TestChannel channel = stack.channel();
        String text = MARKUP.replace("\"", "\\\"");
        String name = encoded("<img src=x id=planted>");
        Map.of(
                        "commands/hi",
                        "{'response': 'M'}",
                        "triggers/" + name,
                        "{'phrases': [{'text': 'M'}], 'response': 'M'}",
                        "timers/" + name,
                        "{'messages': ['M']}",
                        "rules/" + name,
                        "{'on': {'type': 'channel.raid'}, 'do': [{'type': 'say', 'text': 'M'}]}",
                        "filters/words",
                        "{'kind': 'phrases', 'words': ['forbidden'], 'phrases': [{'text': 'M and more'}]}",
                        "strings/game-opened",
                        "{'text': 'M'}",
                        "counters/deaths",
                        "{}",
                        "admins/ada",
                        "",
                        "regulars/rex",
                        "",
                        "bots/other_bot",
                        "")
                .forEach((route, body) ->
                        channel.put(route, body.replace('\'', '"').replace("M", text)));
        channel.api()
                .sendExactly("POST", "/tokens", "{\"name\": \"" + text + "\"}")
                .ok();
        channel.api()
                .sendExactly("POST", "/points/ann/adjustments", "{\"amount\": 5, \"reason\": \"" + text + "\"}")
                .ok();
        channel.twitch()
                .sendExactly("PUT", "", "{\"live\": true, \"title\": \"" + text + "\"}")
                .ok();
        stack.kafka().sendRaw(Topic.EVENTS, channel.id(), Map.of(), MARKUP.getBytes(StandardCharsets.UTF_8));
        channel.chat("ann", "!hi " + MARKUP);
        channel.chat("troll", "forbidden " + MARKUP);
        channel.actions("timeout", 1);
        Stack.eventually()
                .until(() -> channel.api().get("/stream").path("title").asText().equals(MARKUP));
        return channel;
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
