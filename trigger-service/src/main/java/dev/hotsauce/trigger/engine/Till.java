package dev.hotsauce.trigger.engine;

import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.TaskResult;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.economy.Economy;
import dev.hotsauce.trigger.economy.EconomyCommands;
import dev.hotsauce.trigger.rule.CooldownGate;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Gate;
import dev.hotsauce.trigger.rule.Heard;
import dev.hotsauce.trigger.rule.Price;
import dev.hotsauce.trigger.rule.Recall;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Run;
import dev.hotsauce.trigger.state.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Charges for a rule. The points are taken before it fires, so that no cooldown starts for someone who cannot pay. A bill then
 * stays open until the reply is sent, and whatever else becomes of the rule gives the points back.
 */
final class Till {
    private static final int SECONDS_BETWEEN_NOTICES = 30;

    private final ChannelState state;
    private final Pauses pauses;

    Till(ChannelState state, Pauses pauses) {
        this.state = state;
        this.pauses = pauses;
    }

    /** Empty if the rule may fire now. Otherwise it is tried again when the ledger has answered. */
    Optional<Verdict> demand(Rule rule, Scene scene) {
        long price = Price.of(rule);
        if (price == 0
                || !Economy.isOn(scene.turn().settings())
                || scene.facts().values().containsKey(Price.PAID)) {
            return Optional.empty();
        }
        String payer = scene.facts().userId();
        if (payer.isEmpty()) {
            return Optional.of(Verdict.refused(rule, "it costs points, and there is nobody to pay"));
        }
        if (rule.gates().stream().anyMatch(CooldownGate.class::isInstance) && isPaying(payer, rule)) {
            return Optional.of(Verdict.refused(rule, "the sender is still paying for its last use"));
        }
        String reason = rule.key().kind().label() + " " + rule.label();
        Task charge =
                new Task.AskLedger((module, id) -> new LedgerOrder.Move(module, id, payer, null, price, reason, null));
        return Optional.of(
                pauses.forTask(scene, Run.Awaiting.PAYMENT, List.of(), charge)
                        ? new Verdict(
                                rule.label(),
                                rule.key().kind(),
                                true,
                                "it runs once the sender has paid " + price + " points")
                        : Verdict.refused(rule, "too many runs are waiting already"));
    }

    /** Goes on from the ledger's answer. {@code attempt} tries the rule again, with the facts of one that is paid for. */
    void answered(Run run, TaskResult result, Turn<Change> turn, BiFunction<Rule, Facts, Verdict> attempt) {
        LedgerOrder.Receipt receipt = Json.read(result.text(), LedgerOrder.Receipt.class);
        Rule rule = state.ruleInForce(run.rule(), turn.channel()).orElse(null);
        Scene scene = new Scene(
                turn.as(run.module()),
                state,
                run.rule(),
                run.facts().with(Price.PAID, run.id()),
                Heard.NOTHING,
                Recall.fresh());
        if (!receipt.done()) {
            if (rule != null) {
                explain(
                        Verdict.refused(
                                rule,
                                "it costs " + Price.of(rule) + " points, and the sender has " + receipt.balance()),
                        scene);
                tellThePrice(rule, receipt.balance(), scene);
            }
            return;
        }
        pauses.forDelivery(scene);
        Verdict verdict = rule == null ? null : attempt.apply(rule, scene.facts());
        if (verdict == null || !verdict.fired()) {
            refund(scene);
            Optional.ofNullable(verdict).ifPresent(refusal -> explain(refusal, scene));
        }
    }

    /** The sender has had what they paid for, if they paid. */
    void settle(Scene scene) {
        close(scene);
    }

    void refund(Scene scene) {
        close(scene).ifPresent(bill -> giveUp(bill, scene.turn()));
    }

    /** For a payment or a bill that has ended. The ledger reads the charge before this, however late. */
    void giveUp(Run run, Turn<Change> turn) {
        turn.publish(new LedgerOrder.Undo(
                run.awaiting() == Run.Awaiting.PAYMENT ? run.id() : run.facts().value(Price.PAID)));
    }

    private Optional<Run> close(Scene scene) {
        return scene.facts().values().containsKey(Price.PAID)
                ? pauses.end(Price.billFor(scene.facts()), scene.turn())
                : Optional.empty();
    }

    private boolean isPaying(String payer, Rule rule) {
        return state.runs().values().stream()
                .anyMatch(run -> run.awaiting() == Run.Awaiting.PAYMENT
                        && run.rule().equals(rule.key())
                        && run.facts().userId().equals(payer));
    }

    private void explain(Verdict verdict, Scene scene) {
        Optional.ofNullable(scene.facts().user())
                .ifPresent(
                        sender -> state.chatters().remember(sender, scene.turn().now(), List.of(verdict)));
    }

    private static void tellThePrice(Rule rule, long balance, Scene scene) {
        Gate notices = new CooldownGate("price-notice", SECONDS_BETWEEN_NOTICES, true, "");
        if (notices.refusal(scene) == null) {
            notices.pass(scene);
            scene.say(
                    scene.turn()
                            .as(Economy.MODULE)
                            .text(EconomyCommands.Says.TOO_POOR, scene.facts().userName(), Price.of(rule), balance),
                    null);
        }
    }
}
