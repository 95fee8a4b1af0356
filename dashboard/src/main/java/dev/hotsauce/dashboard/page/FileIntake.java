package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.BodyRules;
import dev.hotsauce.dashboard.access.Cookies;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.concurrent.Semaphore;

/** Reads a form with a file into memory, for few people at once, and only for those who are signed in. */
final class FileIntake implements Handler<RoutingContext> {
    static final String FILE = "hotsauce.file";

    private static final int ROOM_FOR_FIELDS = 64 * 1024;

    private final Semaphore places = new Semaphore(3);
    private final Cookies cookies;

    FileIntake(Cookies cookies) {
        this.cookies = cookies;
    }

    @Override
    public void handle(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        String stated = Objects.requireNonNullElse(request.getHeader("Content-Length"), "");
        boolean fits = stated.matches("\\d{1,9}")
                && Long.parseLong(stated) <= BodyRules.LARGEST_IMPORT_BYTES + ROOM_FOR_FIELDS;
        boolean isForm = Objects.requireNonNullElse(request.getHeader("Content-Type"), "")
                .matches("(multipart/form-data|application/x-www-form-urlencoded).*");
        boolean signedIn =
                cookies.ticket(exchange).filter(ticket -> !ticket.isAnonymous()).isPresent();
        if (!fits || !isForm || !signedIn || !places.tryAcquire()) {
            Problem.about(413, "body", "is too large to take now").send(exchange.response());
            request.resume();
            return;
        }
        exchange.addEndHandler(ended -> places.release());
        Buffer file = Buffer.buffer();
        exchange.put(FILE, file);
        request.setExpectMultipart(true)
                .uploadHandler(upload -> upload.handler(file::appendBuffer))
                .exceptionHandler(unreadable -> exchange.fail(400))
                .endHandler(ended -> exchange.next())
                .resume();
    }
}
