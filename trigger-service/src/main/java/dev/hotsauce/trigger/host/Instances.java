package dev.hotsauce.trigger.host;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.trigger.rule.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The instances of the Java modules in one channel. A module that fails costs only its own call. */
public final class Instances {
    private static final Duration LOG_FAILURES_EVERY = Duration.ofMinutes(1);

    /** A module threw. It has been logged. */
    static final class Failed extends RuntimeException {
        Failed(Throwable cause) {
            super(cause.toString(), null, false, false);
        }
    }

    private final Map<String, ModuleInstance> loaded = new HashMap<>();

    /** The same again, since every line goes through them. */
    private ModuleInstance[] all = {};

    private final Map<String, Instant> failureLoggedAt = new HashMap<>();

    boolean has(ModuleDefinition<?> module) {
        return loaded.containsKey(module.manifest().name());
    }

    void discard(ModuleDefinition<?> module) {
        loaded.remove(module.manifest().name());
        all = loaded.values().toArray(ModuleInstance[]::new);
    }

    /** Whether that many are loaded, and none wants the next line. One that cannot say is given it. */
    boolean areDeaf(int running) {
        try {
            for (ModuleInstance instance : all) {
                if (instance.hearsChat()) {
                    return false;
                }
            }
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            return false;
        }
        return all.length == running;
    }

    /** Loads the module if need be, makes the call, and lets what it did take effect unless it throws. */
    <M extends ModuleInstance> void call(ModuleDefinition<M> module, ModuleRoom room, BiConsumer<M, ModuleRoom> call) {
        M instance = instanceOf(module, room);
        guarded(module, room, () -> call.accept(instance, room));
    }

    @SuppressWarnings("unchecked") // Only this module's factory puts an instance under its name.
    private <M extends ModuleInstance> M instanceOf(ModuleDefinition<M> module, ModuleRoom room) {
        String name = module.manifest().name();
        if (!loaded.containsKey(name)) {
            ModuleRoom loading = room.forLoading();
            guarded(module, loading, () -> {
                M made = module.factory().get();
                made.load(loading);
                loaded.put(name, made);
                all = loaded.values().toArray(ModuleInstance[]::new);
            });
        }
        return (M) Objects.requireNonNull(loaded.get(name));
    }

    private void guarded(ModuleDefinition<?> module, ModuleRoom room, Runnable call) {
        try {
            call.run();
        } catch (Task.Needed waiting) {
            room.drop();
            throw waiting;
        } catch (InvalidField refused) {
            room.drop();
            throw room.canTellOfRefusals() ? refused : failed(module, room, refused);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            room.drop();
            throw failed(module, room, failure);
        }
        room.commit();
    }

    /** One that fails on every line must not flood the log. */
    private Failed failed(ModuleDefinition<?> module, ModuleRoom room, Throwable failure) {
        discard(module);
        String name = module.manifest().name();
        if (!room.now().isBefore(failureLoggedAt.getOrDefault(name, Instant.MIN).plus(LOG_FAILURES_EVERY))) {
            failureLoggedAt.put(name, room.now());
            room.log("failed: " + failure
                    + Stream.of(failure.getStackTrace())
                            .findFirst()
                            .map(place -> " at " + place)
                            .orElse(""));
        }
        return new Failed(failure);
    }
}
