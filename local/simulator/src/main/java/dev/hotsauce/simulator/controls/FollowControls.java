package dev.hotsauce.simulator.controls;

import dev.hotsauce.simulator.rooms.Follows;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.time.InstantSource;

/** Makes a user a follower. */
public final class FollowControls {
    private static final int MAX_DAYS = 10_000;

    private record FollowView(int days) {}

    private final Follows follows;
    private final InstantSource clock;

    public FollowControls(Follows follows, InstantSource clock) {
        this.follows = follows;
        this.clock = clock;
    }

    public void register(Controls controls) {
        controls.answer(HttpMethod.PUT, "/channels/:channel/followers/:user", http -> {
            int days = new Fields(http, "days").count("days", 0, MAX_DAYS);
            follows.put(
                    controls.room(http),
                    controls.user(http),
                    clock.millis() - Duration.ofDays(days).toMillis());
            return new FollowView(days);
        });
    }
}
