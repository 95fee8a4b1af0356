package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.ingest.schedule.Call;
import dev.hotsauce.ingest.schedule.Plan;
import dev.hotsauce.ingest.schedule.Progress;
import dev.hotsauce.ingest.schedule.Scheduler;
import dev.hotsauce.ingest.schedule.Standing;
import dev.hotsauce.ingest.schedule.Train;
import dev.hotsauce.ingest.twitch.Answer;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** Runs one account's scheduler: stores each plan under the lease, and only then makes its calls. */
final class AccountSender {
    private static final Duration FORGET_SPENDS_EVERY = Duration.ofSeconds(10);

    /** The record of a success waits this long for a plan that must be stored anyway. A crash makes it unknown. */
    private static final Duration SUCCESS_WAITS = Duration.ofMillis(50);

    private record Reply(Call call, Answer answer, Instant at) {}

    private final Dispatcher.Parts parts;
    private final LeasedStore store;
    private final String accountId;
    private final Scheduler scheduler;
    private final Runnable wake;
    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private final Standings standings;
    private Instant forgetSpendsAt = Instant.EPOCH;
    private Plan unstored = Plan.NONE;
    private Instant storeBy = Instant.EPOCH;

    AccountSender(Dispatcher.Parts parts, LeasedStore store, String accountId, Runnable wake) {
        this.parts = parts;
        this.store = store;
        this.accountId = accountId;
        this.wake = wake;
        this.standings = new Standings(parts, store, accountId);
        this.scheduler = new Scheduler(
                () -> parts.allowanceOf(accountId),
                store.single(transaction -> ActionTable.budget(transaction, accountId)),
                store.single(transaction -> ActionTable.previousLines(
                        transaction, accountId, parts.clock().instant())),
                () -> UUID.randomUUID().toString());
    }

    void add(Progress stored) {
        scheduler.add(stored);
        standings.expire();
    }

    int unfinished() {
        return scheduler.unfinished() + unstored.progress().size();
    }

    void turn() {
        takeReplies();
        Map<String, Standing> current = standings.neededBy(scheduler);
        Instant now = parts.clock().instant();
        storeBy = unstored.isEmpty() ? now.plus(SUCCESS_WAITS) : storeBy;
        unstored = unstored.then(scheduler.plan(current, now));
        if (!unstored.canWait() || unstored.progress().isEmpty() || now.isAfter(storeBy)) {
            carryOut();
        }
    }

    /** Stores the answers that have come, sends nothing, and says whether that was all of them. */
    boolean windDown() {
        takeReplies();
        unstored = unstored.then(scheduler.windDown());
        carryOut();
        return !scheduler.awaitsAnswers();
    }

    private void takeReplies() {
        for (Reply reply = replies.poll(); reply != null; reply = replies.poll()) {
            scheduler.answered(reply.call(), reply.answer(), reply.at());
            if (!(reply.answer() instanceof Answer.Taken)) {
                standings.expire();
            }
        }
    }

    private void carryOut() {
        Plan plan = unstored;
        unstored = Plan.NONE;
        if (plan.isEmpty()) {
            return;
        }
        Instant now = parts.clock().instant();
        List<Outbox.Entry> reports = plan.progress().stream()
                .flatMap(progress -> reportOf(progress, now).stream())
                .toList();
        boolean forgetSpends = now.isAfter(forgetSpendsAt);
        List<Progress> retitled =
                plan.progress().stream().filter(ActionTable::retitled).toList();
        Function<Transaction, Uni<Void>> storing =
                transaction -> ActionTable.store(transaction, store.lease(), accountId, plan, now);
        if (reports.isEmpty() && retitled.isEmpty() && !forgetSpends) {
            store.single(storing);
        } else {
            store.transaction(transaction -> storing.apply(transaction)
                    .chain(() -> ActionTable.tellOfTitles(transaction, retitled))
                    .chain(() -> parts.outbox().add(transaction, store.partition(), reports))
                    .chain(() -> forgetSpends ? ActionTable.forgetSpends(transaction, accountId, now) : Flow.done()));
        }
        if (forgetSpends) {
            forgetSpendsAt = now.plus(FORGET_SPENDS_EVERY);
        }
        for (Train train : Train.allIn(plan)) {
            parts.courier().send(train, (call, answer) -> {
                replies.add(new Reply(call, answer, parts.clock().instant()));
                wake.run();
            });
        }
        if (!reports.isEmpty()) {
            parts.relay().wake();
        }
        for (Progress progress : plan.progress()) {
            Optional.ofNullable(progress.outcome())
                    .ifPresent(outcome -> parts.meters().ended(progress.action(), outcome, now));
        }
        parts.meters().spent(accountId, scheduler.shareOfChatSpent(now), now);
    }

    private static Optional<Outbox.Entry> reportOf(Progress progress, Instant now) {
        Action action = progress.action();
        Outcome outcome = progress.outcome();
        if (outcome == null || !action.reportOutcome()) {
            return Optional.empty();
        }
        ActionOutcome report = new ActionOutcome(action.cause().module(), action.id(), outcome, progress.detail());
        return Optional.of(
                Outbox.Entry.now(Wire.write(new Event("outcome:" + action.id(), now, action.channelId(), report))));
    }
}
