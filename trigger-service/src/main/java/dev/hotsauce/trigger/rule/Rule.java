package dev.hotsauce.trigger.rule;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.trigger.expression.Expression;
import dev.hotsauce.trigger.match.Needle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule, ready to run.
 *
 * @param label its name as it was written
 * @param module the module that switches it on and off
 * @param phraseLists each must have a phrase in the line; the channel's index finds them
 * @param audience how high a level it asks for, which ranks it among commands
 * @param watched what an active trigger's {@code cel} compiled to
 * @param weight its share of the channel's matching budget
 */
public record Rule(
        RuleKey key,
        String label,
        String module,
        RuleSpec spec,
        @Nullable Invocation command,
        List<PhraseList> phraseLists,
        Audience audience,
        List<Check> checks,
        List<Gate> gates,
        List<CustomCondition.Slow> slowConditions,
        @Nullable Expression watched,
        Function<Scene, List<Step>> plan,
        int weight) {

    /** The names of a command, the first of which is its own. Without a prefix it takes the channel's. */
    public record Invocation(List<String> names, @Nullable String prefix, boolean caseSensitive) {}

    /** One condition's phrases. It has no equals of its own, since the index keeps them by identity. */
    public static final class PhraseList {
        private final List<Needle> needles;

        PhraseList(List<Needle> needles) {
            this.needles = needles;
        }

        public List<Needle> needles() {
            return needles;
        }
    }

    /** Throws {@link InvalidField} with the place of the first fault. */
    public static Rule compile(Kind kind, String name, Definition definition, Map<String, CustomCondition> custom) {
        return new RuleBuilder(RuleKey.of(kind, name), name, custom, List.of()).build(definition.toRule(name));
    }

    /** For a shorthand that compiled before. It keeps its phrase lists, which an index may know. */
    public static Rule compileAgain(RuleKey key, String label, Definition definition, List<PhraseList> phraseLists) {
        return new RuleBuilder(key, label, Map.of(), phraseLists).build(definition.toRule(label));
    }

    /** The folded names of its command, unless that has a prefix other than the channel's. */
    public List<String> namesUnder(String prefix) {
        return command != null && prefix.equals(Objects.requireNonNullElse(command.prefix(), prefix))
                ? command.names().stream().map(CommandLine::fold).distinct().toList()
                : List.of();
    }

    /** The reason of the first check that fails, among those that cost no more than this. */
    public @Nullable String refusalIn(Scene scene, Check.Cost dearest) {
        for (Check check : checks) {
            String refusal =
                    check.cost().compareTo(dearest) > 0 ? null : check.refusal().apply(scene);
            if (refusal != null) {
                return refusal;
            }
        }
        return null;
    }

    /** A command whose steps are worked out in Java. It gets its name and its level from {@link #as}. */
    public static Rule coded(List<Check> checks, List<Gate> gates, Function<Scene, List<Step>> plan) {
        RuleSpec spec = new RuleSpec(new On.Chat(), List.of(), List.of(), true);
        return new Rule(
                new RuleKey(Kind.BUILT_IN, ""),
                "",
                "",
                spec,
                null,
                List.of(),
                Audience.VIEWER,
                checks,
                gates,
                List.of(),
                null,
                plan,
                0);
    }

    /** The same rule as part of a module, which finds it by name if it is a command. */
    public Rule as(RuleKey newKey, String newLabel, String newModule, Audience required) {
        List<Check> all = required == Audience.VIEWER
                ? checks
                : Stream.concat(Stream.of(required.check()), checks.stream()).toList();
        return new Rule(
                newKey,
                newLabel,
                newModule,
                spec,
                null,
                phraseLists,
                required,
                all,
                gates,
                slowConditions,
                watched,
                plan,
                weight);
    }
}
