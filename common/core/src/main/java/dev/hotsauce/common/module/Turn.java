package dev.hotsauce.common.module;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Cause;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A module's decision about one event. Time, randomness and ids all come from that event, so deciding twice gives the
 * same result.
 *
 * @param <C> a change that the module's store knows how to write
 */
public final class Turn<C> {
    private static final int LONGEST_QUOTE = 200;

    /** What the modules of one instance share while they decide. */
    private static final class Result<C> {
        private final List<Effect> effects = new ArrayList<>();
        private final List<C> changes = new ArrayList<>();
        private @Nullable RandomGenerator random;
        private int idsDrawn;
    }

    private final Event event;
    private final Channel channel;
    private final String module;
    private final Dice dice;
    private final Result<C> result;

    public Turn(Event event, Channel channel, String module, Dice dice) {
        this(event, channel, module, dice, new Result<>());
    }

    private Turn(Event event, Channel channel, String module, Dice dice, Result<C> result) {
        this.event = event;
        this.channel = channel;
        this.module = module;
        this.dice = dice;
        this.result = result;
    }

    /** The same turn, with another module's strings and with that module as the cause of what it does. */
    public Turn<C> as(String otherModule) {
        return new Turn<>(event, channel, otherModule, dice, result);
    }

    public String module() {
        return module;
    }

    public Instant now() {
        return event.at();
    }

    public Channel channel() {
        return channel;
    }

    public ChannelSettings settings() {
        return channel.settings();
    }

    public RandomGenerator random() {
        if (result.random == null) {
            result.random = dice.rollFor(event, module);
        }
        return result.random;
    }

    public String newId() {
        String origin = String.join("/", module, event.channelId(), event.id(), Integer.toString(result.idsDrawn++));
        return UUID.nameUUIDFromBytes(origin.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** One of the module's strings, as this channel words it. */
    public String text(Line line, Object... arguments) {
        return Strings.render(settings(), module, line, List.of(arguments));
    }

    /** Says one of the module's strings. The activity log gives its key as the rule. */
    public void say(Priority priority, Line line, Object... arguments) {
        act(line.key(), priority, new ActionBody.Say(text(line, arguments)));
    }

    public void act(String rule, Priority priority, ActionBody body) {
        addAction(rule, priority, body, false);
    }

    /** Returns the action's id, which comes back in an {@code ActionOutcome}. */
    public String actAndReport(String rule, Priority priority, ActionBody body) {
        return addAction(rule, priority, body, true);
    }

    /** For an action that is decided on now and may yet be dropped. {@link #add} then takes it. */
    public Action draft(String rule, Priority priority, ActionBody body, boolean reportOutcome) {
        String line = event.body() instanceof ChatMessage chat
                ? chat.sender().login() + ": " + ChatText.shorten(chat.text(), LONGEST_QUOTE)
                : null;
        Cause cause = new Cause(event.id(), event.at(), module, rule, line);
        return new Action(newId(), settings().botAccountId(), event.channelId(), priority, cause, reportOutcome, body);
    }

    public void add(Action action) {
        result.effects.add(new Effect.Act(action));
    }

    public void publish(EventBody body) {
        result.effects.add(new Effect.Publish(new Event(newId(), now(), event.channelId(), body)));
    }

    /** Sets or moves a durable timer. A {@code Deadline} already on its way may still arrive. */
    public void schedule(String timer, Instant dueAt) {
        Event deadline = new Event(newId(), dueAt, event.channelId(), new Deadline(module, timer, dueAt));
        result.effects.add(new Effect.Schedule(timer, dueAt, deadline));
    }

    public void cancel(String timer) {
        result.effects.add(new Effect.Cancel(timer));
    }

    public void keep(C change) {
        result.changes.add(change);
    }

    public List<Effect> effects() {
        return result.effects;
    }

    public List<C> changes() {
        return result.changes;
    }

    private String addAction(String rule, Priority priority, ActionBody body, boolean reportOutcome) {
        Action action = draft(rule, priority, body, reportOutcome);
        add(action);
        return action.id();
    }
}
