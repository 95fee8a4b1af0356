package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.catalogue.Offer;
import dev.hotsauce.trigger.host.JavaModules;
import dev.hotsauce.trigger.rule.Check;
import dev.hotsauce.trigger.rule.Condition;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.StreamCondition;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.state.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Lists the commands of every service that the sender can use now, a page at a time, or describes a built-in one. */
final class Help {
    /** Leaves room in Twitch's 500 characters for the words around the list. */
    private static final int PAGE_LENGTH = 430;

    private Help() {}

    static String answer(Scene scene) {
        Turn<Change> turn = scene.turn();
        String prefix = turn.settings().prefix();
        String asked = CommandLine.fold(BuiltIn.restOf(scene, 0));
        List<Offer> builtIns = scene.state()
                .catalogue()
                .inForce(turn.channel())
                .filter(offer -> scene.facts().level().includes(offer.command().level()))
                .toList();
        for (Offer offer : builtIns) {
            if (offer.command().names().stream().anyMatch(name -> asked.equals(name) || asked.equals(prefix + name))) {
                return turn.text(
                        Base.Says.HELP_ONE,
                        prefix + offer.command().name(),
                        turn.as(offer.module().name())
                                .text(offer.module().translated(offer.declared().about())));
            }
        }
        Set<String> usable = new TreeSet<>();
        // The subcommands of one command would crowd out the rest.
        builtIns.forEach(offer -> usable.add(prefix + offer.command().name().split(" ", 2)[0]));
        JavaModules.openNames(scene).forEach(name -> usable.add(prefix + name));
        scene.state().rules().all().forEach(rule -> {
            Rule.Invocation command = rule.command();
            if (command != null
                    && scene.state().catalogue().whyOff(rule, turn.settings()).isEmpty()
                    && rule.refusalIn(scene, Check.Cost.SENDER) == null
                    && isOnAir(rule, scene)
                    && !isHidden(rule, scene)) {
                usable.add(Objects.requireNonNullElse(command.prefix(), prefix)
                        + command.names().get(0));
            }
        });
        return page(pagesOf(usable), asked.matches("\\d{1,4}") ? Integer.parseInt(asked) : 1, scene);
    }

    private static boolean isHidden(Rule rule, Scene scene) {
        return rule.key().kind() == Kind.COMMAND
                && scene.state()
                        .rules()
                        .customCommand(rule.key().name())
                        .filter(CustomCommand::hidden)
                        .isPresent();
    }

    private static boolean isOnAir(Rule rule, Scene scene) {
        StreamCondition never = scene.state().stream().live() ? StreamCondition.OFFLINE : StreamCondition.ONLINE;
        return !rule.spec().when().contains(new Condition.StreamIs(never));
    }

    private static String page(List<String> pages, int asked, Scene scene) {
        int number = Math.max(1, Math.min(asked, pages.size()));
        Base.Says line =
                pages.size() == 1 ? Base.Says.HELP : number == pages.size() ? Base.Says.HELP_PAGE : Base.Says.HELP_MORE;
        String next = scene.facts().text().split(" ", 2)[0] + " " + (number + 1);
        return scene.turn().text(line, pages.get(number - 1), number, pages.size(), next);
    }

    private static List<String> pagesOf(Set<String> names) {
        List<String> pages = new ArrayList<>();
        StringBuilder page = new StringBuilder();
        for (String name : names) {
            if (page.length() + name.length() > PAGE_LENGTH) {
                pages.add(page.toString());
                page.setLength(0);
            }
            page.append(page.isEmpty() ? "" : ", ").append(name);
        }
        pages.add(page.toString());
        return pages;
    }
}
