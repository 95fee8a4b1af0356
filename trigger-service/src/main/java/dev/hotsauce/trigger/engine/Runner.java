package dev.hotsauce.trigger.engine;

import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.TaskResult;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.rule.Check;
import dev.hotsauce.trigger.rule.CustomCondition;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Gate;
import dev.hotsauce.trigger.rule.Heard;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Pause;
import dev.hotsauce.trigger.rule.Recall;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Run;
import dev.hotsauce.trigger.state.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tries a rule and runs its steps, pausing and resuming it as they ask. */
public final class Runner {
    private static final Duration LATEST_RESUMPTION = Duration.ofSeconds(30);
    private static final String ASKING = "$asking";

    /** If the checks passed, a command has taken the line, even if a cooldown then stopped it. */
    public record Attempt(Verdict verdict, boolean passedChecks) {}

    private final ChannelState state;
    private final Pauses pauses;
    private final Till till;
    private final SlowAnswers slowAnswers = new SlowAnswers();

    Runner(ChannelState state) {
        this.state = state;
        this.pauses = new Pauses(state);
        this.till = new Till(state, pauses);
    }

    public Pauses pauses() {
        return pauses;
    }

    public Scene sceneFor(Rule rule, Facts facts, Heard heard, Turn<Change> turn) {
        return new Scene(turn.as(rule.module()), state, rule.key(), facts, heard, Recall.fresh());
    }

    /** A rule that breaks is logged, and costs no other rule the event. */
    public Attempt attempt(Rule rule, Facts facts, Heard heard, Turn<Change> turn) {
        try {
            return state.catalogue()
                    .whyOff(rule, turn.settings())
                    .or(() -> whyHeldBack(rule, facts))
                    .map(off -> new Attempt(Verdict.refused(rule, off), false))
                    .orElseGet(() -> checkAndRun(rule, facts, heard, turn));
        } catch (RuntimeException failure) {
            return new Attempt(failed(rule, failure, turn), false);
        }
    }

    private static Verdict failed(Rule rule, RuntimeException failure, Turn<Change> turn) {
        turn.keep(new Change.Logged(rule.key(), "failed: " + failure));
        return Verdict.refused(rule, "it failed, and the log says why");
    }

    /** As if nothing were switched off or held back. */
    Verdict rehearse(Rule rule, Facts facts, Heard heard, Turn<Change> turn) {
        try {
            return checkAndRun(rule, facts, heard, turn).verdict();
        } catch (RuntimeException failure) {
            return failed(rule, failure, turn);
        }
    }

    private Attempt checkAndRun(Rule rule, Facts facts, Heard heard, Turn<Change> turn) {
        Scene scene = sceneFor(rule, facts, heard, turn);
        String refusal = rule.refusalIn(scene, Check.Cost.CUSTOM);
        if (refusal != null) {
            return new Attempt(Verdict.refused(rule, refusal), false);
        }
        for (Gate gate : rule.gates()) {
            String stopped = gate.refusal(scene);
            if (stopped != null) {
                return new Attempt(Verdict.refused(rule, stopped), true);
            }
        }
        for (CustomCondition.Slow condition : rule.slowConditions()) {
            Optional<Boolean> answer = slowAnswers.known(condition, facts, turn.now());
            if (answer.isEmpty()) {
                scene.learn(ASKING, condition.name());
                pauses.forTask(scene, Run.Awaiting.CONDITION, List.of(), new Task.AskCondition(condition, facts));
            }
            if (!answer.orElse(false)) {
                String reason = answer.isEmpty() ? " has to be asked first" : " is false";
                return new Attempt(Verdict.refused(rule, "the condition " + condition.name() + reason), true);
            }
        }
        Optional<Verdict> unpaid = till.demand(rule, scene);
        if (unpaid.isPresent()) {
            return new Attempt(unpaid.get(), true);
        }
        rule.gates().forEach(gate -> gate.pass(scene));
        state.record(
                rule.key(), scene.usage().usedAgain(turn.now(), state.chatters().lines()), turn);
        try {
            plan(rule, scene);
        } catch (RuntimeException failure) {
            // The line was meant for this command, so a shorter one must not answer in its place.
            return new Attempt(failed(rule, failure, turn), true);
        }
        return new Attempt(Verdict.fired(rule), true);
    }

    private Optional<String> whyHeldBack(Rule rule, Facts facts) {
        Kind kind = rule.key().kind();
        if (kind == Kind.TRIGGER || kind == Kind.TIMER) {
            return state.modes().quiet() ? Optional.of("quiet mode is on") : Optional.empty();
        }
        boolean command = rule.command() != null || kind == Kind.BUILT_IN || kind == Kind.COUNTER;
        return command && state.modes().ignoresViewers() && !facts.level().includes(Level.MODERATOR)
                ? Optional.of("the channel's mode takes commands from moderators only")
                : Optional.empty();
    }

    private void plan(Rule rule, Scene scene) {
        List<Step> steps;
        try {
            steps = rule.plan().apply(scene);
        } catch (Task.Needed needed) {
            pauses.forTask(scene, Run.Awaiting.PLAN, List.of(), needed.task());
            return;
        }
        scene.recall().startNextStep();
        proceed(scene, steps);
    }

    /** Goes on with the command or the step that stopped for a task. The answer is empty if that failed. */
    private void answer(Run run, String answer, Turn<Change> turn) {
        resume(run, Recall.resuming(run.recalled(), answer), turn, scene -> {
            if (run.awaiting() == Run.Awaiting.VARIABLE) {
                proceed(scene, run.steps());
            } else {
                state.catalogue().offer(run.rule().name()).ifPresent(offer -> plan(offer.rule(), scene));
            }
        });
    }

    /** For a built-in command of another service, which reads the same line by itself. */
    Attempt handOver(Rule rule, Facts facts, Turn<Change> turn) {
        String refusal = rule.refusalIn(sceneFor(rule, facts, Heard.NOTHING, turn), Check.Cost.CUSTOM);
        return refusal == null
                ? new Attempt(
                        new Verdict(
                                rule.label(),
                                Kind.BUILT_IN,
                                true,
                                "the " + rule.module() + " module takes it, if its phase allows"),
                        true)
                : new Attempt(Verdict.refused(rule, refusal), false);
    }

    public void report(List<Verdict> verdicts, String about, Turn<Change> turn) {
        Consumer<String> debug = state.platform().debug();
        if (debug != null) {
            verdicts.forEach(verdict -> debug.accept(
                    ChatText.oneLine("#" + turn.settings().login() + " " + about + ": " + verdict.sentence())));
        }
    }

    void timeCame(Deadline deadline, Turn<Change> turn) {
        pauses.endByTimer(deadline, turn).ifPresent(run -> {
            boolean late = turn.now().isAfter(deadline.dueAt().plus(LATEST_RESUMPTION));
            if (run.awaiting().holdsPoints()) {
                till.giveUp(run, turn);
            } else if (run.awaiting() == Run.Awaiting.TIME_HOWEVER_LATE
                    || (run.awaiting() == Run.Awaiting.TIME && !late)) {
                resume(run, Recall.fresh(), turn, scene -> proceed(scene, afterFirst(run)));
            } else if (run.awaiting() == Run.Awaiting.VARIABLE || run.awaiting() == Run.Awaiting.PLAN) {
                answer(run, "", turn);
            } else {
                turn.keep(new Change.Logged(run.rule(), "stopped: what it waited for did not come in time"));
            }
        });
    }

    void actionEnded(ActionOutcome outcome, Turn<Change> turn) {
        pauses.end(outcome.actionId(), turn)
                .ifPresent(run -> resume(run, Recall.fresh(), turn, scene -> {
                    if (outcome.outcome() == Outcome.DONE) {
                        till.settle(scene);
                        scene.learn("result", outcome.detail());
                        proceed(scene, afterFirst(run));
                    } else {
                        fail(scene, run.steps().get(0), outcome.detail());
                    }
                }));
    }

    void taskEnded(TaskResult result, Turn<Change> turn) {
        pauses.end(result.taskId(), turn).ifPresent(run -> {
            if (run.awaiting() == Run.Awaiting.VARIABLE || run.awaiting() == Run.Awaiting.PLAN) {
                if (!result.succeeded()) {
                    turn.keep(new Change.Logged(run.rule(), "got no value: " + result.text()));
                }
                answer(run, result.succeeded() ? result.text() : "", turn);
                return;
            }
            if (run.awaiting() == Run.Awaiting.PAYMENT) {
                till.answered(
                        run,
                        result,
                        turn,
                        (rule, paid) -> attempt(rule, paid, state.rules().hear(paid.text()), turn)
                                .verdict());
                return;
            }
            state.ruleInForce(run.rule(), turn.channel()).ifPresent(rule -> {
                Facts facts =
                        slowAnswers.learn(run.facts().value(ASKING), result, run.facts(), state.platform(), turn.now());
                report(
                        List.of(attempt(rule, facts, state.rules().hear(facts.text()), turn)
                                .verdict()),
                        result.taskId(),
                        turn);
            });
        });
    }

    public void proceed(Scene scene, List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            List<Step> rest = steps.subList(i, steps.size());
            try {
                Pause pause = steps.get(i).perform(scene);
                scene.recall().startNextStep();
                if (pause instanceof Pause.ForTime) {
                    till.settle(scene);
                }
                if (pause != null) {
                    pauses.forStep(scene, rest, pause);
                    return;
                }
            } catch (Task.Needed needed) {
                pauses.forTask(scene, Run.Awaiting.VARIABLE, rest, needed.task());
                return;
            } catch (InvalidField unusable) {
                fail(scene, steps.get(i), "The " + unusable.getMessage() + ".");
                return;
            }
        }
        till.settle(scene);
    }

    /** Ends the runs of a rule that was deleted, and those whose rule or module is no longer on. */
    void callOff(@Nullable RuleKey deleted, Turn<Change> turn) {
        state.runs().values().stream()
                .filter(run -> !run.awaiting().holdsPoints())
                .filter(run -> run.rule().equals(deleted) || !isOn(run, turn))
                .map(Run::id)
                .sorted()
                .toList()
                .forEach(id -> pauses.end(id, turn));
    }

    private boolean isOn(Run run, Turn<Change> turn) {
        return run.rule().kind() == Kind.BUILT_IN
                ? state.catalogue().runs(run.module(), turn.settings())
                : state.rules()
                        .rule(run.rule())
                        .filter(rule ->
                                state.catalogue().whyOff(rule, turn.settings()).isEmpty())
                        .isPresent();
    }

    private void resume(Run run, Recall recall, Turn<Change> turn, Consumer<Scene> next) {
        if (!isOn(run, turn)) {
            return;
        }
        Scene scene = new Scene(turn.as(run.module()), state, run.rule(), run.facts(), Heard.NOTHING, recall);
        try {
            next.accept(scene);
        } catch (RuntimeException failure) {
            scene.log("failed: " + failure);
        }
    }

    private void fail(Scene scene, Step step, String reason) {
        till.refund(scene);
        scene.log("stopped at its " + Specs.typeOf(step.getClass()) + " step: " + reason);
        String otherwise = step.otherwise();
        if (otherwise != null) {
            scene.learn("result", reason);
            scene.say(scene.withoutWaiting().line(otherwise), null);
        }
    }

    private static List<Step> afterFirst(Run run) {
        return run.steps().subList(1, run.steps().size());
    }
}
