package dev.hotsauce.trigger.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.net.InetAddresses;
import com.sun.net.httpserver.HttpServer;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.trigger.outside.BlockingHttp;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the last test makes a connection, to a server of its own. The others have a resolver and a dialler that are played. */
class FetcherTest {
    private static final String PUBLIC = "93.184.215.14";
    private static final Clock STILL = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

    private final List<String> dialled = new ArrayList<>();

    private Fetcher fetcher(
            String allowed, Function<String, String> addressesOf, Function<URI, BlockingHttp.Answer> pages) {
        return new Fetcher(
                new Reach(Environment.of(Map.of(Reach.SETTING, allowed))),
                host -> Stream.of(addressesOf.apply(host).split(" "))
                        .map(InetAddresses::forString)
                        .toList(),
                (url, address, patience) -> {
                    dialled.add(address.getHostAddress() + " " + url);
                    return pages.apply(url);
                },
                STILL);
    }

    private static BlockingHttp.Answer page(String text) {
        return new BlockingHttp.Answer(200, "", text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1", "127.9.9.9", "0.0.0.0", "10.1.2.3", "172.16.0.1", "172.31.255.255", "192.168.1.1",
                        "169.254.169.254", "100.100.100.200",
                "224.0.0.1", "255.255.255.255", "::1", "::", "fe80::1", "fd00:ec2::254", "::ffff:10.0.0.1",
                        "64:ff9b::a00:1", "2002:7f00:1::",
                "2001::1", "ff02::1", PUBLIC + " 10.0.0.1"
            })
    void aNameThatLeadsInsideIsRefusedBeforeAnyCall(String addresses) {
        assertThatThrownBy(() -> fetcher("", host -> addresses, url -> page("inside"))
                        .textAt("https://innocent.example/?key=SECRET"))
                .hasMessageContaining("private address")
                .hasMessageNotContaining("SECRET");
        assertThat(dialled).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {PUBLIC, "172.32.0.1", "2606:4700::1111", "10.1.255.255"})
    void aPublicOrAllowedAddressIsCalledAsItWasChecked(String address) {
        assertThat(fetcher("10.1.0.0/16", host -> address, url -> page(" two\r\nlines "))
                        .textAt("https://a.example/x y?%"))
                .isEqualTo("two lines");
        assertThat(dialled)
                .containsExactly(InetAddresses.forString(address).getHostAddress() + " https://a.example/x%20y?%25");
    }

    @ParameterizedTest
    @CsvSource({
        "http://inside.example/,private address,1",
        "file:///etc/passwd,http or https,1",
        "http://u:p@a.example/,no user,1",
        "/again,redirected more,4"
    })
    void eachRedirectIsCheckedAfresh(String location, String refusal, int calls) {
        Fetcher fetcher = fetcher(
                "10.1.0.0/16",
                host -> host.startsWith("inside") ? "10.2.0.1" : PUBLIC,
                url -> new BlockingHttp.Answer(302, location, ""));
        assertThatThrownBy(() -> fetcher.textAt("https://a.example/")).hasMessageContaining(refusal);
        assertThat(dialled).hasSize(calls).allMatch(call -> call.startsWith(PUBLIC));
    }

    @Test
    void aChannelHasItsOwnShareOfEachMinute() {
        Fetches fetches = new Fetches(fetcher("", host -> PUBLIC, url -> page("ok")), STILL);
        IntStream.range(0, Fetches.MOST_IN_A_MINUTE).forEach(i -> fetches.textAt("busy", "https://a.example/"));
        assertThatThrownBy(() -> fetches.textAt("busy", "https://a.example/")).hasMessageContaining("30 a minute");
        assertThat(fetches.textAt("other", "https://a.example/")).isEqualTo("ok");
    }

    @Test
    void aBadSettingIsNamed() {
        assertThatThrownBy(() -> fetcher("intranet", null, null)).hasMessageContainingAll(Reach.SETTING, "intranet");
        assertThatThrownBy(() -> fetcher("10.0.0.0/33", null, null)).hasMessageContaining(Reach.SETTING);
    }

    @Test
    void aCallKeepsItsHostNameAndIsBoundedInSizeAndTime() throws IOException {
        InetAddress here = InetAddress.getLoopbackAddress();
        HttpServer server = HttpServer.create(new InetSocketAddress(here, 0), 0);
        server.createContext("/", call -> {
            String path = call.getRequestURI().getPath();
            call.sendResponseHeaders(200, 0);
            call.getResponseBody()
                    .write((path.equals("/large")
                                    ? "x".repeat(Fetcher.LARGEST_BYTES + 1)
                                    : call.getRequestHeaders().getFirst("Host"))
                            .getBytes(UTF_8));
            call.getResponseBody().flush();
            if (!path.equals("/endless")) {
                call.close();
            }
        });
        server.start();
        Vertx vertx = Vertx.vertx();
        try {
            String host = "named.invalid:" + server.getAddress().getPort();
            HttpDialler dialler = new HttpDialler(vertx);
            Duration patient = Duration.ofSeconds(60);
            assertThat(dialler.get(URI.create("http://" + host), here, patient).text())
                    .isEqualTo(host);
            assertThatThrownBy(() -> dialler.get(URI.create("http://" + host + "/large"), here, patient))
                    .hasMessageContaining("over 16384 bytes");
            assertThatThrownBy(
                            () -> dialler.get(URI.create("http://" + host + "/endless"), here, Duration.ofMillis(300)))
                    .hasMessageContaining("no answer");
        } finally {
            server.stop(0);
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }
}
