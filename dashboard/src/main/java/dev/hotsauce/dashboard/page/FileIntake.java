package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.BodyRules;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Reads a form with a file into memory. */
final class FileIntake implements Handler<RoutingContext> {
    static final String FILE = "hotsauce.file";

    private static final int ROOM_FOR_FIELDS = 64 * 1024;

    private final BiConsumer<RoutingContext, Problem> refuse;

    FileIntake(BiConsumer<RoutingContext, Problem> refuse) {
        this.refuse = refuse;
    }

    @Override
    public void handle(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        long length = FormIntake.statedLength(exchange);
        String type = Objects.requireNonNullElse(request.getHeader("Content-Type"), "");
        if (!type.matches("(multipart/form-data|application/x-www-form-urlencoded).*")) {
            refuse.accept(exchange, Problem.of(415, "That is not a form."));
        } else if (length > BodyRules.LARGEST_IMPORT_BYTES + ROOM_FOR_FIELDS) {
            refuse.accept(
                    exchange, Problem.of(413, "A file may have " + (BodyRules.LARGEST_IMPORT_BYTES >> 20) + " MB."));
        } else {
            // One that grew would need twice the room while it is copied.
            Buffer file = Buffer.buffer((int) length);
            exchange.put(FILE, file);
            request.setExpectMultipart(true)
                    .uploadHandler(upload -> upload.handler(file::appendBuffer))
                    .exceptionHandler(unreadable -> exchange.fail(400))
                    .endHandler(ended -> exchange.next())
                    .resume();
        }
    }
}
