package dev.hotsauce.trials.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON over HTTP. Any answer but a success is a {@link TrialFailure}. The JDK's older client does its work on the
 * caller's thread, and so takes less of the CPU that is being measured.
 */
public record Web(String base, String token) {
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final int PATIENCE_MILLIS = 40_000;
    private static final int IMPATIENCE_MILLIS = 3_000;

    public JsonNode get(String path) {
        return tree(send(open("GET", path), null));
    }

    public JsonNode put(String path, Object body) {
        return tree(send(open("PUT", path), body));
    }

    public JsonNode post(String path, Object body) {
        return tree(send(open("POST", path), body));
    }

    /** Gives up early, so that the caller can try elsewhere with the same key. */
    public void postOnce(String path, String idempotencyKey, Object body) {
        HttpURLConnection request = open("POST", path);
        request.setReadTimeout(IMPATIENCE_MILLIS);
        request.setRequestProperty("Idempotency-Key", idempotencyKey);
        send(request, body);
    }

    /** The sum of a metric's series whose labels contain the text. */
    public double metric(String name, String labels) {
        return send(open("GET", "/q/metrics"), null)
                .lines()
                .filter(line -> (line.startsWith(name + "{") || line.startsWith(name + " ")) && line.contains(labels))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    public boolean answers(String path) {
        HttpURLConnection request = open("GET", path);
        request.setReadTimeout(IMPATIENCE_MILLIS);
        try {
            send(request, null);
            return true;
        } catch (TrialFailure not) {
            return false;
        }
    }

    private HttpURLConnection open(String method, String path) {
        try {
            var request = (HttpURLConnection) URI.create(base + path).toURL().openConnection(Proxy.NO_PROXY);
            request.setRequestMethod(method);
            request.setConnectTimeout(IMPATIENCE_MILLIS);
            request.setReadTimeout(PATIENCE_MILLIS);
            Map.of("Authorization", "Bearer " + token, "Content-Type", "application/json", "Accept", "*/*")
                    .forEach(request::setRequestProperty);
            return request;
        } catch (IOException failure) {
            throw new TrialFailure("Cannot ask " + base + path, failure);
        }
    }

    /** A body that is text is taken to be JSON already. */
    private static String send(HttpURLConnection request, @Nullable Object body) {
        try {
            if (body != null) {
                request.setDoOutput(true);
                request.getOutputStream()
                        .write(body instanceof String written ? written.getBytes(UTF_8) : JSON.writeValueAsBytes(body));
            }
            boolean succeeded = request.getResponseCode() / 100 == 2;
            try (InputStream answer = succeeded ? request.getInputStream() : request.getErrorStream()) {
                String text = answer == null ? "" : new String(answer.readAllBytes(), UTF_8);
                if (!succeeded) {
                    throw new TrialFailure(request.getURL() + " answered " + request.getResponseCode() + " " + text);
                }
                return text;
            }
        } catch (IOException failure) {
            throw new TrialFailure(request.getURL() + " failed", failure);
        }
    }

    private static JsonNode tree(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException failure) {
            throw new TrialFailure("The answer is not JSON", failure);
        }
    }
}
