package dev.hotsauce.common.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads a text file as the editors of any system save it. */
public final class TextFiles {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String END_OF_FILE = "\u001A";

    private TextFiles() {}

    /** UTF-8 or UTF-16, with or without a byte order mark, and otherwise Windows-1252. Every line then ends in LF. */
    public static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes))
                .replaceFirst("^" + BYTE_ORDER_MARK + "+", "")
                .replaceFirst(END_OF_FILE + "\\z", "")
                // Only a run's first CR looks for its LF, or a file of them would take hours.
                .replaceAll("(?<!\r)\r++\n|\r", "\n");
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2 && bytes.length % 2 == 0) {
            int first = Byte.toUnsignedInt(bytes[0]);
            int second = Byte.toUnsignedInt(bytes[1]);
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS;
        }
    }
}
