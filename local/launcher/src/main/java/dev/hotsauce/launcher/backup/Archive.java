package dev.hotsauce.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A backup being written: a zip file of parts of the data folder, under their own paths. */
final class Archive {
    /** The last entry, so a file that has it is whole. */
    static final String MARK = "hotsauce-backup-1";

    private final ZipOutputStream zip;
    private final Path root;

    Archive(OutputStream out, Path root) {
        this.zip = new ZipOutputStream(out);
        this.root = root;
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** A file that a running server removes meanwhile is left out. So is whatever is not wanted. */
    void add(Path top, Predicate<Path> wanted) throws IOException {
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (!folder.equals(top) && !wanted.test(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                zip.putNextEntry(new ZipEntry(root.relativize(folder) + "/"));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (wanted.test(file) && Files.isRegularFile(file)) {
                    addFile(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                return failure instanceof NoSuchFileException
                        ? FileVisitResult.CONTINUE
                        : super.visitFileFailed(file, failure);
            }
        });
    }

    void addText(Path file, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(root.relativize(file).toString()));
        zip.write(text.getBytes(UTF_8));
    }

    void finish() throws IOException {
        addText(root.resolve(MARK), "");
        zip.finish();
    }

    private void addFile(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            zip.putNextEntry(new ZipEntry(root.relativize(file).toString()));
            in.transferTo(zip);
        } catch (NoSuchFileException removedMeanwhile) {
            // PostgreSQL's log, which is copied last, tells of the removal.
        }
    }
}
