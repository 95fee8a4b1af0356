package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.dialect.Dialect;
import dev.hotsauce.trigger.dialect.Translation;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.variable.Variables;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Editing commands in the words that moderators know from other bots. */
final class FamiliarCommands {
    static final List<BuiltIn> COMMANDS = List.of(
            CommandEditing.editing(
                    "addcom",
                    "Adds a command; -ul=moderator and -cd=10 may follow its name",
                    CommandEditing.Says.USAGE_EDIT,
                    scene -> edit(scene, true),
                    "commands add",
                    "command add",
                    "cmd add",
                    "addcmd",
                    "addcommand"),
            CommandEditing.editing(
                    "editcom",
                    "Changes a command's text, or with flags alone its settings",
                    CommandEditing.Says.USAGE_EDIT,
                    scene -> edit(scene, false),
                    "commands edit",
                    "command edit",
                    "cmd edit",
                    "command options",
                    "cmd options",
                    "editcmd"),
            CommandEditing.editing(
                    "delcom",
                    "Removes a command",
                    CommandEditing.Says.USAGE_UNSET,
                    scene -> new CommandDesk(scene, BuiltIn.restOf(scene, 0)).remove(),
                    "commands delete",
                    "commands remove",
                    "command remove",
                    "command delete",
                    "command del",
                    "cmd remove",
                    "cmd delete",
                    "cmd del",
                    "delcmd"),
            CommandEditing.editing(
                    "showcom",
                    "Shows a command's text as it is written",
                    CommandEditing.Says.USAGE_UNSET,
                    FamiliarCommands::show,
                    "command show",
                    "cmd show"));

    private FamiliarCommands() {}

    private static String edit(Scene scene, boolean adding) {
        CommandFlags typed = CommandFlags.parse(scene.facts().arguments());
        CommandDesk desk = new CommandDesk(scene, typed.name());
        if (desk.existing().isPresent() == adding) {
            return desk.obstacle()
                    .orElseGet(() -> desk.answer(adding ? CommandEditing.Says.EXISTS : CommandEditing.Says.UNKNOWN));
        }
        if (!typed.aliasOf().isEmpty()) {
            return addAsAlias(scene, typed, adding);
        }
        if (typed.text().isEmpty() && (adding || typed.isBare())) {
            return scene.turn().text(CommandEditing.Says.USAGE_EDIT, BuiltIn.asTyped(scene));
        }
        if (!adding
                && !typed.text().isEmpty()
                && BuiltIn.asTyped(scene).toLowerCase(Locale.ROOT).endsWith(" options")) {
            throw new InvalidField("flag", InvalidField.quote(typed.text()) + " is unknown");
        }
        Map<String, Object> fields = typed.fieldsFor(desk.existing().orElse(CustomCommand.BLANK));
        if (!typed.text().isEmpty()) {
            fields.put(
                    "response",
                    Translation.ofTyped(dialectOf(scene), desk.name(), typed.text(), Variables.in(scene)::knows));
        }
        String answer = desk.save(fields);
        typed.count().ifPresent(desk::setCount);
        return answer;
    }

    /** Nightbot's {@code -a} makes a command that calls another. Here that is one more name of the other. */
    private static String addAsAlias(Scene scene, CommandFlags typed, boolean adding) {
        if (!adding
                || !typed.isBare()
                || !(typed.text().isEmpty() || typed.text().equalsIgnoreCase("$(query)"))) {
            throw new InvalidField("flag -a", "only gives a command a new name, so it takes no other flag or text");
        }
        CommandDesk target = new CommandDesk(scene, typed.aliasOf());
        return target.existing()
                .map(command -> target.save(Map.of(
                        "aliases",
                        Stream.concat(command.aliases().stream(), Stream.of(typed.name()))
                                .toList())))
                .orElseGet(() -> target.answer(CommandEditing.Says.UNKNOWN));
    }

    private static String show(Scene scene) {
        CommandDesk desk = new CommandDesk(scene, BuiltIn.restOf(scene, 0));
        return desk.obstacle()
                .or(() -> desk.existing()
                        .map(command ->
                                scene.turn().text(CommandEditing.Says.SHOWN, desk.name(), command.responseInPublic())))
                .orElseGet(() -> desk.answer(CommandEditing.Says.UNKNOWN));
    }

    private static Dialect dialectOf(Scene scene) {
        String typed = BuiltIn.asTyped(scene).toLowerCase(Locale.ROOT);
        if (typed.matches(".*(command|cmd) \\w+")) {
            return Dialect.STREAMELEMENTS;
        }
        return typed.endsWith("cmd") ? Dialect.FOSSABOT : Dialect.NIGHTBOT;
    }
}
