package dev.hotsauce.trigger.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.GameSettings;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.rule.Specs;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The input is a channel's file, and then a quoted text in a sound one. What either holds must come back from an export. */
public final class SetupFuzz {
    private static final ChannelSettings CHANNEL =
            new ChannelSettings("1", "garden", 1, 0, true, "!", "UTC", "9", "hotsauce", Map.of(), Map.of());
    private static final Catalogue CATALOGUE = Modules.stock().now();
    private static final JsonNode GAME = Specs.read(Specs.write(GameSettings.STOCK), JsonNode.class);
    private static final Map<Piece.Place, Piece> USUAL =
            read("{settings, filter-settings, game, points-settings, economy-settings}".getBytes(UTF_8));

    private static final List<String> SOUND = List.of(
            "commands: {a: {response: %s}}",
            "commands: {%s: {response: a}}",
            "triggers: {%s: {response: a, phrases: {text: %s}}}",
            "triggers: {a: {response: a, phrases: {text: %s, match: regex}}}",
            "timers: {a: {messages: [%s]}}",
            "rules: {a: {do: {type: say, text: %s}}}",
            "filters: {a: {kind: phrases, words: [%s]}}",
            "settings: {prefix: %s}");

    private SetupFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(input);
        String quoted = '"' + new String(input, UTF_8) + '"';
        SOUND.forEach(file -> check(file.replace("%s", quoted).getBytes(UTF_8)));
    }

    private static void check(byte[] input) {
        Map<Piece.Place, Piece> setup = new TreeMap<>(USUAL);
        try {
            setup.putAll(read(input));
        } catch (InvalidField refused) {
            assertThat(refused.getMessage())
                    .startsWith("body is refused at line ")
                    .doesNotContain("\n", "\r", "\0");
            return;
        }
        String export = SetupText.of(setup.values(), true);
        assertThat(read(export.getBytes(UTF_8))).as(export).isEqualTo(setup);
    }

    private static Map<Piece.Place, Piece> read(byte[] file) {
        return new SetupFile(file, CHANNEL, CATALOGUE, () -> GAME).use(parcel -> {
            Map<Piece.Place, Piece> setup = new TreeMap<>();
            for (Parcel.Wanted wanted : parcel.wanted()) {
                Piece piece = wanted.piece();
                if (piece.section().holdsItems()) {
                    var unused = piece.item().compile(Map.of());
                }
                setup.put(piece.place(), piece);
            }
            return setup;
        });
    }
}
