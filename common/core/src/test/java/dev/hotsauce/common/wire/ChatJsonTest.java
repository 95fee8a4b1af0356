package dev.hotsauce.common.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChatJsonTest {
    private static final List<String> PIECES =
            List.of("a", "Zed", " ", "\"", "\\", "\n", "\u0001", "\u007F", "é", "😂", "\u2028", "}");
    private static final List<String> DAMAGE =
            List.of("", "null", "1", "1.5", "99999999999", "\"", ",", "}", "]", "[", "{", "\"x\":1,", "true");

    private final Random random = new Random(8);

    @Test
    void itWritesWhatBindingWritesAndReadsItBack() {
        for (int i = 0; i < 2_000; i++) {
            Event event = line();
            String json = Wire.write(event).value();
            assertThat(json).isEqualTo(Wire.bind(event));
            assertThat(ChatJson.read(json.getBytes(UTF_8))).contains(event);
        }
    }

    @Test
    void whateverItReadsOfADamagedRecordBindingReadsAlike() {
        int read = 0;
        for (int i = 0; i < 10_000; i++) {
            var json = new StringBuilder(Wire.write(line()).value());
            int at = random.nextInt(json.length());
            byte[] damaged = json.replace(at, at + random.nextInt(4), DAMAGE.get(random.nextInt(DAMAGE.size())))
                    .toString()
                    .getBytes(UTF_8);
            Optional<Event> quickly = ChatJson.read(damaged);
            if (quickly.isPresent()) {
                assertThat(Wire.readEvent(damaged)).as(json.toString()).isEqualTo(quickly);
                read++;
            }
        }
        assertThat(read).isBetween(100, 9_000);
    }

    @Test
    void aLaterReleasesFieldIsLeftToBinding() {
        Event event = line();
        byte[] json = Wire.write(event)
                .value()
                .replace("\"bits\":", "\"colour\":\"red\",\"bits\":")
                .getBytes(UTF_8);
        assertThat(ChatJson.read(json)).isEmpty();
        assertThat(Wire.readEvent(ChatJson.TYPE, json)).contains(event);
    }

    private Event line() {
        Instant at = Instant.ofEpochMilli(1_800_000_000_000L + random.nextInt(1_000));
        var chat = new ChatMessage(
                new Viewer(text(), text(), text()),
                text(),
                Set.copyOf(texts()),
                random.nextInt(50),
                random.nextInt(3),
                random.nextBoolean(),
                random.nextBoolean() ? null : text(),
                texts());
        return new Event("id" + text(), at, "4" + text(), chat, at.minusMillis(random.nextInt(2)));
    }

    private List<String> texts() {
        return Stream.generate(this::text).limit(random.nextInt(4)).toList();
    }

    private String text() {
        return IntStream.range(0, random.nextInt(5))
                .mapToObj(any -> PIECES.get(random.nextInt(PIECES.size())))
                .collect(Collectors.joining());
    }
}
