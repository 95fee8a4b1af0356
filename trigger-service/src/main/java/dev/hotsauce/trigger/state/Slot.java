package dev.hotsauce.trigger.state;

import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.PhraseTrigger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rule's place in a channel. Most commands and phrase triggers are never used between two starts, so until one is,
 * only its definition is held, with what the indexes need.
 */
final class Slot {
    final RuleKey key;
    final Rule.@Nullable Invocation command;
    final List<Rule.PhraseList> phraseLists;

    private final String label;
    private final Definition definition;
    private @Nullable Rule rule;

    Slot(Rule compiled, Definition definition) {
        // A name is usually written as it is folded, and then one copy will do.
        String name = compiled.key().name();
        UnaryOperator<String> shared = text -> text.equals(name) ? name : text;
        Rule.Invocation names = compiled.command();
        this.key = compiled.key();
        this.command = names == null
                ? null
                : new Rule.Invocation(
                        List.copyOf(names.names().stream().map(shared).toList()),
                        names.prefix(),
                        names.caseSensitive());
        this.phraseLists = compiled.phraseLists();
        this.label = shared.apply(compiled.label());
        this.definition = definition;
        boolean whole = definition instanceof PhraseTrigger trigger
                && trigger.phrases().size() == phraseLists.get(0).needles().size();
        this.rule = whole || definition instanceof CustomCommand ? null : compiled;
    }

    Definition definition() {
        return definition;
    }

    Rule rule() {
        rule = glance();
        return rule;
    }

    /** For a look at every rule, which must not keep them all compiled. */
    Rule glance() {
        return rule != null ? rule : Rule.compileAgain(key, label, definition, phraseLists);
    }
}
