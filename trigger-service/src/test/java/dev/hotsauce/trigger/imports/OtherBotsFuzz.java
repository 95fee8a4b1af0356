package dev.hotsauce.trigger.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.TextFiles;
import dev.hotsauce.trigger.dialect.Dialect;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The input is a file from another bot. Each field in it is then also tried alone, in a sound entry of each kind. */
public final class OtherBotsFuzz {
    private static final ChannelSettings CHANNEL =
            new ChannelSettings("1", "garden", 1, 0, true, "!", "UTC", "9", "hotsauce", Map.of(), Map.of());
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    /** A later field takes the place of an earlier one of its name. */
    private static final Map<String, Dialect> SOUND = Map.of(
            """
            {"commands": [{"name": "!a", "message": "$(query)", "userLevel": "everyone"},
                          {"name": "!b", "message": "hi", "userLevel": "everyone", %s}]}""", Dialect.NIGHTBOT,
            """
            {"timers": [{"name": "a", "message": "hi", "interval": "*/15 * * * *", %s}]}""", Dialect.NIGHTBOT,
            """
            {"filters": [{"_type": "blacklist", %s}]}""", Dialect.NIGHTBOT,
            """
            {"regulars": [{"name": "ann", "displayName": "Ann", %s}]}""", Dialect.NIGHTBOT,
            """
            {"commands": [{"name": "a", "response": "hi", %s}], "roles": [{"id": "1", "name": "VIP"}]}""", Dialect.FOSSABOT,
            """
            {"commands": [{"command": "a", "reply": "hi", "accessLevel": 100, %s}]}""", Dialect.STREAMELEMENTS,
            """
            {"timers": [{"name": "a", "message": "hi", "chatLines": 2, %s}]}""", Dialect.STREAMELEMENTS,
            """
            {"counters": [{"counter": "a", "value": 1, %s}]}""", Dialect.STREAMELEMENTS);

    private OtherBotsFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = TextFiles.decode(input);
        List.of(Dialect.values()).forEach(bot -> readOrRefuse(text, bot));
        SOUND.forEach((file, bot) -> readOrRefuse(file.replace("%s", text), bot));
    }

    private static void readOrRefuse(String file, Dialect bot) {
        try {
            List<JsonNode> answers = Lists.parse(file);
            var unused = switch (bot) {
                case NIGHTBOT -> Nightbot.read(answers, CHANNEL);
                case FOSSABOT -> Fossabot.read(answers, CHANNEL);
                case STREAMELEMENTS ->
                    StreamElements.read(StreamElements.listsIn(answers), CHANNEL, NOW, name -> OptionalLong.of(1));
            };
        } catch (InvalidField refused) {
            assertThat(refused.field())
                    .as("One bad entry must not refuse the file")
                    .isEqualTo("body");
            assertThat(refused.getMessage()).hasSizeLessThan(ChatText.LONGEST).doesNotContain("\n", "\r", "\0");
        }
    }
}
