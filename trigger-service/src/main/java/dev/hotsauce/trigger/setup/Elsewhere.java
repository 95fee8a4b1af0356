package dev.hotsauce.trigger.setup;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.module.Strings;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.outside.Siblings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The part of a setup that the other services store, reached through their routes in the caller's name. Its calls block. */
final class Elsewhere {
    private final Siblings.Visit siblings;
    private final ChannelSettings channel;
    private final Deque<Plan.Write> made = new ArrayDeque<>();

    Elsewhere(Siblings.Visit siblings, ChannelSettings channel) {
        this.siblings = siblings;
        this.channel = channel;
    }

    static boolean isString(String key, Catalogue catalogue) {
        return catalogue.manifests().stream()
                .filter(module -> key.startsWith(module.name()))
                .anyMatch(module -> module.lines()
                        .anyMatch(line -> Strings.keyOf(module.name(), line).equals(key)));
    }

    /** What equals the installation's default goes on following it. */
    static Map<String, Long> differences(JsonNode inForce, JsonNode defaults) {
        Map<String, Long> own = new TreeMap<>();
        inForce.forEachEntry((name, value) -> own.put(name, value.asLong()));
        own.entrySet()
                .removeIf(field ->
                        field.getValue() == defaults.path(field.getKey()).asLong());
        return own;
    }

    JsonNode gameDefaults() {
        return siblings.get(Siblings.Service.GAME, "game/settings/defaults", JsonNode.class);
    }

    /** It asks a service only if its section is wanted. It leaves out what belongs to a module that is gone. */
    List<Piece> pieces(Catalogue catalogue, Predicate<Section> wanted) {
        List<Piece> pieces = new ArrayList<>();
        pieces.add(new Piece(
                Section.SETTINGS, "", new Piece.Basics(channel.prefix(), channel.timeZone(), channel.language())));
        catalogue.manifests().stream()
                .filter(module -> channel.switchedOn(module) == module.ignore())
                .forEach(module -> pieces.add(new Piece(Section.MODULES, module.name(), module.ignore())));
        channel.strings().entrySet().stream()
                .filter(string -> isString(string.getKey(), catalogue))
                .forEach(string -> pieces.add(new Piece(Section.STRINGS, string.getKey(), string.getValue())));
        if (wanted.test(Section.GAME)) {
            pieces.add(new Piece(
                    Section.GAME,
                    "",
                    differences(siblings.get(Siblings.Service.GAME, "game/settings", JsonNode.class), gameDefaults())));
        }
        if (wanted.test(Section.POINTS_SETTINGS)) {
            pieces.add(new Piece(
                    Section.POINTS_SETTINGS,
                    "",
                    siblings.get(Siblings.Service.POINTS, "points-settings", Piece.PointsAnswers.class)));
        }
        return pieces;
    }

    void write(Plan plan) {
        plan.writes().stream()
                .filter(write -> write.either().section().isElsewhere())
                .forEach(write -> {
                    // First, since a call that gets no answer may have worked.
                    made.push(write);
                    send(write);
                });
    }

    /** Puts back what has been written. Gives the paths of what it could not. */
    List<String> undo() {
        List<String> stuck = new ArrayList<>();
        for (Plan.Write write : made) {
            try {
                send(write.undone());
            } catch (Refusal silence) {
                stuck.add(write.either().path());
            }
        }
        return stuck;
    }

    private void send(Plan.Write write) {
        Piece piece = write.either();
        String route = piece.section().label() + "/" + piece.name();
        if (write.after() == null) {
            siblings.send(Siblings.Service.INGEST, "DELETE", route, Map.of());
            return;
        }
        switch (piece.section()) {
            case MODULES -> siblings.send(Siblings.Service.INGEST, "PUT", route, Map.of("enabled", piece.value()));
            case STRINGS -> siblings.send(Siblings.Service.INGEST, "PUT", route, Map.of("text", piece.value()));
            case GAME -> siblings.send(Siblings.Service.GAME, "PUT", "game/settings", piece.value());
            case POINTS_SETTINGS -> siblings.send(Siblings.Service.POINTS, "PUT", "points-settings", piece.value());
            default -> siblings.send(Siblings.Service.INGEST, "PUT", "", wholeSettings((Piece.Basics) piece.value()));
        }
    }

    /** The route replaces them all, and a file must not switch a channel on or take it out of the shadow. */
    private Map<String, Object> wholeSettings(Piece.Basics basics) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "prefix",
                basics.prefix(),
                "timeZone",
                basics.timeZone(),
                "language",
                basics.language(),
                "enabled",
                channel.enabled(),
                "shadow",
                channel.shadow()));
        if (channel.bridged()) {
            settings.put("botName", channel.botLogin());
        }
        return settings;
    }
}
