package dev.hotsauce.trigger.active;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.TaskResult;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.engine.Dispatcher;
import dev.hotsauce.trigger.engine.Runner;
import dev.hotsauce.trigger.expression.Expression;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Heard;
import dev.hotsauce.trigger.rule.Inputs;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Run;
import dev.hotsauce.trigger.state.Verdict;
import dev.hotsauce.trigger.state.Watch;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Starts, stops and ticks a channel's active triggers. The timers are the loop's, so each tick comes once. */
public final class Watches {
    private static final String TIMER = "tick/";
    private static final Duration LATEST_TICK = Duration.ofSeconds(30);
    private static final Set<String> ARMED = Set.of("once");
    private static final Map<Class<?>, String> TYPE_NAMES = Map.of(
            On.Timer.class, "TimerTrigger",
            On.Query.class, "QueryTrigger",
            On.Threshold.class, "ThresholdTrigger",
            On.Holds.class, "ConditionTrigger",
            On.Combined.class, "CombinedStateTrigger");

    private final ChannelState state;
    private final Runner runner;
    private final Dispatcher dispatcher;
    private final Set<RuleKey> toReview = new TreeSet<>(Comparator.comparing(RuleKey::id));
    private boolean reviewAll = true;
    private Instant lookForMissedAt = Instant.EPOCH;

    public Watches(ChannelState state, Runner runner, Dispatcher dispatcher) {
        this.state = state;
        this.runner = runner;
        this.dispatcher = dispatcher;
    }

    public void review(RuleKey rule) {
        if (rule.kind() == Kind.RULE || rule.kind() == Kind.TIMER) {
            toReview.add(rule);
        }
    }

    public void reviewAll() {
        reviewAll = true;
    }

    /** Makes the timers agree with the rules that have changed. An edit that leaves {@code on} alone keeps the beat. */
    public void startAndStop(Turn<Change> turn) {
        if (reviewAll) {
            reviewAll = false;
            state.rules().keys().forEach(this::review);
            lookForMissedAt = Instant.EPOCH;
        }
        if (!turn.now().isBefore(lookForMissedAt)) {
            lookForMissedAt = turn.now().plus(LATEST_TICK);
            state.watches().keySet().forEach(this::review);
        }
        if (toReview.isEmpty()) {
            return;
        }
        for (RuleKey key : List.copyOf(toReview)) {
            Rule rule = state.rules()
                    .rule(key)
                    .filter(stored ->
                            state.catalogue().whyOff(stored, turn.settings()).isEmpty())
                    .orElse(null);
            Watch watch = state.watches().get(key);
            if (rule == null || !(rule.spec().on() instanceof On.Active on)) {
                stop(key, turn);
            } else if (watch == null || !watch.on().equals(on)) {
                schedule(rule, new Watch(on, Ticks.first(on, turn.now()), null), turn);
                // Lines from before it started do not count towards its first message.
                state.record(
                        key,
                        state.usageOf(key).countingLinesFrom(state.chatters().lines()),
                        turn);
            } else if (isMissed(watch, turn)) {
                // Its deadline may never come, as when that became a dead letter or went with its topic.
                schedule(rule, watch.dueAgain(Ticks.after(on, watch.dueAt(), turn.now())), turn);
            }
        }
        toReview.clear();
    }

    public void stop(RuleKey key, Turn<Change> turn) {
        if (state.watches().remove(key) != null) {
            turn.keep(new Change.Watched(key, null));
            turn.cancel(TIMER + key.id());
        }
        review(key);
    }

    /** Returns false if the deadline is not a tick. */
    public boolean tick(Deadline deadline, Turn<Change> turn) {
        if (!deadline.timer().startsWith(TIMER)) {
            return false;
        }
        RuleKey key = RuleKey.parse(deadline.timer().substring(TIMER.length()));
        Watch watch = state.watches().get(key);
        Rule rule = state.rules().rule(key).orElse(null);
        if (rule != null
                && watch != null
                && watch.dueAt().equals(deadline.dueAt())
                && watch.on() instanceof On.Active on) {
            Watch looked = isMissed(watch, turn) ? watch : look(rule, watch, turn);
            schedule(rule, looked.dueAgain(Ticks.after(on, watch.dueAt(), turn.now())), turn);
        }
        return true;
    }

    /** Returns false if the result is not a query's. */
    public boolean queryAnswered(TaskResult result, Turn<Change> turn) {
        Run run = state.runs().get(result.taskId());
        if (run == null || run.awaiting() != Run.Awaiting.QUERY) {
            return false;
        }
        runner.pauses().end(run.id(), turn);
        Rule rule = state.rules()
                .rule(run.rule())
                .filter(stored -> stored.spec().on() instanceof On.Query)
                .orElse(null);
        if (rule != null && !result.succeeded()) {
            turn.keep(new Change.Logged(rule.key(), "check failed: " + result.text()));
        } else if (rule != null) {
            List<Map<String, Object>> rows = Specs.readRows(result.text());
            Map<String, Object> values = new HashMap<>(Map.of("rows", (long) rows.size()));
            if (!rows.isEmpty()) {
                rows.get(0).forEach((column, value) -> values.put("row." + column, value));
            }
            holds(rule, rows, turn).filter(yes -> yes).ifPresent(yes -> fire(rule, values, turn));
        }
        return true;
    }

    private static boolean isMissed(Watch watch, Turn<Change> turn) {
        return turn.now().isAfter(watch.dueAt().plus(LATEST_TICK));
    }

    private Watch look(Rule rule, Watch watch, Turn<Change> turn) {
        if (watch.on() instanceof On.Threshold on) {
            return sample(rule, on, watch, turn);
        }
        if (watch.on() instanceof On.Query on) {
            ask(rule, on, turn);
            return watch;
        }
        Boolean holds = holds(rule, List.of(), turn).orElse(null);
        if (holds == null) {
            return watch;
        }
        boolean once = watch.on() instanceof On.Holds on && on.once();
        if (holds && (!once || watch.armed() == null || watch.armed().equals(ARMED))) {
            fire(rule, Map.of(), turn);
        }
        return watch.armedWith(holds ? Set.of() : ARMED);
    }

    private Watch sample(Rule rule, On.Threshold on, Watch watch, Turn<Change> turn) {
        boolean viewers = on.metric().equals(On.Threshold.VIEWERS);
        if (viewers && !state.knowsStream()) {
            return watch;
        }
        long value = viewers
                ? state.stream().viewers()
                : state.counters()
                        .get(CommandLine.fold(on.metric().substring(On.Threshold.COUNTER.length())))
                        .orElse(0L);
        Crossings crossings = Crossings.at(value, on, watch.armed());
        crossings
                .crossed()
                .forEach(crossing -> fire(
                        rule,
                        Map.of(
                                "threshold",
                                crossing.threshold(),
                                "metric_value",
                                value,
                                "direction",
                                crossing.direction()),
                        turn));
        return watch.armedWith(crossings.armed());
    }

    private void ask(Rule rule, On.Query on, Turn<Change> turn) {
        if (state.runs().values().stream()
                .noneMatch(run ->
                        run.awaiting() == Run.Awaiting.QUERY && run.rule().equals(rule.key()))) {

            Scene scene = runner.sceneFor(rule, Facts.about(Map.of()), Heard.NOTHING, turn);
            runner.pauses().forTask(scene, Run.Awaiting.QUERY, List.of(), new Task.RunQuery(on.sql()));
        }
    }

    /** Empty if the check failed, which is logged and changes nothing. */
    private Optional<Boolean> holds(Rule rule, List<?> rows, Turn<Change> turn) {
        Expression condition = rule.watched();
        Scene scene = runner.sceneFor(rule, Facts.about(Map.of()), Heard.NOTHING, turn);
        try {
            return Optional.of(condition == null || condition.holds(new Inputs(scene, rows)));
        } catch (Expression.Failed failed) {
            scene.log("check failed: " + failed.getMessage());
            return Optional.empty();
        }
    }

    private void fire(Rule rule, Map<String, Object> values, Turn<Change> turn) {
        Facts facts = Facts.about(values)
                .with(
                        "trigger_type",
                        Objects.requireNonNull(TYPE_NAMES.get(rule.spec().on().getClass())))
                .with("trigger.name", rule.label());
        Verdict verdict = runner.attempt(rule, facts, Heard.NOTHING, turn).verdict();
        runner.report(List.of(verdict), "tick", turn);
        if (verdict.fired()) {
            dispatcher.announce(On.AnyActive.class, facts, turn);
        }
    }

    private void schedule(Rule rule, Watch watch, Turn<Change> turn) {
        state.watches().put(rule.key(), watch);
        turn.keep(new Change.Watched(rule.key(), watch));
        turn.as(rule.module()).schedule(TIMER + rule.key().id(), watch.dueAt());
    }
}
