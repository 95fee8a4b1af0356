package dev.hotsauce.common.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.wire.RecordTypes;
import dev.hotsauce.common.wire.WireRecord;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads values, but leaves out those of the chat that a service has no use for. That is most of the log for one that
 * takes only commands, and here it is still in the processor's cache. Not thread-safe.
 */
public final class Sieve implements Deserializer<byte[]> {
    static final byte[] LEFT_OUT = {};

    private static final byte[] CHAT = typeOf(ChatMessage.class);
    private static final byte[] CHANNEL_CHANGED = typeOf(ChannelChanged.class);

    private final IntPredicate wantsOpening;
    private boolean prefixMayHaveChanged;

    /** @param wantsOpening whether a line that starts with this code point may matter */
    public Sieve(IntPredicate wantsOpening) {
        this.wantsOpening = wantsOpening;
    }

    /** All that it has read so far has been handled. */
    public void caughtUp() {
        prefixMayHaveChanged = false;
    }

    @Override
    public byte @Nullable [] deserialize(String topic, byte @Nullable [] value) {
        return value;
    }

    @Override
    public byte @Nullable [] deserialize(String topic, Headers headers, @Nullable ByteBuffer value) {
        byte[] type = valueOf(headers, WireRecord.TYPE);
        if (Arrays.equals(type, CHAT)) {
            int opening = numberIn(valueOf(headers, WireRecord.OPENING));
            if (!prefixMayHaveChanged && opening >= 0 && !wantsOpening.test(opening)) {
                return LEFT_OUT;
            }
        } else if (type.length == 0 || Arrays.equals(type, CHANNEL_CHANGED)) {
            prefixMayHaveChanged = true;
        }
        if (value == null) {
            return null;
        }
        byte[] copy = new byte[value.remaining()];
        value.duplicate().get(copy);
        return copy;
    }

    private static byte[] valueOf(Headers headers, String name) {
        Header header = headers.lastHeader(name);
        return header == null || header.value() == null ? new byte[0] : header.value();
    }

    /** Negative if it is no code point. */
    private static int numberIn(byte[] digits) {
        int number = digits.length == 0 || digits.length > 7 ? -1 : 0;
        for (int i = 0; i < digits.length && number >= 0; i++) {
            number = digits[i] >= '0' && digits[i] <= '9' ? 10 * number + digits[i] - '0' : -1;
        }
        return number;
    }

    private static byte[] typeOf(Class<? extends EventBody> kind) {
        return RecordTypes.EVENTS.nameOfKind(kind).getBytes(UTF_8);
    }
}
