package dev.hotsauce.ingest.schedule;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.ingest.budget.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the registry and the reader say of a channel.
 *
 * @param readSince since when it has been read without a gap, or null if it is not being read
 */
public record Standing(boolean active, Role role, @Nullable Instant readSince, boolean shadow) {
    public static final Standing OFF = new Standing(false, Role.NONE, null);

    public Standing(boolean active, Role role, @Nullable Instant readSince) {
        this(active, role, readSince, false);
    }

    Standing with(Role other) {
        return new Standing(active, other, readSince, shadow);
    }

    /** Why the reading cannot be confirmed, or null if no gap is known. */
    public @Nullable String doubt(ActionBody.ConfirmReading question) {
        if (readSince == null) {
            return "The channel is not being read";
        }
        return readSince.isAfter(question.since()) ? "Chat may have been missed before " + readSince : null;
    }
}
