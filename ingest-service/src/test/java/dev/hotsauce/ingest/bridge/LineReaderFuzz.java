package dev.hotsauce.ingest.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.input.InvalidField;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The input is what a client sends. Its bytes also give the sizes of the packets. */
public final class LineReaderFuzz {
    private static final String REFUSED = "\nrefused";

    /** A tilde stands for nearly half of the longest line, so that a short input can reach the limit. */
    private static final String FILLING = "x".repeat(LineReader.LONGEST_BYTES / 2 - 2);

    private static final int LONGEST_INPUT = 64;

    private LineReaderFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String bytes = new String(input, 0, Math.min(input.length, LONGEST_INPUT), ISO_8859_1).replace("~", FILLING);

        List<String> lines = new ArrayList<>();
        for (LineReader reader = new LineReader(inPackets(bytes, input)); !reader.hasEnded(); ) {
            try {
                reader.next().ifPresent(lines::add);
            } catch (InvalidField tooLong) {
                lines.add(REFUSED);
            }
        }

        assertThat(lines).isEqualTo(readAtOnce(bytes));
    }

    private static List<String> readAtOnce(String bytes) {
        return Arrays.stream(bytes.split("\n", -1))
                .map(line -> line.length() > LineReader.LONGEST_BYTES
                        ? REFUSED
                        : new String(line.getBytes(ISO_8859_1), UTF_8)
                                .replaceFirst("^\uFEFF", "")
                                .strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static InputStream inPackets(String bytes, byte[] sizes) {
        return new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)) {
            private int packets;

            @Override
            public synchronized int read(byte[] into, int offset, int most) {
                int root = sizes.length == 0 ? 0 : sizes[packets++ % sizes.length];
                return super.read(into, offset, Math.min(most, 1 + root * root));
            }
        };
    }
}
