package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.Rulebook;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Moderators edit custom commands from chat. */
final class CommandEditing {
    enum Says implements Line {
        SAVED("Saved @1@."),
        SAVED_FOR_MODERATORS("Saved @1@, for moderators only."),
        REMOVED("Removed @1@."),
        UNKNOWN("There is no command @1@."),
        USAGE_SET("Usage: @1@ <name> <text>"),
        USAGE_UNSET("Usage: @1@ <name>"),
        BUILT_IN("Not saved: @1@ @2@."),
        ALIAS("Nothing changed: @1@ is an alias of @2@."),
        COUNTER("Not saved: @1@ is a counter. Remove it with @1@ unset."),
        RULE("Nothing changed: @1@ belongs to the rule @2@."),
        OUTRANKS_YOU("Nothing changed: @1@ is for a level above yours."),
        INVALID("Not saved: the @1@."),
        FULL("Not saved: this channel has its @1@ commands already.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    static final List<BuiltIn> COMMANDS = List.of(
            editing(
                    "set",
                    "Saves a command for everyone",
                    Says.USAGE_SET,
                    scene -> edit(scene, BuiltIn.restOf(scene, 1), Audience.VIEWER)),
            editing(
                    "setmod",
                    "Saves a command for moderators",
                    Says.USAGE_SET,
                    scene -> edit(scene, BuiltIn.restOf(scene, 1), Audience.MODERATOR)),
            editing("unset", "Removes a command", Says.USAGE_UNSET, scene -> edit(scene, "", Audience.VIEWER)));

    private CommandEditing() {}

    private static BuiltIn editing(String name, String description, Says usage, Function<Scene, String> edit) {
        return BuiltIn.answering(
                BuiltIn.spec(name, Level.MODERATOR, description), List.of(BuiltIn.usage(usage, ".+")), scene -> {
                    try {
                        return edit.apply(scene);
                    } catch (InvalidField invalid) {
                        return scene.turn().text(Says.INVALID, invalid.getMessage());
                    }
                });
    }

    /** An empty response removes the command. Only then can the name have several words, with no text to tell them from. */
    private static String edit(Scene scene, String response, Audience level) {
        Turn<Change> turn = scene.turn();
        Rulebook rules = scene.state().rules();
        String prefix = turn.settings().prefix();
        String written = response.isEmpty()
                ? BuiltIn.restOf(scene, 0)
                : scene.facts().arguments().get(0);
        String name = CommandLine.fold(Fields.commandName("name", written, prefix));
        CustomCommand existing = rules.customCommand(name).orElse(null);
        Rule other = rules.commandsIn(prefix + name, prefix).stream()
                .filter(named -> named.words() == CommandLine.wordsIn(name))
                .map(Rulebook.Named::rule)
                .findFirst()
                .orElse(null);
        if (existing == null && other != null) {
            return other.key().kind() == Kind.COMMAND
                    ? turn.text(Says.ALIAS, prefix + name, prefix + other.label())
                    : turn.text(Says.RULE, prefix + name, other.label());
        }
        if (existing != null && !scene.facts().level().includes(existing.level().level())) {
            return turn.text(Says.OUTRANKS_YOU, prefix + name);
        }
        if (!response.isEmpty()) {
            return existing == null
                    ? whyNotNew(scene, name).orElseGet(() -> save(scene, name, CustomCommand.plain(response, level)))
                    : save(scene, name, existing.answering(response, level));
        }
        if (existing == null) {
            return turn.text(Says.UNKNOWN, prefix + name);
        }
        RuleKey key = new RuleKey(Kind.COMMAND, name);
        rules.remove(key);
        scene.state().forget(key, turn);
        scene.keepEdit(new Change.CommandRemoved(name));
        return turn.text(Says.REMOVED, prefix + name);
    }

    private static Optional<String> whyNotNew(Scene scene, String name) {
        Turn<Change> turn = scene.turn();
        String spelling = turn.settings().prefix() + name;
        if (scene.state().counters().get(name).isPresent()) {
            return Optional.of(turn.text(Says.COUNTER, spelling));
        }
        if (scene.state()
                        .rules()
                        .all()
                        .filter(rule -> rule.key().kind() == Kind.COMMAND)
                        .count()
                >= Item.mostOf(Kind.COMMAND)) {
            return Optional.of(turn.text(Says.FULL, Item.mostOf(Kind.COMMAND)));
        }
        return scene.state()
                .catalogue()
                .inForce(turn.channel())
                .filter(offer -> offer.command().answersTo(name))
                .findFirst()
                .map(offer -> turn.text(Says.BUILT_IN, spelling, offer.advice()));
    }

    private static String save(Scene scene, String name, CustomCommand command) {
        Item item = new Item(Kind.COMMAND, name, command);
        scene.state().rules().put(item, item.compile(Map.of()));
        scene.keepEdit(new Change.CommandEdited(name, command));
        String spelling = command.prefixIn(scene.turn().settings().prefix()) + name;
        return scene.turn().text(command.level() == Audience.VIEWER ? Says.SAVED : Says.SAVED_FOR_MODERATORS, spelling);
    }
}
