package dev.hotsauce.common.changes;

import dev.hotsauce.common.auth.AccessGate;
import dev.hotsauce.common.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Keeps a request's {@link Edit} on its Vert.x context, so that no route can forget to pass it on. */
@Singleton
final class EditHeaders {
    static final String UNCHANGED_SINCE = "If-Unchanged-Since";

    private static final String KEY = Edit.class.getName();

    static Optional<Edit> current() {
        Context context = Vertx.currentContext();
        return context == null ? Optional.empty() : Optional.ofNullable(context.getLocal(KEY));
    }

    void install(@Observes Filters filters) {
        filters.register(EditHeaders::keep, AccessGate.PRIORITY - 2);
    }

    private static void keep(RoutingContext exchange) {
        String revision = exchange.request().getHeader(UNCHANGED_SINCE);
        if (revision != null && !revision.matches("\\d{1,18}")) {
            Problem.about(400, UNCHANGED_SINCE, "must be a revision from the list of changes, or 0")
                    .send(exchange.response());
            exchange.request().resume();
            return;
        }
        AccessGate.callerOf(exchange)
                .ifPresent(caller -> Vertx.currentContext()
                        .putLocal(
                                KEY,
                                new Edit(
                                        caller.name(),
                                        caller.via(),
                                        revision == null ? Long.MAX_VALUE : Long.parseLong(revision),
                                        "*".equals(exchange.request().getHeader("If-None-Match")))));
        exchange.next();
    }
}
