package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.trigger.catalogue.OwnModule;
import dev.hotsauce.trigger.economy.Economy;
import dev.hotsauce.trigger.economy.EconomyCommands;
import dev.hotsauce.trigger.moderation.Moderation;
import dev.hotsauce.trigger.moderation.ModerationModule;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleLine;
import dev.hotsauce.trigger.variable.Variable;
import dev.hotsauce.trigger.variable.VariableLine;
import dev.hotsauce.trigger.variable.Variables;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The modules that are part of the engine. Each kind of stored rule has one, which switches all of that kind. */
public final class EngineModules {
    public static final String BASE = "base";

    public static final List<OwnModule> ALL = List.of(
            module(
                    BASE,
                    "Help, modules and strings, and why the bot did what it did",
                    Stream.concat(Base.COMMANDS.stream(), ModuleCommands.COMMANDS.stream())
                            .toList(),
                    Stream.<Line[]>of(
                                    Base.Says.values(),
                                    ModuleCommands.Says.values(),
                                    Base.levelNames(),
                                    VariableLine.values())
                            .flatMap(Stream::of)
                            .toArray(Line[]::new)),
            module(
                    Kind.COMMAND.plural(),
                    "Custom commands",
                    Stream.concat(CommandEditing.COMMANDS.stream(), FamiliarCommands.COMMANDS.stream())
                            .toList(),
                    CommandEditing.Says.values()),
            module(
                    Economy.MODULE,
                    "Points for chatting, subs, cheers and raids, to give and to spend on commands",
                    EconomyCommands.COMMANDS,
                    EconomyCommands.Says.values()),
            module(Kind.TRIGGER.plural(), "Phrase triggers", List.of()),
            module(Kind.TIMER.plural(), "Timed messages", List.of()),
            module(Kind.RULE.plural(), "Rules and active triggers", List.of(), RuleLine.values()),
            module(
                    "stream",
                    "The stream's category, title, viewers and uptime, and clips",
                    StreamCommands.COMMANDS,
                    StreamCommands.Says.values()),
            module("mod-tools", "Timeouts and bans by command", ModTools.COMMANDS, ModTools.Says.values()),
            module(
                    Moderation.MODULE,
                    "Chat filters, strikes, permits and nukes",
                    ModerationModule.COMMANDS,
                    ModerationModule.lines()),
            module(Reminders.MODULE, "Reminders for viewers", Reminders.COMMANDS, Reminders.Says.values()));

    private EngineModules() {}

    private static OwnModule module(String name, String description, List<BuiltIn> commands, Line... lines) {
        boolean base = name.equals(BASE);
        boolean economy = name.equals(Economy.MODULE);
        Map<String, Variable> variables = economy ? EconomyCommands.VARIABLES : Map.of();
        ModuleManifest manifest = new ModuleManifest(
                name,
                description,
                "1",
                /* locked= */ base,
                /* ignore= */ economy,
                commands.stream().map(BuiltIn::declared).toList(),
                base ? Variables.names() : List.copyOf(variables.keySet()),
                Line.defaults(lines));
        return new OwnModule(
                manifest,
                commands.stream().collect(Collectors.toMap(BuiltIn::declared, BuiltIn::rule)),
                variables,
                List.of(),
                null);
    }
}
