package dev.hotsauce.servers.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** File operations that a crash cannot leave half done. */
public final class Disk {
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    /** Replaces the file in one step with one that only its owner can read. */
    public static void writePrivately(Path file, String text) throws IOException {
        writePrivately(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** The same for content that comes as a stream. If that fails, the file stays as it was. */
    public static void writePrivately(Path file, Content content) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft", "");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            flush(draft);
            rename(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Renames in one step, and waits until the new name is on the disk. */
    public static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        flush(to.toAbsolutePath().resolveSibling("."));
    }

    /** Deletes a folder with all that is in it, if it exists. Links are not followed. */
    public static void deleteTree(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** Waits until the file or folder is on the disk. */
    public static void flush(Path path) throws IOException {
        try (var channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }
}
