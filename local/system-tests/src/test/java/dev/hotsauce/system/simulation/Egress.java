package dev.hotsauce.system.simulation;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Cause;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.module.Effect;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Budget;
import dev.hotsauce.ingest.budget.Spend;
import dev.hotsauce.ingest.schedule.Call;
import dev.hotsauce.ingest.schedule.Plan;
import dev.hotsauce.ingest.schedule.PreviousLines;
import dev.hotsauce.ingest.schedule.Progress;
import dev.hotsauce.ingest.schedule.Scheduler;
import dev.hotsauce.ingest.twitch.Answer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the real scheduler as egress does: it stores each plan under the fence, and only then makes its calls. */
final class Egress {
    /** Coarser than the real 20 ms, to save time. Arrivals and answers do not wait for it. */
    private static final int TURN_EVERY = 400;

    private final World world;
    private final Twitch twitch;
    private final Reader reader;
    private final List<String> arrivals = new ArrayList<>();
    private final Map<String, Progress> actions = new HashMap<>();
    private final Map<String, Spend> spends = new HashMap<>();
    private int callIds;

    Egress(World world, Twitch twitch, Reader reader) {
        this.world = world;
        this.twitch = twitch;
        this.reader = reader;
    }

    Service.Worker<Action> workerFor(Owner<Action> owner) {
        Sender sender = new Sender(owner);
        sender.takeArrivals();
        return sender;
    }

    List<Progress> unfinished() {
        return actions.values().stream()
                .filter(action -> action.outcome() == null)
                .toList();
    }

    private void insert(Action action) {
        if (!actions.containsKey(action.id()) || !world.keeps(Guard.ACTION_IDS)) {
            actions.put(action.id(), Progress.waiting(world.keeps(Guard.AGE_FROM_CAUSE) ? action : causedNow(action)));
            arrivals.add(action.id());
        }
    }

    private Action causedNow(Action action) {
        Cause cause = new Cause(
                action.id(),
                world.time.instant(),
                action.cause().module(),
                action.cause().rule());
        return new Action(
                action.id(),
                action.accountId(),
                action.channelId(),
                action.priority(),
                cause,
                action.reportOutcome(),
                action.body());
    }

    private void store(Plan plan, Outbox outbox) {
        plan.spends().forEach(spend -> spends.put(spend.meter() + "/" + spend.member(), spend));
        for (Progress progress : plan.progress()) {
            Action action = progress.action();
            actions.put(action.id(), progress);
            if (progress.outcome() != null && action.reportOutcome()) {
                ActionOutcome report =
                        new ActionOutcome(action.cause().module(), action.id(), progress.outcome(), progress.detail());
                Event event = new Event("outcome:" + action.id(), world.time.instant(), action.channelId(), report);
                outbox.add(action.channelId(), new Effect.Publish(event));
            }
        }
    }

    private final class Sender implements Service.Worker<Action> {
        private final Owner<Action> owner;
        private final Scheduler scheduler;
        private int arrivalsTaken;
        private boolean turnIsSet;

        Sender(Owner<Action> owner) {
            this.owner = owner;
            Budget budget = new Budget(world.keeps(Guard.STORED_BUDGET) ? spends.values() : List.of());
            this.scheduler =
                    new Scheduler(() -> Allowance.ORDINARY, budget, new PreviousLines(), () -> "call-" + callIds++);
        }

        @Override
        public Optional<Runnable> decide(List<Action> records) {
            if (records.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(() -> {
                records.forEach(Egress.this::insert);
                takeArrivals();
            });
        }

        private void takeArrivals() {
            for (; arrivalsTaken < arrivals.size(); arrivalsTaken++) {
                Progress stored = actions.get(arrivals.get(arrivalsTaken));
                if (stored.outcome() == null) {
                    scheduler.add(world.keeps(Guard.SENDING_MARK) ? stored : Progress.waiting(stored.action()));
                }
            }
            owner.after(world.chance.between(1, 10), this::turn);
        }

        private void turn() {
            Plan plan = scheduler.plan(reader.standings(), world.time.instant());
            if (!plan.isEmpty() && !owner.commit(() -> store(plan, owner.outbox()))) {
                return;
            }
            if (!plan.calls().isEmpty()) {
                if (owner.crashesAt(Fault.CRASH_BETWEEN_STORING_AND_CALLING)) {
                    // With two lines lost in a row, chat would no longer show where one round ends and the next begins.
                    world.spare(Fault.CRASH_BETWEEN_STORING_AND_CALLING);
                    return;
                }
                plan.calls().forEach(this::make);
                if (owner.crashesAt(Fault.CRASH_BETWEEN_CALL_AND_ANSWER)) {
                    return;
                }
            }
            if (scheduler.unfinished() > 0 && !turnIsSet) {
                turnIsSet = true;
                owner.after(TURN_EVERY, () -> {
                    turnIsSet = false;
                    turn();
                });
            }
        }

        private void make(Call call) {
            Consumer<Answer> answered = answer -> owner.after(0, () -> {
                scheduler.answered(call, answer, world.time.instant());
                turn();
            });
            if (call.body() instanceof ActionBody.ConfirmReading question) {
                reader.confirm(call.action().channelId(), question, answered);
            } else {
                twitch.call(call, answer -> answered.accept(world.keeps(Guard.TWITCHS_ANSWER) ? answer : Answer.TAKEN));
            }
        }
    }
}
