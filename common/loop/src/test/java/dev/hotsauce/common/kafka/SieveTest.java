package dev.hotsauce.common.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.wire.RecordTypes;
import dev.hotsauce.common.wire.WireRecord;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;

class SieveTest {
    private static final byte[] VALUE = {1, 2};

    private final Sieve sieve = new Sieve(opening -> opening == '!');

    @Test
    void onlyTalkIsLeftOut() {
        assertThat(read("chat.message", "104")).isSameAs(Sieve.LEFT_OUT);
        assertThat(read("chat.message", "33")).isEqualTo(VALUE);
        assertThat(read("deadline", "104")).isEqualTo(VALUE);
        assertThat(Stream.of("", "x", "-1", "99999999999").map(garbage -> read("chat.message", garbage)))
                .allSatisfy(value -> assertThat(value).isEqualTo(VALUE));
    }

    @Test
    void nothingIsLeftOutBehindAChangeOfSettingsUntilThatHasBeenHandled() {
        read(RecordTypes.EVENTS.nameOfKind(ChannelChanged.class), "");
        assertThat(read("chat.message", "63")).isEqualTo(VALUE);
        sieve.caughtUp();
        assertThat(read("chat.message", "63")).isSameAs(Sieve.LEFT_OUT);
    }

    private byte[] read(String type, String opening) {
        var headers = new RecordHeaders()
                .add(WireRecord.TYPE, type.getBytes(UTF_8))
                .add(WireRecord.OPENING, opening.getBytes(UTF_8));
        return sieve.deserialize("events", headers, ByteBuffer.wrap(VALUE));
    }
}
