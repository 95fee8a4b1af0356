package dev.hotsauce.trigger.economy;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.builtin.Base;
import dev.hotsauce.trigger.builtin.BuiltIn;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.template.Template;
import dev.hotsauce.trigger.variable.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Giving, granting and ranking. Each answers with what the ledger really did. */
public final class EconomyCommands {
    public enum Says implements Line {
        GAVE("@@1@ gave @3@ points to @2@, and has @4@ left."),
        TOO_POOR("@@1@, that takes @2@ points, and you have @3@."),
        TO_YOURSELF("@@1@, those are yours already."),
        GIVE_USAGE("Usage: @1@ <user> <whole number above 0>"),
        ADJUSTED("@1@ now has @2@ points."),
        NOT_ADJUSTED("Nothing changed: @1@ has @2@ points."),
        ADJUST_USAGE("Usage: @1@ <user> <whole number, or a negative one to take>"),
        UNKNOWN_USER("@@1@, I cannot find that user."),
        TOP("Most points: @1@"),
        NOBODY("Nobody has points yet."),
        NO_ANSWER("@@1@, the bank is slow to answer. Check the balance before you try again.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final String AMOUNT = "0*[1-9]\\d{0,11}";

    public static final List<BuiltIn> COMMANDS = List.of(
            BuiltIn.answering(
                    BuiltIn.spec("give", Level.VIEWER, "Gives some of your points to someone", "givepoints"),
                    List.of(BuiltIn.usage(Says.GIVE_USAGE, Base.LOGIN + " " + AMOUNT)),
                    scene -> withTarget(scene, EconomyCommands::give)),
            BuiltIn.answering(
                    BuiltIn.spec("addpoints", Level.MODERATOR, "Gives a user new points, or takes some"),
                    List.of(BuiltIn.usage(Says.ADJUST_USAGE, Base.LOGIN + " [+-]?" + AMOUNT)),
                    scene -> withTarget(scene, EconomyCommands::adjust)),
            BuiltIn.answering(
                    BuiltIn.spec("top", Level.VIEWER, "Lists who has the most points"),
                    List.of(BuiltIn.cooldown(10)),
                    EconomyCommands::top));

    public static final Map<String, Variable> VARIABLES = Map.of("points", EconomyCommands::balance);

    private EconomyCommands() {}

    private static String withTarget(Scene scene, BiFunction<Scene, Viewer, String> command) {
        return scene.viewerNamed(Logins.parse("user", scene.facts().arguments().get(0)))
                .map(target -> command.apply(scene, target))
                .orElseGet(
                        () -> scene.turn().text(Says.UNKNOWN_USER, scene.facts().userName()));
    }

    private static String give(Scene scene, Viewer receiver) {
        Facts facts = scene.facts();
        long amount = Long.parseLong(facts.arguments().get(1));
        if (receiver.id().equals(facts.userId())) {
            return scene.turn().text(Says.TO_YOURSELF, facts.userName());
        }
        return answer(
                scene,
                (module, id) -> new LedgerOrder.Move(module, id, facts.userId(), receiver.id(), amount, "gift", null),
                receipt -> receipt.done()
                        ? scene.turn()
                                .text(Says.GAVE, facts.userName(), receiver.displayName(), amount, receipt.balance())
                        : scene.turn().text(Says.TOO_POOR, facts.userName(), amount, receipt.balance()));
    }

    private static String adjust(Scene scene, Viewer viewer) {
        long amount = Long.parseLong(scene.facts().arguments().get(1));
        return answer(
                scene,
                (module, id) -> new LedgerOrder.Move(
                        module,
                        id,
                        amount < 0 ? viewer.id() : null,
                        amount < 0 ? null : viewer.id(),
                        Math.abs(amount),
                        "addpoints",
                        scene.facts().userLogin()),
                receipt -> scene.turn()
                        .text(
                                receipt.done() ? Says.ADJUSTED : Says.NOT_ADJUSTED,
                                viewer.displayName(),
                                receipt.balance()));
    }

    private static String top(Scene scene) {
        return answer(scene, LedgerOrder.AskRichest::new, receipt -> {
            List<Stake> richest = receipt.richest();
            if (richest.isEmpty()) {
                return scene.turn().text(Says.NOBODY);
            }
            Map<String, String> names = scene.await(new Task.NameUsers(
                            richest.stream().map(Stake::viewerId).toList()))
                    .map(Json::readTexts)
                    .orElse(Map.of());
            return scene.turn()
                    .text(
                            Says.TOP,
                            IntStream.range(0, richest.size())
                                    .mapToObj(i -> (i + 1) + ". "
                                            + names.getOrDefault(richest.get(i).viewerId(), "?") + " ("
                                            + richest.get(i).amount() + ")")
                                    .collect(Collectors.joining(", ")));
        });
    }

    private static String answer(
            Scene scene,
            BiFunction<String, String, LedgerOrder.Answered> order,
            Function<LedgerOrder.Receipt, String> wording) {
        return scene.await(new Task.AskLedger(order))
                .map(json -> wording.apply(Json.read(json, LedgerOrder.Receipt.class)))
                .orElseGet(() -> scene.turn().text(Says.NO_ANSWER, scene.facts().userName()));
    }

    private static String balance(Scene scene, List<String> arguments) {
        String login = arguments.isEmpty() || arguments.get(0).isEmpty() ? "" : Logins.parse("user", arguments.get(0));
        Task question = login.isEmpty()
                ? new Task.AskLedger((module, id) ->
                        new LedgerOrder.AskBalance(module, id, scene.facts().userId()))
                : new Task.AskBalanceOf(login);
        return scene.recall()
                .answerTo(question)
                .map(json ->
                        Long.toString(Json.read(json, LedgerOrder.Receipt.class).balance()))
                .orElse(Template.NOT_AVAILABLE);
    }
}
