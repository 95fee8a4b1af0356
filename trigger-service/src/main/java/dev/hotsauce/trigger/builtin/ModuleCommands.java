package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.module.Strings;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Task;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Admins switch modules and reword strings from chat. Each answers once the channel's registry has taken the change. */
final class ModuleCommands {
    enum Says implements Line {
        MODULES("On: @1@. Off: @2@."),
        MODULES_ALL_ON("On: @1@."),
        MODULE_ON("The module @1@ is on."),
        MODULE_OFF("The module @1@ is off."),
        MODULE_RELOADED("The module @1@ is reloading."),
        MODULE_UNKNOWN("There is no module @1@."),
        MODULE_LOCKED("The module @1@ is locked, and cannot be switched off."),
        MODULE_USAGE("Usage: @1@ <module>"),
        STRING("The string @1@ is: @2@"),
        STRING_SAVED("Saved the string @1@."),
        STRING_RESTORED("Restored the string @1@."),
        STRING_UNKNOWN("There is no string @1@."),
        STRING_USAGE("Usage: @1@ <key>"),
        STRING_SET_USAGE("Usage: @1@ <key> <text>"),
        NOT_CONFIRMED("I could not confirm that change. Try again shortly.");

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
            BuiltIn.answering(
                    BuiltIn.spec(
                            "module", Level.ADMIN, "Lists the modules; on, off and reload take one's name", "modules"),
                    List.of(),
                    ModuleCommands::list),
            onModule("module on", "Switches a module on", (scene, module) -> flip(scene, module, true)),
            onModule("module off", "Switches a module off", (scene, module) -> flip(scene, module, false)),
            onModule("module reload", "Unloads a module and loads it again", ModuleCommands::reload),
            onString(
                    "string",
                    "Shows one of the bot's messages; set and restore change it",
                    Says.STRING_USAGE,
                    "\\S+",
                    (scene, key, text) -> scene.turn().text(Says.STRING, key, text)),
            onString(
                    "string set",
                    "Rewords one of the bot's messages",
                    Says.STRING_SET_USAGE,
                    "\\S+ .+",
                    (scene, key, text) -> change(
                            scene, "strings/" + key, Map.of("text", BuiltIn.restOf(scene, 1)), Says.STRING_SAVED, key)),
            onString(
                    "string restore",
                    "Restores one of the bot's messages",
                    Says.STRING_USAGE,
                    "\\S+",
                    (scene, key, text) -> change(scene, "strings/" + key, null, Says.STRING_RESTORED, key)));

    private interface StringCommand {
        String answer(Scene scene, String key, String textInForce);
    }

    private ModuleCommands() {}

    private static BuiltIn onModule(String name, String description, BiFunction<Scene, ModuleManifest, String> answer) {
        return BuiltIn.answering(
                BuiltIn.spec(name, Level.ADMIN, description),
                List.of(BuiltIn.usage(Says.MODULE_USAGE, "\\S+")),
                scene -> {
                    String written = CommandLine.fold(scene.facts().arguments().get(0));
                    return scene.state()
                            .catalogue()
                            .manifest(written)
                            .map(module -> answer.apply(scene, module))
                            .orElseGet(() -> scene.turn().text(Says.MODULE_UNKNOWN, written));
                });
    }

    private static BuiltIn onString(
            String name, String description, Says usage, String arguments, StringCommand command) {
        return BuiltIn.answering(
                BuiltIn.spec(name, Level.ADMIN, description), List.of(BuiltIn.usage(usage, arguments)), scene -> {
                    String key = CommandLine.fold(scene.facts().arguments().get(0));
                    return scene.state().catalogue().manifests().stream()
                            .flatMap(module -> module.lines()
                                    .filter(line ->
                                            Strings.keyOf(module.name(), line).equals(key))
                                    .map(line -> Strings.inForce(scene.turn().settings(), module.name(), line)))
                            .findFirst()
                            .map(text -> command.answer(scene, key, text))
                            .orElseGet(() -> scene.turn().text(Says.STRING_UNKNOWN, key));
                });
    }

    private static String list(Scene scene) {
        Map<Boolean, List<String>> names = scene.state().catalogue().manifests().stream()
                .collect(Collectors.partitioningBy(
                        scene.turn().settings()::switchedOn,
                        Collectors.mapping(ModuleManifest::name, Collectors.toList())));
        List<String> off = names.getOrDefault(false, List.of());
        return scene.turn()
                .text(
                        off.isEmpty() ? Says.MODULES_ALL_ON : Says.MODULES,
                        String.join(", ", names.getOrDefault(true, List.of())),
                        String.join(", ", off));
    }

    private static String flip(Scene scene, ModuleManifest module, boolean on) {
        return module.locked() && !on
                ? scene.turn().text(Says.MODULE_LOCKED, module.name())
                : change(
                        scene,
                        "modules/" + module.name(),
                        Map.of("enabled", on),
                        on ? Says.MODULE_ON : Says.MODULE_OFF,
                        module.name());
    }

    private static String reload(Scene scene, ModuleManifest module) {
        if (!scene.turn().settings().switchedOn(module)) {
            return scene.turn().text(Says.MODULE_OFF, module.name());
        }
        scene.turn().publish(new ConfigChanged(module.name(), ConfigChanged.EVERYTHING));
        return scene.turn().text(Says.MODULE_RELOADED, module.name());
    }

    private static String change(Scene scene, String route, @Nullable Map<String, ?> body, Says done, String subject) {
        Task task = new Task.ChangeChannel(
                scene.turn().settings().login(),
                scene.facts().userLogin(),
                route,
                body == null ? null : Json.write(body));
        return scene.await(task)
                .map(json -> Json.read(json, Task.ChangeChannel.Answer.class))
                .map(answer -> answer.refusal().isEmpty()
                        ? scene.turn().text(done, subject)
                        : scene.turn().text(Base.Says.REFUSED, answer.refusal()))
                .orElseGet(() -> scene.turn().text(Says.NOT_CONFIRMED));
    }
}
