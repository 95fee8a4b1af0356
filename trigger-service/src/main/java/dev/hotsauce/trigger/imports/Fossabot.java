package dev.hotsauce.trigger.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.dialect.Dialect;
import dev.hotsauce.trigger.dialect.Ranks;
import dev.hotsauce.trigger.dialect.Translation;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.setup.Parcel;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fossabot's public list of commands. */
final class Fossabot {
    private static final int USUAL_COOLDOWN = 5;
    private static final int USUAL_USER_COOLDOWN = 15;
    private static final Pattern TWITCHS_ROLES =
            Pattern.compile("(?i)broadcaster|moderator|vip|subscriber|founder|everyone");

    private Fossabot() {}

    static Parcel read(List<JsonNode> answers, ChannelSettings channel) {
        Parcel parcel = Parcel.foreign();
        Lists lists = new Lists(answers, "Fossabot", Map.of("commands", "response", "roles", "default"));
        Map<String, String> roles = lists.named("roles").stream()
                .collect(
                        Collectors.toMap(role -> role.text("id"), role -> role.text("name"), (first, second) -> first));
        lists.readEach("commands", "name", parcel, entry -> {
            if (entry.text("type").equalsIgnoreCase("default")) {
                throw new InvalidField("type", "is one of Fossabot's own commands, whose response only describes it");
            }
            Translation text = Translation.of(Dialect.FOSSABOT, "", entry.text("response"));
            List<String> notes = new ArrayList<>(text.notes());
            text.counters()
                    .forEach(counter ->
                            notes.add("The counter " + counter + " starts at 0, since Fossabot does not publish it."));
            CustomCommand command = CustomCommand.BLANK
                    .with(Map.of(
                            "response", text.text(),
                            "level",
                                    levelOf(
                                            entry.texts("role_ids").stream()
                                                    .map(id -> roles.getOrDefault(id, id))
                                                    .toList(),
                                            notes),
                            "aliases", entry.texts("aliases"),
                            "cooldownSeconds", USUAL_COOLDOWN,
                            "userCooldownSeconds", USUAL_USER_COOLDOWN))
                    .with(Drafts.timesOf(
                            true, entry.flag("enabled_online", true), entry.flag("enabled_offline", true)));
            parcel.add(Drafts.command(entry.text("name"), command, channel), notes, 0);
        });
        return parcel;
    }

    /** Its roles are a set. The command gets the lowest that Twitch has too, and the rest of those below a moderator lose it. */
    private static Audience levelOf(List<String> roles, List<String> notes) {
        if (roles.isEmpty()) {
            return Audience.VIEWER;
        }
        Audience level = roles.stream()
                .filter(TWITCHS_ROLES.asMatchPredicate())
                .map(Ranks::named)
                .min(Comparator.naturalOrder())
                .orElseThrow(() -> new InvalidField("role", InvalidField.quote(roles.get(0)) + " is unknown"));
        roles.stream()
                .filter(role -> !TWITCHS_ROLES.matcher(role).matches()
                        || (Ranks.named(role) != level && Ranks.named(role).level() == Level.VIEWER))
                .filter(role -> level != Audience.VIEWER)
                .forEach(role -> notes.add("The role " + InvalidField.quote(role)
                        + " cannot use it here, where it is for the level " + level.label() + "."));
        return level;
    }
}
