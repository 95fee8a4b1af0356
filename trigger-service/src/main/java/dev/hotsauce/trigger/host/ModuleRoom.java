package dev.hotsauce.trigger.host;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.ChannelCounters;
import dev.hotsauce.common.moduleapi.Draw;
import dev.hotsauce.common.moduleapi.Modes;
import dev.hotsauce.common.moduleapi.Store;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.builtin.BuiltIn;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.variable.Durations;
import dev.hotsauce.trigger.variable.Variables;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The module API over one scene. It holds back what a call does until the call has ended well. */
final class ModuleRoom implements Call {
    enum Purpose {
        COMMAND,
        VARIABLE,
        OTHER
    }

    private final Scene scene;
    private final Purpose purpose;
    private final List<Runnable> effects = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private @Nullable CallStore store;

    ModuleRoom(Scene scene, Purpose purpose) {
        this.scene = purpose == Purpose.OTHER ? scene.withoutWaiting() : scene;
        this.purpose = purpose;
    }

    static String timersOf(String module) {
        return "module/" + module + "/";
    }

    ModuleRoom forLoading() {
        return new ModuleRoom(scene, Purpose.OTHER);
    }

    boolean canTellOfRefusals() {
        return purpose != Purpose.OTHER;
    }

    /** The templates that are still to be said, which may have to wait for a variable. */
    List<Step> steps() {
        return steps;
    }

    void commit() {
        if (store != null) {
            store.commit(scene.turn());
        }
        effects.forEach(Runnable::run);
    }

    void drop() {
        if (store != null) {
            store.drop();
        }
        steps.clear();
    }

    @Override
    public Viewer sender() {
        return Objects.requireNonNull(scene.facts().user(), "Only a command has a sender");
    }

    @Override
    public Level level() {
        return scene.facts().level();
    }

    @Override
    public String name() {
        return CommandLine.fold(
                BuiltIn.asTyped(scene).substring(channel().prefix().length()));
    }

    @Override
    public List<String> arguments() {
        return scene.facts().arguments();
    }

    @Override
    public ChannelSettings channel() {
        return scene.turn().settings();
    }

    @Override
    public Instant now() {
        return scene.turn().now();
    }

    @Override
    public RandomGenerator random() {
        return scene.turn().random();
    }

    @Override
    public StreamState stream() {
        return scene.state().stream();
    }

    @Override
    public long linesSoFar() {
        return scene.state().chatters().lines();
    }

    @Override
    public Store store() {
        if (store == null) {
            store = new CallStore(scene.state().shelfOf(scene.turn().module()));
        }
        return store;
    }

    @Override
    public ChannelCounters counters() {
        return new SharedCounters(scene.state(), scene.turn());
    }

    @Override
    public Modes modes() {
        return scene.state().modes();
    }

    @Override
    public void setModes(Modes modes) {
        Objects.requireNonNull(modes);
        effects.add(() -> {
            scene.state().useModes(modes);
            scene.keepEdit(new Change.ModesSet(modes));
        });
    }

    @Override
    public String text(Line line, Object... arguments) {
        return scene.turn().text(scene.inOwnLanguages(line), arguments);
    }

    @Override
    public String duration(Duration duration, String format) {
        return Durations.format(duration, format, scene.turn());
    }

    @Override
    public void say(Line line, Object... arguments) {
        String text = text(line, arguments);
        if (!text.isEmpty()) {
            act(new ActionBody.Say(text));
        }
    }

    @Override
    public void sayTemplate(String template) {
        checkTemplate(template);
        steps.add(Step.Say.of(template));
    }

    @Override
    public void checkTemplate(String template) {
        Variables.checkRequired("text", template);
    }

    @Override
    public void act(ActionBody action) {
        send(action, false);
    }

    @Override
    public String actAndReport(ActionBody action) {
        return send(action, true);
    }

    @Override
    public void schedule(String timer, Instant dueAt) {
        InvalidField.requireBetween(
                "timer's days from now", Duration.between(now(), dueAt).toDays(), -366, 3_660);
        String name = timerNamed(timer);
        effects.add(() -> scene.turn().schedule(name, dueAt));
    }

    @Override
    public void cancel(String timer) {
        String name = timerNamed(timer);
        effects.add(() -> scene.turn().cancel(name));
    }

    @Override
    public Optional<Viewer> viewerNamed(String written) {
        String login = Logins.parse("user", written);
        return purpose == Purpose.COMMAND
                ? scene.viewerNamed(login)
                : scene.viewerAsJson(login).map(json -> Json.read(json, Viewer.class));
    }

    @Override
    public Optional<Draw> drawChatters(Instant after, int most) {
        InvalidField.requireBetween("number of chatters", most, 0, 100);
        Task task = new Task.DrawChatters(after, most, random().nextLong());
        return (purpose == Purpose.COMMAND ? scene.await(task) : scene.recall().answerTo(task))
                .map(json -> Json.read(json, Draw.class));
    }

    @Override
    public void log(String text) {
        scene.log(text);
    }

    private String timerNamed(String timer) {
        return timersOf(scene.turn().module()) + CallStore.checked("timer's name", timer);
    }

    private String send(ActionBody body, boolean reportOutcome) {
        boolean moderates = body instanceof ActionBody.Timeout
                || body instanceof ActionBody.Ban
                || body instanceof ActionBody.Unban
                || body instanceof ActionBody.Delete;
        Action action = scene.turn()
                .draft(
                        scene.rule().name(),
                        moderates ? Priority.MODERATION : Priority.REPLY,
                        Objects.requireNonNull(body),
                        reportOutcome);
        effects.add(() -> scene.turn().add(action));
        return action.id();
    }
}
