package dev.hotsauce.launcher.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.launcher.data.DataOption;
import dev.hotsauce.launcher.data.Json;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.launcher.process.RunState;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes of one channel: of the installation on this machine, or of one elsewhere. */
final class ChannelApi {
    private static final String TOKEN = "HOTSAUCE_TOKEN";
    private static final int CONNECT_MILLIS = 10_000;

    /** An import of very many balances answers only when Twitch has named them all. */
    private static final int ANSWER_MILLIS = 30 * 60_000;

    private final String base;
    private final String token;

    private ChannelApi(String base, String token) {
        this.base = base;
        this.token = token;
    }

    static ChannelApi of(String channel, @Nullable String url, DataOption data) throws IOException {
        String route = "/api/v1/channels/" + Logins.parse("The channel", channel);
        if (url == null) {
            RunState.Access access = RunState.requireAccess(data);
            return new ChannelApi(access.url() + route, access.token());
        }
        return new ChannelApi(
                Environment.of(Map.of("--url", url)).httpUrl("--url") + route,
                Environment.of(System.getenv()).required(TOKEN));
    }

    JsonNode post(String route, byte[] body) throws IOException {
        HttpURLConnection call = open(route);
        call.setDoOutput(true);
        call.setRequestProperty("Content-Type", "application/octet-stream");
        try (OutputStream out = call.getOutputStream()) {
            out.write(body);
        }
        return json(call);
    }

    JsonNode get(String route) throws IOException {
        return json(open(route));
    }

    void download(String route, OutputStream to) throws IOException {
        try (InputStream body = bodyOf(open(route))) {
            body.transferTo(to);
        }
    }

    private HttpURLConnection open(String route) throws IOException {
        var call = (HttpURLConnection) URI.create(base + route).toURL().openConnection(Proxy.NO_PROXY);
        call.setConnectTimeout(CONNECT_MILLIS);
        call.setReadTimeout(ANSWER_MILLIS);
        call.setInstanceFollowRedirects(false);
        call.setRequestProperty("Accept", "*/*");
        call.setRequestProperty("Authorization", "Bearer " + token);
        return call;
    }

    private static JsonNode json(HttpURLConnection call) throws IOException {
        try (InputStream body = bodyOf(call)) {
            return Json.MAPPER.readTree(body);
        }
    }

    /** Throws the service's own words as a {@link Refusal}. */
    private static InputStream bodyOf(HttpURLConnection call) throws IOException {
        int status = call.getResponseCode();
        if (status / 100 == 2) {
            return call.getInputStream();
        }
        boolean explained = call.getErrorStream() != null
                && String.valueOf(call.getContentType()).contains("json");
        String detail = explained
                ? Json.MAPPER.readTree(call.getErrorStream()).path("detail").asText()
                : "The answer had the status " + status + ".";
        throw new Refusal(ChatText.oneLine(detail.replaceFirst("^body ", "The file ")));
    }
}
