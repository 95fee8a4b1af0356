package dev.hotsauce.common.auth;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;

/** The caller whom the {@link AccessGate} let in, for a route whose answer depends on more than its path. */
@Singleton
public final class CurrentCaller {
    private final CurrentVertxRequest request;

    CurrentCaller(CurrentVertxRequest request) {
        this.request = request;
    }

    /** Call it at the start of a route, before anything asynchronous. */
    public Caller get() {
        return AccessGate.callerOf(request.getCurrent())
                .orElseThrow(() -> new IllegalStateException("This route is open to anyone"));
    }
}
