package dev.hotsauce.dashboard.page;

import io.vertx.ext.web.RoutingContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a page's handler answers. */
public sealed interface Reply {
    /** A template, given its values. A whole page has a title, and a fragment for htmx has none. */
    record View(int status, String template, String title, Map<String, Object> values) implements Reply {
        public View with(String name, @Nullable Object value) {
            Map<String, Object> more = new HashMap<>(values);
            more.put(name, value);
            return new View(status, template, title, more);
        }

        public View withStatus(int other) {
            return new View(other, template, title, values);
        }
    }

    /** For an answer that is written as it arrives from elsewhere. */
    record Stream(Consumer<RoutingContext> send) implements Reply {}

    record Redirect(String location) implements Reply {}

    record Raw(int status, Map<String, String> headers, String body) implements Reply {}

    static View page(String template, String title) {
        return new View(200, template, title, Map.of());
    }

    static View fragment(String template) {
        return page(template, "");
    }

    static Reply to(String location) {
        return new Redirect(location);
    }

    static Reply to(String location, Notice notice) {
        return new Redirect(location + (location.contains("?") ? "&" : "?") + "notice="
                + notice.name().toLowerCase(Locale.ROOT));
    }
}
