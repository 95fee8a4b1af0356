package dev.hotsauce.game.potato;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.module.CommandSpec;
import java.time.Instant;
import java.util.Optional;

/** Sends each event to the rule for the round's state. Whatever does not fit that state is ignored. */
final class Referee {
    private final Table table;
    private final Lobby lobby;
    private final Play play;
    private final Verdict verdict;

    Referee(Table table) {
        this.table = table;
        this.lobby = new Lobby(table);
        this.play = new Play(table);
        this.verdict = new Verdict(table);
    }

    void decide(Event entry) {
        EventBody event = entry.body();
        if (switchesOff(event)) {
            if (isOpen()) {
                table.cancelRound(GameLine.CANCELLED_OFF);
            }
            return;
        }
        // A phase's own deadline needs no rule: it is just an event that is sure to come.
        if (table.round() instanceof Round.Timed timed && !table.turn().now().isBefore(timed.endsAt())) {
            end(timed);
        }
        if (event instanceof ChatMessage chat) {
            command(chat, entry.happenedAt());
        } else if (event instanceof LedgerReply reply) {
            answered(reply);
        } else if (event instanceof ActionOutcome outcome) {
            verdict.learn(outcome);
        } else if (event instanceof ReaderGap gap) {
            // If the log itself was lost, the reminder to ask may have gone with it.
            table.askLedgerAgain();
            verdict.missedChat(gap);
        } else if (event instanceof Deadline deadline && deadline.timer().equals(Table.LEDGER_TIMER)) {
            table.askLedgerAgain();
        }
    }

    private static boolean switchesOff(EventBody event) {
        return event instanceof ChannelDeleted
                || (event instanceof ChannelChanged changed
                        && !changed.settings().runs(HotPotato.MANIFEST));
    }

    /** Whether there is a round that can still be called off. */
    private boolean isOpen() {
        Round round = table.round();
        return round instanceof Round.Timed && !(round instanceof Round.Cooling);
    }

    private void end(Round.Timed overdue) {
        if (overdue instanceof Round.Joining joining) {
            lobby.close(joining);
        } else if (overdue instanceof Round.Holding) {
            table.cancelRound(GameLine.CANCELLED_LEDGER);
        } else if (overdue instanceof Round.Playing playing) {
            verdict.fuseEnded(playing);
        } else if (overdue instanceof Round.Judging judging) {
            verdict.giveUp(judging);
        } else {
            table.enter(new Round.Waiting());
        }
    }

    private void command(ChatMessage chat, Instant sentAt) {
        Round round = table.round();
        if (round instanceof Round.Waiting
                && runs(HotPotato.START, chat)
                && table.turn().channel().takesCommandsFrom(chat)) {
            lobby.open(GameLine.OPENED);
        } else if (round instanceof Round.Playing playing && runs(HotPotato.PASS, chat)) {
            play.pass(playing, chat.sender());
        } else if (round instanceof Round.Judging judging && runs(HotPotato.PASS, chat)) {
            verdict.passArrived(judging.play(), chat.sender(), sentAt);
        } else if (isOpen() && runs(HotPotato.RESET, chat)) {
            table.refundRound();
            lobby.open(GameLine.RESET);
        } else if (round instanceof Round.Joining joining) {
            Optional<Long> bet = runs(HotPotato.JOIN, chat)
                    ? Optional.of(0L)
                    : invocation(HotPotato.BET, chat)
                            .flatMap(line -> line.argument(1))
                            .flatMap(Lobby::parseBet);
            bet.ifPresent(amount -> lobby.admit(joining, chat.sender(), amount));
        }
    }

    private boolean runs(CommandSpec command, ChatMessage chat) {
        return invocation(command, chat).isPresent();
    }

    private Optional<CommandLine> invocation(CommandSpec command, ChatMessage chat) {
        return table.turn().channel().invocation(HotPotato.MANIFEST, command, chat);
    }

    private void answered(LedgerReply reply) {
        if (reply instanceof LedgerReply.Held held) {
            if (table.round() instanceof Round.Holding holding && holding.id().equals(held.roundId())) {
                play.light(holding, held.pot());
            }
            return;
        }
        table.closed(reply.roundId());
        if (table.round() instanceof Round.Paying paying && paying.play().id().equals(reply.roundId())) {
            verdict.announce(paying.play(), reply);
        }
    }
}
