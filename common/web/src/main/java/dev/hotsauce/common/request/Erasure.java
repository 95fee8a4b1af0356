package dev.hotsauce.common.request;

import dev.hotsauce.common.input.InvalidField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whom to erase. The login may be empty, for an account that Twitch no longer has. */
public record Erasure(String id, String login) {
    public Erasure {
        id = Objects.requireNonNullElse(id, "");
        login = Objects.requireNonNullElse(login, "");
    }

    public static Erasure required(@Nullable Erasure body) {
        if (body == null || body.id().isBlank()) {
            throw new InvalidField("id", "is required");
        }
        return body;
    }
}
