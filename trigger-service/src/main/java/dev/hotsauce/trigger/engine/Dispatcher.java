package dev.hotsauce.trigger.engine;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Heard;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Offers an event to the rules: the best command, or else the best phrase trigger, and then every independent rule. */
public final class Dispatcher {
    private final ChannelState state;
    private final Runner runner;
    private final CommandRanking commands;

    Dispatcher(ChannelState state, Runner runner) {
        this.state = state;
        this.runner = runner;
        this.commands = new CommandRanking(state);
    }

    /** With {@code thorough}, there is also a verdict on the independent rules that the index rules out. */
    List<Verdict> chat(String messageId, ChatMessage chat, Turn<Change> turn, boolean thorough) {
        Facts facts = factsOf(messageId, chat, turn);
        String text = facts.text();
        Heard heard = state.rules().hear(text);
        List<Verdict> verdicts = new ArrayList<>(0);
        if (looksLikeACommand(text, turn.settings())) {
            offerCommands(facts, heard, turn, verdicts);
            state.rules()
                    .triggersFor(heard)
                    .forEach(trigger -> verdicts.add(Verdict.refused(trigger, "the line looks like a command")));
        } else {
            offerTriggers(facts, heard, turn, verdicts);
        }
        offerIndependently(On.Chat.class, facts, heard, turn, thorough, verdicts);
        if (chat.bits() > 0) {
            offerIndependently(On.Cheer.class, facts, heard, turn, thorough, verdicts);
        }
        runner.report(verdicts, messageId, turn);
        return verdicts;
    }

    /** For a line that a filter removed: a verdict on each rule that would have met it. None of them runs. */
    List<Verdict> passOver(String messageId, ChatMessage chat, Turn<Change> turn) {
        Facts facts = factsOf(messageId, chat, turn);
        List<CommandRanking.Candidate> named =
                looksLikeACommand(facts.text(), turn.settings()) ? commands.bestFirst(facts, turn) : List.of();
        List<Verdict> verdicts = new ArrayList<>();
        Consumer<Rule> stop = rule -> verdicts.add(Verdict.refused(rule, "a filter removed the line"));
        for (CommandRanking.Candidate candidate : named) {
            // The other services do not wait for moderation.
            if (candidate.answeredElsewhere() && verdicts.isEmpty()) {
                verdicts.add(runner.handOver(candidate.rule(), facts, turn).verdict());
            } else {
                stop.accept(candidate.rule());
            }
        }
        state.rules().triggersFor(state.rules().hear(facts.text())).forEach(stop);
        state.rules().listening(On.Chat.class).forEach(stop);
        if (chat.bits() > 0) {
            state.rules().listening(On.Cheer.class).forEach(stop);
        }
        return verdicts;
    }

    /** The rule has no rival. Gives no verdict if the line is not for it at all. */
    List<Verdict> rehearse(Rule rule, String messageId, ChatMessage chat, Turn<Change> turn) {
        Facts line = factsOf(messageId, chat, turn);
        Stream<Facts> offered = rule.command() == null
                ? Stream.of(line).filter(any -> chat.bits() > 0 || !(rule.spec().on() instanceof On.Cheer))
                : state.rules().commandsIn(line.text(), turn.settings().prefix()).stream()
                        .filter(named -> named.rule().key().equals(rule.key()))
                        .map(named -> line.withArguments(named.line().words().stream()
                                .skip(named.words())
                                .toList()));
        return offered.map(facts -> runner.rehearse(rule, facts, state.rules().hear(facts.text()), turn))
                .toList();
    }

    public void announce(Class<? extends On> event, Facts facts, Turn<Change> turn) {
        List<Verdict> verdicts = new ArrayList<>();
        offerIndependently(event, facts, state.rules().hear(facts.text()), turn, false, verdicts);
        runner.report(verdicts, Specs.typeOf(event), turn);
    }

    boolean looksLikeACommand(String text, ChannelSettings channel) {
        return text.startsWith("!") || text.startsWith("/") || state.rules().startsWithAPrefix(text, channel);
    }

    private void offerCommands(Facts facts, Heard heard, Turn<Change> turn, List<Verdict> verdicts) {
        Rule winner = null;
        for (CommandRanking.Candidate candidate : commands.bestFirst(facts, turn)) {
            Rule rule = candidate.rule();
            if (winner != null) {
                verdicts.add(outranked(rule, winner));
                continue;
            }
            Runner.Attempt attempt = candidate.answeredElsewhere()
                    ? runner.handOver(rule, facts, turn)
                    : runner.attempt(rule, facts.withArguments(candidate.arguments()), heard, turn);
            verdicts.add(attempt.verdict());
            winner = attempt.passedChecks() ? rule : null;
        }
    }

    /** Unlike a command, a trigger that is cooling yields to the next. */
    private void offerTriggers(Facts facts, Heard heard, Turn<Change> turn, List<Verdict> verdicts) {
        Rule winner = null;
        for (Rule trigger : state.rules().triggersFor(heard)) {
            Verdict verdict =
                    winner == null ? runner.attempt(trigger, facts, heard, turn).verdict() : outranked(trigger, winner);
            verdicts.add(verdict);
            winner = verdict.fired() ? trigger : winner;
        }
    }

    private void offerIndependently(
            Class<? extends On> event,
            Facts facts,
            Heard heard,
            Turn<Change> turn,
            boolean thorough,
            List<Verdict> verdicts) {
        for (Rule rule :
                thorough ? state.rules().listening(event) : state.rules().listening(event, heard)) {
            verdicts.add(runner.attempt(rule, facts, heard, turn).verdict());
        }
    }

    private static Facts factsOf(String messageId, ChatMessage chat, Turn<Change> turn) {
        Level level = turn.channel().levelOf(chat.sender(), chat.badges());
        return new Facts(
                chat.sender(),
                chat.badges(),
                level,
                chat.subMonths(),
                chat.bits(),
                chat.ownWords(),
                messageId,
                null,
                Map.of());
    }

    private static Verdict outranked(Rule rule, Rule winner) {
        return Verdict.refused(rule, "outranked by " + winner.key().kind().label() + " " + winner.label());
    }
}
