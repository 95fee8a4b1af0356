package dev.hotsauce.dashboard.page;

import dev.hotsauce.dashboard.api.Route;
import io.quarkus.qute.TemplateExtension;
import java.util.Locale;

/** What templates can do with a value. */
@TemplateExtension
public final class Formats {
    private Formats() {}

    static String grouped(Number number) {
        return String.format(Locale.US, "%,d", number.longValue());
    }

    static String urlEncoded(String text) {
        return Route.encode(text);
    }

    /** Of an ISO instant. A script shows it in the browser's own zone. */
    static String utc(String instant) {
        return instant.substring(0, "2000-01-01T00:00:00".length()).replace('T', ' ') + " UTC";
    }
}
