package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Scene;
import java.util.List;
import java.util.Map;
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
        EXISTS("Not saved: @1@ exists already. Edit it instead."),
        SHOWN("The command @1@ says: @2@"),
        USAGE_EDIT("Usage: @1@ <name> [-ul=level] [-cd=seconds] <text>"),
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

    static BuiltIn editing(
            String name, String description, Says usage, Function<Scene, String> edit, String... aliases) {
        return BuiltIn.answering(
                BuiltIn.spec(name, Level.MODERATOR, description, aliases),
                List.of(BuiltIn.usage(usage, ".+")),
                scene -> {
                    try {
                        return edit.apply(scene);
                    } catch (InvalidField invalid) {
                        return scene.turn().text(Says.INVALID, invalid.getMessage());
                    }
                });
    }

    /** An empty response removes the command. Only then can the name have several words, with no text to tell them from. */
    private static String edit(Scene scene, String response, Audience level) {
        return response.isEmpty()
                ? new CommandDesk(scene, BuiltIn.restOf(scene, 0)).remove()
                : new CommandDesk(scene, scene.facts().arguments().get(0))
                        .save(Map.of("response", response, "level", level));
    }
}
