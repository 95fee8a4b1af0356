package dev.hotsauce.game.potato;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.GameEnded;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.module.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** The end of a round. Nobody is timed out for the bot's fault, so any doubt cancels and refunds it. */
final class Verdict {
    /** How late the fuse may arrive, and how long after a last-moment pass its announcement may follow. */
    private static final Duration TOLERANCE = Duration.ofSeconds(5);

    /** After any earlier pass, a sound bot tells the next holder before the fuse ends. */
    private static final Duration LAST_MOMENT = Duration.ofSeconds(2);

    private static final Duration JUDGING_PATIENCE = Duration.ofSeconds(10);

    private final Table table;
    private final Turn<Game> turn;

    Verdict(Table table) {
        this.table = table;
        this.turn = table.turn();
    }

    void fuseEnded(Round.Playing play) {
        if (turn.now().isAfter(play.endsAt().plus(TOLERANCE))) {
            table.cancelRound(GameLine.CANCELLED_LATE);
        } else if (play.holder().told() == Holder.Told.NO) {
            table.cancelRound(GameLine.CANCELLED_UNTOLD);
        } else {
            String check = turn.actAndReport("fuse", Priority.MODERATION, new ActionBody.ConfirmReading(play.litAt()));
            table.enter(new Round.Judging(turn.now().plus(JUDGING_PATIENCE), play, check, false));
        }
    }

    void learn(ActionOutcome outcome) {
        if (table.round() instanceof Round.Playing play) {
            table.enter(withNewsOfHolder(play, outcome));
        } else if (table.round() instanceof Round.Judging judging) {
            boolean isCheck = outcome.actionId().equals(judging.readingCheckId());
            Round.Playing play = withNewsOfHolder(judging.play(), outcome);
            boolean heard = judging.heard() || isCheck;
            if (isCheck && outcome.outcome() != Outcome.DONE) {
                table.cancelRound(GameLine.CANCELLED_DEAF);
            } else if (play.holder().told() == Holder.Told.NO) {
                table.cancelRound(GameLine.CANCELLED_UNTOLD);
            } else if (heard && play.holder().told() == Holder.Told.YES) {
                explode(play);
            } else {
                table.enter(new Round.Judging(judging.endsAt(), play, judging.readingCheckId(), heard));
            }
        }
    }

    void missedChat(ReaderGap gap) {
        Round round = table.round();
        if (round instanceof Round.Playing
                || (round instanceof Round.Judging judging
                        && gap.since().isBefore(judging.play().endsAt()))) {
            table.cancelRound(GameLine.CANCELLED_DEAF);
        }
    }

    /** A pass that was made in time and lost the race to the log. It is too late to tell a next holder. */
    void passArrived(Round.Playing play, Viewer sender, Instant sentAt) {
        if (play.holder().viewer().id().equals(sender.id()) && sentAt.isBefore(play.endsAt())) {
            table.cancelRound(GameLine.CANCELLED_SLOW);
        }
    }

    void giveUp(Round.Judging judging) {
        table.cancelRound(judging.heard() ? GameLine.CANCELLED_UNTOLD : GameLine.CANCELLED_DEAF);
    }

    /** Tells what the ledger did, not what it was asked to do. */
    void announce(Round.Playing play, LedgerReply closed) {
        Instant coolsUntil = turn.now().plusSeconds(table.settings().cooldownSeconds());
        Viewer loser = play.holder().viewer();
        if (closed instanceof LedgerReply.Settled settled) {
            Player winner = play.players().stream()
                    .filter(player -> player.is(settled.winnerId()))
                    .findAny()
                    .orElseThrow();
            String seconds = String.format(Locale.ROOT, "%.1f", winner.scoreMillis() / 1000.0);
            table.enter(new Round.Cooling(
                    coolsUntil,
                    new Bang(turn.now(), loser.login(), winner.viewer().login(), settled.prize())));
            table.sayEnding(GameLine.WON, loser.displayName(), winner.viewer().displayName(), seconds, settled.prize());
            turn.publish(new GameEnded(
                    loser, winner.viewer(), settled.prize(), play.players().size()));
        } else {
            table.enter(new Round.Cooling(coolsUntil, new Bang(turn.now(), loser.login(), null, 0)));
            table.sayEnding(GameLine.NOBODY_SCORED, loser.displayName());
            turn.publish(new GameEnded(loser, null, 0, play.players().size()));
        }
    }

    private Round.Playing withNewsOfHolder(Round.Playing play, ActionOutcome outcome) {
        Holder holder = play.holder();
        if (!outcome.actionId().equals(holder.announcementId()) || holder.told() != Holder.Told.PENDING) {
            return play;
        }
        boolean lastMoment = !holder.since().plus(LAST_MOMENT).isBefore(play.endsAt());
        boolean inTime = turn.now().isBefore(play.endsAt())
                || (lastMoment && !turn.now().isAfter(holder.since().plus(TOLERANCE)));
        boolean told = outcome.outcome() == Outcome.DONE && inTime;
        return play.with(play.players(), holder.with(told ? Holder.Told.YES : Holder.Told.NO));
    }

    private void explode(Round.Playing play) {
        Viewer loser = play.holder().viewer();
        String reason = turn.text(GameLine.TIMEOUT_REASON);
        turn.act(
                "fuse",
                Priority.MODERATION,
                new ActionBody.Timeout(loser, table.settings().timeoutSeconds(), reason));
        table.close(winnerOf(play)
                .map(winner -> new Closing(play.id(), winner.viewer().id(), play.reward()))
                .orElse(Closing.refund(play.id())));
        table.enter(new Round.Paying(play));
    }

    /** The top scorer other than the holder. A tie goes to whoever joined first. */
    private static Optional<Player> winnerOf(Round.Playing play) {
        return play.players().stream()
                .filter(player -> player.scoreMillis() > 0
                        && !player.is(play.holder().viewer().id()))
                .reduce((earlier, later) -> later.scoreMillis() > earlier.scoreMillis() ? later : earlier);
    }
}
