package dev.hotsauce.dashboard.page;

import java.util.function.Function;

/** Some related pages. Every bean of this type is served. */
public interface Pages {
    void addTo(Routes routes);

    /** Handlers run on a worker thread, and may block. A post is refused without its CSRF token. */
    interface Routes {
        void get(String path, Guard guard, Function<Visit, Reply> handler);

        void post(String path, Guard guard, Function<Visit, Reply> handler);

        /** A post whose form may have a file, which {@link Visit#file} gives. */
        void upload(String path, Guard guard, Function<Visit, Reply> handler);
    }
}
