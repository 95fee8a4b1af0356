package dev.hotsauce.trigger.engine;

import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.builtin.Reminders;
import dev.hotsauce.trigger.rule.Pause;
import dev.hotsauce.trigger.rule.Price;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Run;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Stores the rules that have paused. Each has a durable timer, so none can wait for ever. */
public final class Pauses {
    /** For each of a channel's reminders, its rules' waits, and the short pauses for an answer, so none can starve another. */
    public static final int MOST = 1_000;

    static final int MOST_PER_VIEWER = 100;

    private static final String TIMER = "run/";
    private static final Duration TASK_PATIENCE = Duration.ofSeconds(20);

    /** Egress gives up on an action after five minutes. */
    private static final Duration OUTCOME_PATIENCE = Duration.ofMinutes(6);

    private static final Duration DELIVERY_PATIENCE = OUTCOME_PATIENCE.plusMinutes(1);

    private final ChannelState state;

    Pauses(ChannelState state) {
        this.state = state;
    }

    /** False if too many runs are waiting already. */
    public boolean forTask(Scene scene, Run.Awaiting awaiting, List<Step> steps, Task task) {
        Turn<Change> turn = scene.turn();
        String id = turn.newId();
        if (!begin(scene, id, awaiting, steps, TASK_PATIENCE)) {
            return false;
        }
        if (task instanceof Task.AskLedger ask) {
            turn.publish(ask.order().apply(turn.module(), id));
            return true;
        }
        if (task instanceof Task.RunQuery || task instanceof Task.DrawChatters) {
            // Saved first, so that the task sees everyone who has chatted up to now.
            turn.keep(new Change.ChattersSeen(state.chatters().drain()));
        }
        turn.keep(new Change.TaskStarted(turn.module(), id, task));
        return true;
    }

    /** No limit refuses it, since its timer is what returns the points if all else fails. */
    void forDelivery(Scene scene) {
        Run bill = new Run(
                Price.billFor(scene.facts()),
                scene.rule(),
                scene.turn().module(),
                Run.Awaiting.DELIVERY,
                scene.facts(),
                List.of(),
                List.of());
        keep(bill, DELIVERY_PATIENCE, scene.turn());
    }

    public Optional<Run> end(String id, Turn<Change> turn) {
        Run run = state.runs().remove(id);
        if (run != null) {
            turn.keep(new Change.RunEnded(id));
            turn.cancel(TIMER + id);
        }
        return Optional.ofNullable(run);
    }

    void forStep(Scene scene, List<Step> steps, Pause pause) {
        if (pause instanceof Pause.ForTime wait) {
            begin(
                    scene,
                    scene.turn().newId(),
                    wait.howeverLate() ? Run.Awaiting.TIME_HOWEVER_LATE : Run.Awaiting.TIME,
                    steps,
                    wait.time());
        } else if (pause instanceof Pause.ForOutcome outcome) {
            begin(scene, outcome.actionId(), Run.Awaiting.OUTCOME, steps, OUTCOME_PATIENCE);
        }
    }

    Optional<Run> endByTimer(Deadline deadline, Turn<Change> turn) {
        return deadline.timer().startsWith(TIMER)
                ? end(deadline.timer().substring(TIMER.length()), turn)
                : Optional.empty();
    }

    private boolean begin(Scene scene, String id, Run.Awaiting awaiting, List<Step> steps, Duration longest) {
        Turn<Change> turn = scene.turn();
        Run run = new Run(
                id,
                scene.rule(),
                turn.module(),
                awaiting,
                scene.facts(),
                List.copyOf(steps),
                scene.recall().values());
        List<Run> alike = state.runs().values().stream()
                .filter(other -> poolOf(other).equals(poolOf(run)))
                .toList();
        String viewerId = run.facts().userId();
        if (alike.size() >= MOST
                || (!viewerId.isEmpty()
                        && alike.stream()
                                        .filter(other -> other.facts().userId().equals(viewerId))
                                        .count()
                                >= MOST_PER_VIEWER)) {
            scene.log("stopped: too many runs are waiting already");
            return false;
        }
        keep(run, longest, turn);
        return true;
    }

    private void keep(Run run, Duration longest, Turn<Change> turn) {
        state.runs().put(run.id(), run);
        turn.keep(new Change.RunPaused(run));
        turn.schedule(TIMER + run.id(), turn.now().plus(longest));
    }

    private static String poolOf(Run run) {
        if (run.module().equals(Reminders.MODULE)) {
            return "reminders";
        }
        return run.awaiting() == Run.Awaiting.TIME || run.awaiting() == Run.Awaiting.TIME_HOWEVER_LATE
                ? "waits"
                : "answers";
    }
}
