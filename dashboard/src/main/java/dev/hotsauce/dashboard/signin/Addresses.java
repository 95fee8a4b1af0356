package dev.hotsauce.dashboard.signin;

import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.dashboard.page.Visit;
import io.vertx.core.http.HttpServerRequest;

/** Where a visitor is, for the limit on failed sign-ins. */
public record Addresses(boolean behindProxy) {
    public static Addresses from(Environment environment) {
        return new Addresses(environment.flag(SignInSettings.BEHIND_PROXY));
    }

    /** A proxy adds the address that it saw last. Those before it are whatever the visitor sent. */
    String of(Visit visit) {
        HttpServerRequest request = visit.exchange().request();
        String forwarded = String.join(",", request.headers().getAll("X-Forwarded-For"));
        return behindProxy && !forwarded.isBlank()
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : request.remoteAddress().host();
    }
}
