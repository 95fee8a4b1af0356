package dev.hotsauce.dashboard.api;

import dev.hotsauce.common.auth.RouteLevels;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.gateway.Owner;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** A path below {@code /api/v1} with its query. What is added stays one segment or one value, whoever typed it. */
public record Route(String path, String query) {
    public static Route of(String fixedPath) {
        return new Route("/api/v1/" + fixedPath, "");
    }

    public static Route inChannel(String login) {
        return of("channels").named("channel", login);
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public Route then(String fixedPath) {
        return fixedPath.isEmpty() ? this : new Route(path + "/" + fixedPath, query);
    }

    public Route named(String field, String name) {
        // A server takes these for steps in the path, even when they are escaped.
        if (name.isBlank() || name.equals(".") || name.equals("..")) {
            throw Problem.about(400, field, name.isBlank() ? "is required" : "cannot be only dots")
                    .refusal();
        }
        return then(encode(name));
    }

    /** An empty value is left out. */
    public Route with(String parameter, Object value) {
        String text = value.toString();
        return text.isEmpty()
                ? this
                : new Route(path, query + (query.isEmpty() ? "?" : "&") + parameter + "=" + encode(text));
    }

    public Owner owner() {
        return Owner.of(path);
    }

    public Level neededFor(String method) {
        return RouteLevels.neededFor(method, path);
    }
}
