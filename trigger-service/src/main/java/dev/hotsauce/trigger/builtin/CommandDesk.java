package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.Rulebook;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One custom command, as a moderator in chat may change it. Each change gives the line to answer with. */
final class CommandDesk {
    private final Scene scene;
    private final Turn<Change> turn;
    private final Rulebook rules;
    private final String prefix;
    private final String name;
    private final @Nullable CustomCommand existing;
    private boolean saved;

    /** Throws {@link InvalidField} for a name that no command can have. */
    CommandDesk(Scene scene, String written) {
        this.scene = scene;
        this.turn = scene.turn();
        this.rules = scene.state().rules();
        this.prefix = turn.settings().prefix();
        this.name = CommandLine.fold(Fields.commandName("name", written, prefix));
        this.existing = rules.customCommand(name).orElse(null);
    }

    String name() {
        return name;
    }

    Optional<CustomCommand> existing() {
        return Optional.ofNullable(existing);
    }

    String answer(CommandEditing.Says line) {
        return turn.text(line, prefix + name);
    }

    /** Why the command that has this name, if any, is not the sender's to touch. */
    Optional<String> obstacle() {
        if (existing == null) {
            return whoseItIs(name);
        }
        return Optional.of(existing)
                .filter(command ->
                        !scene.facts().level().includes(command.level().level()))
                .map(command -> answer(CommandEditing.Says.OUTRANKS_YOU));
    }

    String remove() {
        return obstacle().orElseGet(() -> {
            if (existing == null) {
                return answer(CommandEditing.Says.UNKNOWN);
            }
            RuleKey key = new RuleKey(Kind.COMMAND, name);
            rules.remove(key);
            scene.state().forget(key, turn);
            scene.keepEdit(new Change.CommandRemoved(name));
            return answer(CommandEditing.Says.REMOVED);
        });
    }

    /** Creates the command, or changes only these fields. Throws {@link InvalidField} if the result does not compile. */
    String save(Map<String, ?> fields) {
        CustomCommand command =
                existing().orElse(CustomCommand.BLANK).with(fields).tidied(name, prefix);
        List<String> had = existing == null
                ? List.of()
                : Stream.concat(Stream.of(name), existing.aliases().stream()).toList();
        return obstacle()
                .or(() -> Stream.concat(Stream.of(name), command.aliases().stream())
                        .filter(wanted -> !had.contains(wanted))
                        .flatMap(wanted -> whoseItIs(wanted).or(() -> whyTaken(wanted)).stream())
                        .findFirst())
                .or(() -> existing == null ? whyFull() : Optional.empty())
                .orElseGet(() -> store(command, fields.keySet()));
    }

    /** It counts only after a {@link #save} that worked. */
    void setCount(long count) {
        if (saved) {
            RuleKey key = new RuleKey(Kind.COMMAND, name);
            scene.state().record(key, scene.state().usageOf(key).countingFrom(count), turn);
        }
    }

    private String store(CustomCommand command, Set<String> fields) {
        if (!scene.facts().level().includes(command.level().level())) {
            throw new InvalidField("level", "is above yours");
        }
        Item item = new Item(Kind.COMMAND, name, command);
        rules.put(item, item.compile(Map.of()));
        scene.keepEdit(new Change.CommandEdited(name, command, Set.copyOf(fields)));
        saved = true;
        return turn.text(
                command.level() == Audience.MODERATOR
                        ? CommandEditing.Says.SAVED_FOR_MODERATORS
                        : CommandEditing.Says.SAVED,
                command.prefixIn(prefix) + name);
    }

    private Optional<String> whoseItIs(String wanted) {
        return rules.commandsIn(prefix + wanted, prefix).stream()
                .filter(named -> named.words() == CommandLine.wordsIn(wanted))
                .map(Rulebook.Named::rule)
                .findFirst()
                .map(other -> {
                    if (other.key().kind() != Kind.COMMAND) {
                        return turn.text(CommandEditing.Says.RULE, prefix + wanted, other.label());
                    }
                    return turn.text(
                            other.label().equals(wanted) ? CommandEditing.Says.EXISTS : CommandEditing.Says.ALIAS,
                            prefix + wanted,
                            prefix + other.label());
                });
    }

    private Optional<String> whyTaken(String wanted) {
        if (scene.state().counters().get(wanted).isPresent()) {
            return Optional.of(turn.text(CommandEditing.Says.COUNTER, prefix + wanted));
        }
        return scene.state()
                .catalogue()
                .inForce(turn.channel())
                .filter(offer -> offer.command().answersTo(wanted))
                .findFirst()
                .map(offer -> turn.text(CommandEditing.Says.BUILT_IN, prefix + wanted, offer.advice()));
    }

    private Optional<String> whyFull() {
        int most = Item.mostOf(Kind.COMMAND);
        return rules.keys().filter(key -> key.kind() == Kind.COMMAND).count() >= most
                ? Optional.of(turn.text(CommandEditing.Says.FULL, most))
                : Optional.empty();
    }
}
