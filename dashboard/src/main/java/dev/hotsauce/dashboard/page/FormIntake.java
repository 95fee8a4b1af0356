package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.access.Cookies;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;

/** Bounds the memory that posted forms can take. It judges one by its stated length, before any of it is read. */
final class FormIntake implements Handler<RoutingContext> {
    private static final long STRANGERS_BYTES = 8 * 1024;
    private static final long USUAL_BYTES = 64 * 1024;

    private final Semaphore largeForms;
    private final Cookies cookies;
    private final BiConsumer<RoutingContext, Problem> refuse;

    FormIntake(int largeFormsAtOnce, Cookies cookies, BiConsumer<RoutingContext, Problem> refuse) {
        this.largeForms = new Semaphore(largeFormsAtOnce);
        this.cookies = cookies;
        this.refuse = refuse;
    }

    /** A form that does not say could be of any length. */
    static long statedLength(RoutingContext exchange) {
        String stated = exchange.request().getHeader("Content-Length");
        return stated != null && stated.matches("\\d{1,18}") ? Long.parseLong(stated) : Long.MAX_VALUE;
    }

    @Override
    public void handle(RoutingContext exchange) {
        long length = statedLength(exchange);
        if (length > STRANGERS_BYTES
                && cookies.ticket(exchange)
                        .filter(ticket -> !ticket.isAnonymous())
                        .isEmpty()) {
            refuse.accept(exchange, Problem.of(413, "Sign in before you send that much."));
        } else if (length <= USUAL_BYTES) {
            exchange.next();
        } else if (largeForms.tryAcquire()) {
            exchange.addEndHandler(ended -> largeForms.release());
            exchange.next();
        } else {
            refuse.accept(exchange, Problem.of(429, "Others are sending a lot just now. Try again shortly."));
        }
    }
}
