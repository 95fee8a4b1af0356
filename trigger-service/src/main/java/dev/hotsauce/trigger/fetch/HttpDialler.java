package dev.hotsauce.trigger.fetch;

import dev.hotsauce.trigger.outside.BlockingHttp;
import io.vertx.core.Vertx;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;

/** Calls a given address under the URL's host name, which is also the one that its certificate must have. */
final class HttpDialler implements Fetcher.Dialler {
    private final BlockingHttp http;

    HttpDialler(Vertx vertx) {
        this.http = new BlockingHttp(vertx);
    }

    @Override
    public BlockingHttp.Answer get(URI url, InetAddress address, Duration patience) {
        boolean secure = url.getScheme().equalsIgnoreCase("https");
        int port = url.getPort() >= 0 ? url.getPort() : secure ? 443 : 80;
        RequestOptions options = new RequestOptions()
                .setServer(SocketAddress.inetSocketAddress(new InetSocketAddress(address, port)))
                .setSsl(secure)
                .setHost(url.getHost())
                .setPort(port)
                .setURI((url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                        + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()))
                .putHeader("User-Agent", "Hotsauce")
                .putHeader("Accept", "text/plain, */*");
        try {
            return http.send(options, new byte[0], patience, Fetcher.LARGEST_BYTES);
        } catch (BlockingHttp.Failed failed) {
            throw Fetcher.refusal(String.valueOf(failed.getMessage()));
        }
    }
}
