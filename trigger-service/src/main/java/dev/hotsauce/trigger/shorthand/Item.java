package dev.hotsauce.trigger.shorthand;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.rule.CustomCondition;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.RuleSpec;
import java.util.Map;

/** A definition under its name. */
public record Item(Kind kind, String name, Definition definition) {
    /** The matching budget of a channel, which keeps its rules from slowing the loop. See {@link Rule#weight}. */
    public static final int MOST_WEIGHT = 50_000;

    public static Class<? extends Definition> typeOf(Kind kind) {
        return switch (kind) {
            case COMMAND -> CustomCommand.class;
            case TRIGGER -> PhraseTrigger.class;
            case TIMER -> TimedMessage.class;
            case RULE -> RuleSpec.class;
            case BUILT_IN, COUNTER, FILTER -> throw new IllegalArgumentException(kind + " has no definition");
        };
    }

    /** With its name, and a command's aliases, as they are stored. */
    public static Item written(Kind kind, String name, Definition definition, String channelPrefix) {
        if (definition instanceof CustomCommand command) {
            String folded = CommandLine.fold(Fields.commandName("name", name, command.prefixIn(channelPrefix)));
            return new Item(kind, folded, command.tidied(folded, channelPrefix));
        }
        return new Item(kind, Fields.name("name", name), definition);
    }

    public static int mostOf(Kind kind) {
        return kind == Kind.RULE ? 2_000 : kind == Kind.TIMER ? 200 : 10_000;
    }

    public RuleKey key() {
        return RuleKey.of(kind, name);
    }

    public Rule compile(Map<String, CustomCondition> custom) {
        return Rule.compile(kind, name, definition, custom);
    }

    /** For one that was stored, and that this release may no longer accept whole. */
    public Rule compileStored(Map<String, CustomCondition> custom) {
        try {
            return compile(custom);
        } catch (InvalidField bad) {
            if (definition instanceof PhraseTrigger trigger) {
                return Rule.compile(kind, name, trigger.withoutBadPhrases(), custom);
            }
            throw bad;
        }
    }
}
