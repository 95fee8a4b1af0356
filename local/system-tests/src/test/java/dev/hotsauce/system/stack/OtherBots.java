package dev.hotsauce.system.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.hotsauce.servers.machine.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Plays Nightbot's and StreamElements' APIs, and a page to fetch, on this machine. Its pages are shorter than any that is asked for. */
public final class OtherBots {
    public static final String TOKEN = "a-token-of-another-bot";

    private static final int PAGE = 2;
    private static final List<String> VIEWERS = List.of("ann", "bob", "cat", "dan", "eve");
    private static final Map<String, String> ANSWERS = Map.of(
            "/nightbot/commands",
                    "{'_total': 1, 'commands': [{'name': '!hi', 'message': 'Hi $(user)', 'coolDown': 5, 'userLevel': 'everyone'}]}",
            "/nightbot/timers", "{'timers': []}",
            "/nightbot/spam_protection", "{'filters': []}",
            "/elements/channels/me", "{'_id': 'c1'}",
            "/elements/bot/commands/c1", "[{'command': 'died', 'reply': 'Death ${count deaths}', 'accessLevel': 100}]",
            "/elements/bot/timers/c1", "[]",
            "/elements/bot/c1/counters/deaths", "{'counter': 'deaths', 'value': 41}");

    private final HttpServer server;
    private final Set<String> throttledOnce = ConcurrentHashMap.newKeySet();

    OtherBots() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        // Its thread is a daemon only if the one that starts it is.
        Thread starter = new Thread(server::start);
        starter.setDaemon(true);
        starter.start();
    }

    public String url() {
        return "http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort();
    }

    Map<String, String> settings() {
        return Map.of(
                "HOTSAUCE_NIGHTBOT_URL", url() + "/nightbot",
                "HOTSAUCE_STREAMELEMENTS_URL", url() + "/elements",
                "HOTSAUCE_FETCH_ALLOW", Ports.LOOPBACK);
    }

    private void answer(HttpExchange call) throws IOException {
        String path = call.getRequestURI().getPath();
        if (path.startsWith("/greet/")) {
            send(call, 200, "Greetings, " + path.substring("/greet/".length()));
        } else if (!("Bearer " + TOKEN).equals(call.getRequestHeaders().getFirst("Authorization"))) {
            send(call, 401, "{}");
        } else if (path.equals("/nightbot/regulars")) {
            sendPage(call, "regulars", "{'name': '%1$s', 'displayName': '%1$s'}");
        } else if (path.equals("/elements/points/c1/top")) {
            sendPage(call, "users", "{'username': '%s', 'points': 70}");
        } else {
            send(call, ANSWERS.containsKey(path) ? 200 : 404, ANSWERS.getOrDefault(path, "{}"));
        }
    }

    private void sendPage(HttpExchange call, String list, String entry) throws IOException {
        int offset = Integer.parseInt(call.getRequestURI().getQuery().replaceFirst(".*offset=", ""));
        String entries =
                VIEWERS.stream().skip(offset).limit(PAGE).map(entry::formatted).collect(Collectors.joining(", "));
        send(
                call,
                offset == PAGE && throttledOnce.add(list) ? 429 : 200,
                "{'_total': " + VIEWERS.size() + ", '" + list + "': [" + entries + "]}");
    }

    private static void send(HttpExchange call, int status, String text) throws IOException {
        try (call) {
            call.sendResponseHeaders(status, 0);
            call.getResponseBody().write(text.replace('\'', '"').getBytes(UTF_8));
        }
    }
}
