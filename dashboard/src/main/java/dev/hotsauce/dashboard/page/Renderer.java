package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.api.Trees;
import io.quarkus.qute.Engine;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;

/** Turns a {@link Reply} into a response. Qute escapes every value, and no template may ask it not to. */
@Singleton
final class Renderer {
    private final Engine templates;

    Renderer(Engine templates) {
        this.templates = templates;
    }

    void send(Visit visit, Reply reply) {
        HttpServerResponse response = visit.exchange().response().putHeader("Cache-Control", "no-store");
        if (reply instanceof Reply.Redirect redirect) {
            boolean byScript = visit.wantsAFragment();
            response.setStatusCode(byScript ? 204 : 303)
                    .putHeader(byScript ? "HX-Redirect" : "Location", redirect.location())
                    .end();
        } else if (reply instanceof Reply.Stream stream) {
            // On the event loop, since an answer that ends before a worker has asked for its body is lost.
            Vertx.currentContext().runOnContext(ignored -> stream.send().accept(visit.exchange()));
        } else if (reply instanceof Reply.Raw raw) {
            raw.headers().forEach(response::putHeader);
            response.setStatusCode(raw.status()).end(raw.body());
        } else if (reply instanceof Reply.View view) {
            Map<String, Object> values = Trees.plain(
                    view.with("frame", Frame.of(visit, view.title())).values());
            String html = Objects.requireNonNull(templates.getTemplate(view.template()), view.template())
                    .data(values)
                    .render();
            response.setStatusCode(view.status())
                    .putHeader("Content-Type", "text/html; charset=utf-8")
                    .end(html);
        }
    }

    /** A part that could not be loaded says so in its place. A post that failed leaves the form as it was typed. */
    void refuse(Visit visit, Problem problem) {
        if (visit.wantsAFragment() && visit.exchange().request().method().equals(HttpMethod.POST)) {
            visit.exchange()
                    .response()
                    .putHeader("HX-Retarget", "#alerts")
                    .putHeader("HX-Reswap", "innerHTML")
                    .putHeader("HX-Reselect", ".alert");
        }
        String title = switch (problem.status()) {
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            case 503 -> "Not available right now";
            default -> "That did not work";
        };
        send(
                visit,
                Reply.page(visit.wantsAFragment() ? "page/alert" : "page/problem", title)
                        .withStatus(problem.status())
                        .with("detail", Sentences.of(problem.detail())));
    }
}
