package dev.hotsauce.trigger.host;

import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.moduleapi.Message;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import dev.hotsauce.trigger.engine.Runner;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Heard;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Recall;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Loads and unloads one channel's Java modules, and brings them what is not a command or a variable. */
public final class ModuleHost {
    /** What a module says by template on its own is as urgent as a timed message. */
    private static final Facts UNASKED = Facts.about(Map.of("trigger_type", "Module"));

    private record Running(ModuleDefinition<?> module, RuleKey key) {}

    private final ChannelState state;
    private final Runner runner;
    private List<Running> running = List.of();

    public ModuleHost(ChannelState state, Runner runner) {
        this.state = state;
        this.runner = runner;
    }

    /** Makes the instances agree with the channel's switches. */
    public void follow(Turn<Change> turn) {
        List<Running> on = new ArrayList<>();
        for (ModuleDefinition<?> module : state.catalogue().javaModules()) {
            Running each = new Running(
                    module, new RuleKey(Kind.BUILT_IN, module.manifest().name()));
            if (turn.settings().runs(module.manifest())) {
                on.add(each);
                call(each, turn, (instance, room) -> {});
            } else {
                unload(each, turn);
            }
        }
        running = List.copyOf(on);
    }

    /** Its next call loads it again. */
    public void unload(String module, Turn<Change> turn) {
        named(module).ifPresent(each -> unload(each, turn));
    }

    public boolean wantsChat() {
        return !state.instances().areDeaf(running.size());
    }

    public void observe(Message message, Turn<Change> turn) {
        for (Running each : running) {
            call(each, turn, (instance, room) -> {
                if (instance.hearsChat()) {
                    instance.handle(message, room);
                }
            });
        }
    }

    /** Returns false if the deadline is not a module's. */
    public boolean timeCame(Deadline deadline, Turn<Change> turn) {
        String prefix = ModuleRoom.timersOf(deadline.module());
        if (!deadline.timer().startsWith(prefix)) {
            return false;
        }
        named(deadline.module())
                .ifPresent(each -> call(
                        each,
                        turn,
                        (instance, room) -> instance.timeCame(
                                deadline.timer().substring(prefix.length()), deadline.dueAt(), room)));
        return true;
    }

    public void actionEnded(ActionOutcome outcome, Turn<Change> turn) {
        named(outcome.module())
                .ifPresent(each -> call(each, turn, (instance, room) -> instance.actionEnded(outcome, room)));
    }

    private Optional<Running> named(String module) {
        return running.stream().filter(each -> each.key().name().equals(module)).findAny();
    }

    private void unload(Running each, Turn<Change> turn) {
        if (state.instances().has(each.module())) {
            call(each, turn, ModuleInstance::unload);
            state.instances().discard(each.module());
        }
    }

    private void call(Running each, Turn<Change> turn, BiConsumer<ModuleInstance, Room> call) {
        Scene scene = new Scene(turn.as(each.key().name()), state, each.key(), UNASKED, Heard.NOTHING, Recall.fresh());
        ModuleRoom room = new ModuleRoom(scene, ModuleRoom.Purpose.OTHER);
        try {
            state.instances().call(each.module(), room, call::accept);
        } catch (Instances.Failed logged) {
            return;
        }
        runner.proceed(scene, room.steps());
    }
}
