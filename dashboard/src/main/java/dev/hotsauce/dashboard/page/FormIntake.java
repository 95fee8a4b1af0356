package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.access.Cookies;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.Semaphore;

/** Bounds the memory that posted forms can take. It judges one by its stated length, before any of it is read. */
final class FormIntake implements Handler<RoutingContext> {
    private static final long STRANGERS_BYTES = 8 * 1024;
    private static final long USUAL_BYTES = 64 * 1024;

    private final Semaphore largeForms = new Semaphore(4);
    private final Cookies cookies;

    FormIntake(Cookies cookies) {
        this.cookies = cookies;
    }

    @Override
    public void handle(RoutingContext exchange) {
        String stated = exchange.request().getHeader("Content-Length");
        long length = stated != null && stated.matches("\\d{1,18}") ? Long.parseLong(stated) : Long.MAX_VALUE;
        if (length > STRANGERS_BYTES
                && cookies.ticket(exchange)
                        .filter(ticket -> !ticket.isAnonymous())
                        .isEmpty()) {
            refuse(exchange);
        } else if (length <= USUAL_BYTES) {
            exchange.next();
        } else if (largeForms.tryAcquire()) {
            exchange.addEndHandler(ended -> largeForms.release());
            exchange.next();
        } else {
            refuse(exchange);
        }
    }

    private static void refuse(RoutingContext exchange) {
        Problem.about(413, "body", "is too large to take now").send(exchange.response());
        exchange.request().resume();
    }
}
