package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.Modes;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;

/** Admins hold the bot back. The engine, the game and the points each heed the modes. */
final class ModeSwitches implements ModuleInstance {
    enum Says implements Line {
        MOD_ONLY_ON("Mod-only mode is on: I take commands from moderators only."),
        MOD_ONLY_OFF("Mod-only mode is off."),
        QUIET_ON("Quiet mode is on: I answer only moderators' commands, and moderate without warnings."),
        QUIET_OFF("Quiet mode is off."),
        BOTH("@1@ @2@");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    static final ModuleDefinition<ModeSwitches> DEFINITION = ModuleDefinition.of(
                    "modes", "Mod-only and quiet mode", "1", ModeSwitches::new)
            .locked()
            .strings(Says.values())
            .command(
                    Command.forAdmins("mode", "Shows the modes").usage("[modonly|quiet] [on|off]", ""),
                    ModeSwitches::show)
            .command(
                    Command.forAdmins("mode modonly", "Ignores commands from anyone below a moderator")
                            .usage("[on|off]", "(on|off)?"),
                    ModeSwitches::modOnly)
            .command(
                    Command.forAdmins(
                                    "mode quiet",
                                    "Is mod-only, and also mutes warnings, news, timed messages and phrase triggers")
                            .usage("[on|off]", "(on|off)?"),
                    ModeSwitches::quiet)
            .build();

    @Override
    public boolean hearsChat() {
        return false;
    }

    private void show(Call call) {
        call.say(
                Says.BOTH,
                call.text(call.modes().modOnly() ? Says.MOD_ONLY_ON : Says.MOD_ONLY_OFF),
                call.text(call.modes().quiet() ? Says.QUIET_ON : Says.QUIET_OFF));
    }

    private void modOnly(Call call) {
        boolean on = chosen(call, call.modes().modOnly());
        call.setModes(new Modes(on, call.modes().quiet()));
        call.say(on ? Says.MOD_ONLY_ON : Says.MOD_ONLY_OFF);
    }

    private void quiet(Call call) {
        boolean on = chosen(call, call.modes().quiet());
        call.setModes(new Modes(call.modes().modOnly(), on));
        call.say(on ? Says.QUIET_ON : Says.QUIET_OFF);
    }

    private static boolean chosen(Call call, boolean current) {
        return call.arguments().isEmpty() ? current : call.argument(0).equalsIgnoreCase("on");
    }
}
