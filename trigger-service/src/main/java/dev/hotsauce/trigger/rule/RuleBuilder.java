package dev.hotsauce.trigger.rule;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.expression.Expression;
import dev.hotsauce.trigger.match.Needle;
import dev.hotsauce.trigger.match.Phrase;
import dev.hotsauce.trigger.variable.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects what a rule's conditions compile to. */
public final class RuleBuilder {
    private static final int MOST_CONDITIONS = 50;
    private static final int MOST_STEPS = 50;
    private static final int MOST_PHRASES = 5_000;

    private final RuleKey key;
    private final String label;
    private final Map<String, CustomCondition> custom;
    private final List<Rule.PhraseList> phraseLists = new ArrayList<>();
    private final List<Rule.PhraseList> known;
    private final List<Check> checks = new ArrayList<>();
    private final List<Gate> gates = new ArrayList<>();
    private final List<CustomCondition.Slow> slow = new ArrayList<>();
    private final Map<Boolean, Integer> cooldownsSoFar = new HashMap<>();
    private Rule.@Nullable Invocation command;
    private @Nullable Expression watched;
    private Audience audience = Audience.VIEWER;
    private int weight;

    RuleBuilder(RuleKey key, String label, Map<String, CustomCondition> custom, List<Rule.PhraseList> known) {
        this.known = known;
        this.key = key;
        this.label = label;
        this.custom = custom;
    }

    /** The refusal of a bad phrase names {@code field[i]} and then {@code member}. */
    public static List<Needle> needles(String field, String member, List<Phrase> phrases) {
        Fields.requireCount(field, phrases, 1, MOST_PHRASES);
        List<Needle> needles = new ArrayList<>();
        Fields.each(field, phrases, (place, phrase) -> needles.add(Needle.of(place + member, phrase, needles.size())));
        return needles;
    }

    Rule build(RuleSpec spec) {
        if (spec.on() instanceof On.Active active) {
            Fields.within("on", () -> watch(active));
        }
        Fields.requireCount("when", spec.when(), 0, MOST_CONDITIONS);
        Fields.each("when", spec.when(), (place, condition) -> Fields.within(place, () -> condition.addTo(this)));
        // An active trigger may leave the acting to the rules that listen for it.
        Fields.requireCount("do", spec.steps(), spec.on() instanceof On.Active ? 0 : 1, MOST_STEPS);
        Fields.each("do", spec.steps(), (place, step) -> Fields.within(place, () -> check(step, spec.on())));
        if (command != null && !(spec.on() instanceof On.Chat)) {
            throw new InvalidField("on.type", "must be chat.message for a rule with a command condition");
        }
        checks.sort(Comparator.comparing(Check::cost));
        return new Rule(
                key,
                label,
                key.kind().plural(),
                spec,
                command,
                List.copyOf(phraseLists),
                audience,
                List.copyOf(checks),
                List.copyOf(gates),
                List.copyOf(slow),
                watched,
                scene -> spec.steps(),
                weight);
    }

    void check(Check check) {
        checks.add(check);
    }

    void weigh(int cost) {
        weight += cost;
    }

    void command(Rule.Invocation invocation) {
        if (command != null) {
            throw new InvalidField("type", "may be command only once in a rule: use aliases for more names");
        }
        command = invocation;
    }

    void audience(Audience required) {
        audience = required.compareTo(audience) > 0 ? required : audience;
        if (required != Audience.VIEWER) {
            check(required.check());
        }
    }

    void phrases(String field, String member, List<Phrase> phrases) {
        Rule.PhraseList list = known.isEmpty()
                ? new Rule.PhraseList(List.copyOf(needles(field, member, phrases)))
                : known.get(phraseLists.size());
        phraseLists.add(list);
        list.needles().forEach(needle -> weigh(needle.weight()));
        check(Check.that(Check.Cost.TEXT, scene -> scene.finds(list), "none of its phrases is in the line"));
    }

    void cooldown(int seconds, boolean perUser, String notice) {
        if (seconds > 0) {
            String slot = (perUser ? "user" : "all") + cooldownsSoFar.merge(perUser, 1, Integer::sum);
            gates.add(new CooldownGate(slot, seconds, perUser, notice));
        }
    }

    void price(long points) {
        if (points > 0) {
            gates.add(new Price(points));
        }
    }

    void expression(String cel) {
        Expression expression = Expression.compile("cel", cel);
        weigh(expression.weight());
        check(new Check(Check.Cost.CUSTOM, scene -> {
            try {
                return expression.holds(new Inputs(scene, List.of())) ? null : "its expression is false";
            } catch (Expression.Failed failed) {
                return "its expression failed: " + failed.getMessage();
            }
        }));
    }

    void custom(String name) {
        CustomCondition condition = custom.get(name);
        if (condition instanceof CustomCondition.Slow later) {
            slow.add(later);
        } else if (condition instanceof CustomCondition.Quick quick) {
            check(new Check(Check.Cost.CUSTOM, scene -> {
                try {
                    return quick.holds(scene.facts(), scene.state().stream())
                            ? null
                            : "the condition " + name + " is false";
                } catch (RuntimeException failure) {
                    return "the condition " + name + " failed: "
                            + failure.getClass().getSimpleName();
                }
            }));
        } else {
            throw new InvalidField("name", "must be one of the installed conditions " + new TreeSet<>(custom.keySet()));
        }
    }

    private void watch(On.Active active) {
        active.check();
        String cel = active.cel();
        if (cel != null) {
            watched = Expression.compile("cel", cel);
            weigh(watched.weight());
        }
    }

    private static void check(Step step, On on) {
        step.check();
        Variables.check("otherwise", step.otherwise());
        if (step instanceof Step.Delete && !(on instanceof On.Chat || on instanceof On.Cheer)) {
            throw new InvalidField("type", "can be delete only in a rule on a line of chat");
        }
    }
}
