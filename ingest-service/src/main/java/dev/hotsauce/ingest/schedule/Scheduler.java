package dev.hotsauce.ingest.schedule;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Budget;
import dev.hotsauce.ingest.budget.Limit;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.ingest.twitch.Helix;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides what one account sends, and when. It does no I/O and reads no clock. Not thread-safe. */
public final class Scheduler {
    static final Duration LATEST_START = Duration.ofSeconds(5);

    /** How long after we gave up on a call Twitch is still assumed able to count it. */
    static final Duration STRAGGLE = Duration.ofSeconds(5);

    private static final Duration SWEEP_EVERY = Duration.ofMillis(500);

    /** Moderation may go past this, so that slow lines cannot hold it up. */
    private static final int MOST_CALLS_AT_ONCE = 256;

    /** A lane that is longer than this has fallen behind, and sends this many in one {@link Train}. */
    static final int LONGEST_TRAIN = 8;

    private final Supplier<Allowance> allowance;
    private final Budget budget;
    private final PreviousLines previousLines;
    private final Supplier<String> callIds;
    private final Commercials commercials;
    private final Pacing pacing;
    private final Aftermath aftermath;
    private final Agenda agenda = new Agenda();
    private final ChatRooms rooms = new ChatRooms();
    private final Map<String, Pending> beingSent = new HashMap<>();
    private Instant nextSweep = Instant.EPOCH;

    public Scheduler(
            Supplier<Allowance> allowance, Budget budget, PreviousLines previousLines, Supplier<String> callIds) {
        this.allowance = allowance;
        this.budget = budget;
        this.previousLines = previousLines;
        this.callIds = callIds;
        this.commercials = new Commercials(budget);
        this.pacing = new Pacing(allowance, budget);
        this.aftermath = new Aftermath(agenda, pacing, rooms, previousLines);
    }

    /** Takes a stored action. One that is marked as being sent was left by an earlier owner. */
    public void add(Progress stored) {
        Pending pending = new Pending(stored);
        if (stored.sending() && !pending.kind().repeatable()) {
            agenda.record(pending, Outcome.UNKNOWN, "Egress stopped while this was being sent");
        } else {
            agenda.enqueue(pending);
        }
    }

    /** The channels whose standing the next plan needs. */
    public Set<String> channelIds() {
        return agenda.lanes.channelIds();
    }

    /** An ordinary account has so little to share that its idle channels matter too. */
    public boolean needsAllStandings() {
        return allowance.get() == Allowance.ORDINARY;
    }

    /** From 0 to 1, of the ceiling for lines with a role. */
    public double shareOfChatSpent(Instant now) {
        return allowance.get().say("", Role.MODERATOR, false).stream()
                .findFirst()
                .map(whole -> (double) budget.used(whole.meter(), now) / whole.most())
                .orElse(0.0);
    }

    public boolean awaitsAnswers() {
        return !beingSent.isEmpty();
    }

    public int unfinished() {
        return agenda.lanes.size();
    }

    /** A channel that has no standing does not exist. */
    public Plan plan(Map<String, Standing> read, Instant now) {
        Map<String, Standing> standings = rooms.correct(read, now);
        if (!now.isBefore(nextSweep)) {
            sweep(standings, now);
        }
        pacing.survey(standings, agenda.lanes, now);
        List<Call> calls = new ArrayList<>();
        Map<String, Integer> reserved = new HashMap<>();
        for (Priority priority : Priority.values()) {
            Map<String, Integer> wanted = new HashMap<>();
            for (Deque<Pending> lane : agenda.lanes.inTurn(priority)) {
                Standing standing = standingOf(lane.element(), standings);
                Pending first = firstToSend(lane, standing, now);
                if (first == null) {
                    continue;
                }
                List<Limit> limits = pacing.limitsOf(first, lane.size(), standing, now);
                Pacing.Verdict verdict = obstacleTo(first, now) == null
                        ? pacing.verdict(first, limits, reserved, now)
                        : Pacing.Verdict.STANDS_ASIDE;
                if (!first.sending && verdict != Pacing.Verdict.GO) {
                    dropSuperseded(lane);
                } else if (mayStart(first, now)) {
                    calls.add(start(first, limits, standing, now));
                    calls.addAll(startThoseBehind(lane, standing, reserved, now));
                }
                if (verdict != Pacing.Verdict.STANDS_ASIDE) {
                    int claim = pacing.claim(limits, lane.size() - (first.sending ? 1 : 0), now);
                    limits.forEach(limit -> wanted.merge(limit.meter(), claim, Integer::sum));
                }
            }
            wanted.forEach((meter, places) -> reserved.merge(meter, places, Integer::sum));
        }
        return takePlan(calls);
    }

    /** What is left to store when nothing more is to be sent. */
    public Plan windDown() {
        return takePlan(List.of());
    }

    private Plan takePlan(List<Call> calls) {
        return new Plan(agenda.takeUnsaved(), budget.takeUnsaved(), calls);
    }

    public void answered(Call call, Answer answer, Instant at) {
        Pending pending = Objects.requireNonNull(beingSent.remove(call.id()));
        pending.sending = false;
        List<Limit> limits = commercials.settle(call, answer, at);
        if (answer instanceof Answer.NotReached || answer instanceof Answer.RoleGone) {
            budget.refund(call.id(), limits);
        } else {
            budget.settle(call.id(), limits, answer instanceof Answer.Unanswered ? at.plus(STRAGGLE) : at);
        }
        agenda.order.answered(call, answer instanceof Answer.Unanswered ? at.plus(STRAGGLE) : at);
        pending.mayHaveWorked |= answer instanceof Answer.Failed || answer instanceof Answer.Unanswered;
        aftermath.conclude(pending, call, answer, at);
    }

    /** Ends what waits deep in a lane, which would otherwise be looked at only when its turn came. */
    private void sweep(Map<String, Standing> standings, Instant now) {
        nextSweep = now.plus(SWEEP_EVERY);
        budget.forgetExpired(now);
        previousLines.forgetExpired(now);
        agenda.order.forgetExpired(now);
        rooms.forgetExpired(now);
        for (Priority priority : Priority.values()) {
            agenda.lanes.inTurn(priority).stream()
                    .flatMap(Deque::stream)
                    .toList()
                    .forEach(pending -> leavesUnsent(pending, standingOf(pending, standings), now));
        }
    }

    private @Nullable Pending firstToSend(Deque<Pending> lane, Standing standing, Instant now) {
        Pending first = lane.peek();
        while (first != null && leavesUnsent(first, standing, now)) {
            first = lane.peek();
        }
        return first;
    }

    /** Takes an action out of its lane if it needs no call, or must not have one. */
    private boolean leavesUnsent(Pending pending, Standing standing, Instant now) {
        if (pending.sending) {
            return false;
        }
        String cooldown = commercials.refusal(pending, now);
        String doubt = pending.body() instanceof ActionBody.ConfirmReading question ? standing.doubt(question) : null;
        if (!standing.active()) {
            agenda.end(pending, Outcome.DROPPED, "The channel is disabled, deleted or not this bot's");
        } else if (standing.shadow()) {
            agenda.end(pending, Outcome.DROPPED, Outcome.IN_SHADOW);
        } else if (doubt != null) {
            agenda.end(pending, Outcome.REFUSED, doubt);
        } else if (pending.cancelled) {
            agenda.end(pending, Outcome.DROPPED, "Cancelled by an unban");
        } else if (cooldown != null) {
            agenda.end(pending, Outcome.REFUSED, cooldown);
        } else if (now.isAfter(pending.staleAt())) {
            String why = Objects.requireNonNullElse(obstacleTo(pending, now), pending.lastFailure);
            String detail = "Stale: over " + pending.lifeSeconds() + " s after its cause";
            agenda.end(pending, Outcome.DROPPED, why.isEmpty() ? detail : detail + ". " + why);
        } else if (pending.outOfPatience(now)) {
            agenda.divertOrEnd(pending, Outcome.DROPPED, "The whisper could not go out in time");
        } else if (pending.body() instanceof ActionBody.Whisper whisper && pacing.isNewcomerTooMany(whisper, now)) {
            agenda.divertOrEnd(pending, Outcome.DROPPED, "Twitch allows no more whisper recipients today");
        } else {
            return false;
        }
        return true;
    }

    private @Nullable String obstacleTo(Pending pending, Instant now) {
        return pending.kind() == Kind.SAY ? rooms.obstacle(pending.action.channelId(), now) : null;
    }

    private boolean mayStart(Pending pending, Instant now) {
        return !pending.sending
                && !now.isBefore(pending.notBefore)
                && agenda.order.allows(pending, now)
                && beingSent.size() < MOST_CALLS_AT_ONCE * (pending.kind() == Kind.MODERATION ? 2 : 1);
    }

    /**
     * Storing each action by itself would keep a lane that has fallen behind from catching up. A crash costs a whole
     * train, so there is none where the budget or the room sets the pace anyway.
     */
    private List<Call> startThoseBehind(
            Deque<Pending> lane, Standing standing, Map<String, Integer> reserved, Instant now) {
        Pending first = lane.element();
        if (lane.size() <= LONGEST_TRAIN
                || allowance.get() == Allowance.ORDINARY
                || standing.role() != Role.MODERATOR
                || (first.kind() != Kind.SAY && first.kind() != Kind.MODERATION)
                || first.needsLookUp()
                || first.failures > 0) {
            return List.of();
        }
        List<Call> calls = new ArrayList<>();
        for (Pending next : lane.stream().skip(1).limit(LONGEST_TRAIN - 1).toList()) {
            List<Limit> limits = pacing.limitsOf(next, lane.size(), standing, now);
            if (next.cancelled
                    || next.needsLookUp()
                    || now.isAfter(next.staleAt())
                    || !mayStart(next, now)
                    || pacing.verdict(next, limits, reserved, now) != Pacing.Verdict.GO) {
                break;
            }
            calls.add(start(next, limits, standing, now));
        }
        return calls;
    }

    private void dropSuperseded(Deque<Pending> lane) {
        lane.stream()
                .filter(pending -> pending.superseded)
                .toList()
                .forEach(pending -> agenda.end(
                        pending, Outcome.DROPPED, "Replaced by a newer line while it waited for the budget"));
    }

    private Call start(Pending pending, List<Limit> limits, Standing standing, Instant now) {
        Instant startBy = Collections.min(List.of(now.plus(LATEST_START), pending.staleAt()));
        ActionBody body = OutgoingBody.of(pending, standing.role(), previousLines, now);
        Call call = new Call(callIds.get(), pending.action, body, standing, limits, startBy);
        budget.begin(call.id(), limits, startBy.plus(Helix.LONGEST_CALL).plus(STRAGGLE));
        if (call.body() instanceof ActionBody.Say say) {
            pending.sentText = say.text();
            previousLines.tried(pending.action.channelId(), say.text(), now);
        }
        agenda.order.started(call);
        pending.sending = true;
        beingSent.put(call.id(), pending);
        agenda.lanes.served(pending);
        agenda.record(pending, null, "");
        return call;
    }

    private static Standing standingOf(Pending pending, Map<String, Standing> standings) {
        return standings.getOrDefault(pending.action.channelId(), Standing.OFF);
    }
}
