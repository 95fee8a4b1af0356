package dev.hotsauce.common.moduleapi;

import dev.hotsauce.common.event.ActionOutcome;
import java.time.Instant;

/**
 * A module's instance for one channel. It is called by one thread at a time, in the order of the channel's log, and must
 * neither block nor read the clock. It can be thrown away without a call, as in a crash, so what must last belongs in
 * the {@link Store}.
 *
 * <p>If a call throws, what it said, stored and scheduled is dropped, and a new instance takes over.
 */
public interface ModuleInstance {
    /** Comes before any other call. */
    default void load(Room room) {}

    /** The module is being switched off or reloaded. What this stores is kept. */
    default void unload(Room room) {}

    /** Gets each line that moderation has let through, after any command has answered it. */
    default void handle(Message message, Room room) {}

    /** Asked before each line. While it is false, {@link #handle} is not called, which spares every line that work. */
    default boolean hearsChat() {
        return true;
    }

    /** A time given to {@link Room#schedule} has come. It is missed if the module is off then. */
    default void timeCame(String timer, Instant dueAt, Room room) {}

    /** How an action of {@link Room#actAndReport} ended. */
    default void actionEnded(ActionOutcome outcome, Room room) {}
}
