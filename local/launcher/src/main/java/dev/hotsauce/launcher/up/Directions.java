package dev.hotsauce.launcher.up;

import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.launcher.data.DataOption;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.launcher.probe.Http;
import dev.hotsauce.launcher.process.RunState;
import dev.hotsauce.launcher.setup.SignInCommand;
import dev.hotsauce.launcher.stack.Wishes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where to go once all is ready. */
final class Directions {
    private Directions() {}

    static String of(RunState.Access access, Wishes wishes, DataOption data, boolean detached) {
        var rows = new LinkedHashMap<String, String>();
        rows.put("Dashboard", signInLink(access));
        rows.put("A new sign-in link", data.command("dashboard"));
        if (access.simulator() != null) {
            rows.put("Chat in a browser", access.simulator() + "/");
            rows.put("Chat in a terminal", data.command("chat"));
        }
        rows.put("REST API", access.url() + "/api/v1");
        rows.put("Its bearer token", data.command("status --json"));
        rows.put("Check it", data.command("doctor"));
        rows.put("Logs", data.folder().logs().toString());
        rows.put("Stop", (detached ? "" : "Ctrl-C, or ") + data.command("down"));

        var text = new StringBuilder("\nHotsauce is ready, on ")
                .append(access.simulator() == null ? "real Twitch" : "a simulated Twitch")
                .append(".\n\n");
        rows.forEach((what, where) -> text.append("  %-20s%s%n".formatted(what, where)));
        if (!wishes.ownSimulator()) {
            text.append(firstSignIn(access, wishes, data));
        }
        return text.append('\n').toString();
    }

    private static String signInLink(RunState.Access access) {
        try {
            return DashboardCommand.link(access);
        } catch (Refusal | IOException noLink) {
            return access.url() + "/";
        }
    }

    /** Settings may name the application and the bot, and leave the signing in for now. */
    private static String firstSignIn(RunState.Access access, Wishes wishes, DataOption data) {
        String accounts = access.url() + "/api/v1/accounts";
        Map<String, String> operator = Map.of("Authorization", "Bearer " + access.token());
        String bot = TwitchSettings.username(wishes.environment());
        try {
            Http.Answer known = Http.get(accounts, operator);
            if (!known.succeeded() || !known.json().path("items").isEmpty()) {
                return "";
            }
            return bot == null
                    ? "\nThere is no bot account yet. Run: " + data.command("sign-in --bot LOGIN") + "\n"
                    : "\nThe bot has yet to sign in. " + SignInCommand.link(access, bot, null);
        } catch (Refusal refused) {
            return "\nThe bot has yet to sign in. " + refused.getMessage() + "\n";
        } catch (IOException unreachable) {
            return "";
        }
    }
}
