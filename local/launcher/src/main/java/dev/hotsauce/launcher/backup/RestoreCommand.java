package dev.hotsauce.launcher.backup;

import dev.hotsauce.launcher.data.DataFolder;
import dev.hotsauce.launcher.data.DataOption;
import dev.hotsauce.launcher.data.LockFile;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.launcher.process.RunState;
import dev.hotsauce.servers.machine.Disk;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Makes a data folder from a backup. What the folder held is moved aside.")
public final class RestoreCommand implements Callable<Integer> {
    private static final Pattern PART =
            Pattern.compile("installation\\.json|(postgres/data|modules|simulator)/.*|" + Archive.MARK);

    @Parameters(paramLabel = "FILE", description = "What backup made.")
    private Path file = Path.of("");

    @Option(names = "--replace", description = "Go on though the folder has an installation.")
    private boolean replace;

    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        restore(file, data.folder(), replace)
                .ifPresent(aside ->
                        System.out.println("What was there is now in " + aside + ". Delete that when all is well."));
        System.out.println("Restored. Start it with: " + data.command("up"));
        return 0;
    }

    /** Gives where the folder's earlier data went, if it had any. Nothing is moved until the whole backup has been read. */
    static Optional<Path> restore(Path backup, DataFolder folder, boolean replace) throws IOException {
        if (!Files.isRegularFile(backup)) {
            throw new Refusal("There is no file " + backup + ".");
        }
        folder.check();
        Files.createDirectories(folder.root());
        LockFile starting = LockFile.take(folder.startLock()).orElseThrow(folder::inUse);
        Path draft = folder.root().resolve(".restoring");
        try (starting) {
            if (RunState.read(folder)
                    .filter(run -> run.supervisor().runs() || run.anyMemberRuns())
                    .isPresent()) {
                throw folder.inUse();
            }
            if (Files.exists(folder.installationFile()) && !replace) {
                throw new Refusal(
                        folder.root() + " has an installation. Add --replace, or give --data another folder.");
            }
            Disk.deleteTree(draft);
            unpack(backup, privateFolder(draft));
            Optional<Path> aside = moveAside(folder);
            // The file comes last: without it, up refuses a folder that is half restored.
            for (Path part :
                    List.of(folder.postgres(), folder.modules(), folder.simulator(), folder.installationFile())) {
                if (Files.exists(draft.resolve(part.getFileName()))) {
                    Disk.rename(draft.resolve(part.getFileName()), part);
                }
            }
            Disk.deleteTree(draft);
            return aside;
        }
    }

    /** The topics go too. They are ahead of the backup, and its services would take them for news. */
    private static Optional<Path> moveAside(DataFolder folder) throws IOException {
        List<Path> parts = Stream.of(
                        folder.installationFile(),
                        folder.postgres(),
                        folder.kafka(),
                        folder.modules(),
                        folder.simulator())
                .filter(Files::exists)
                .toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Path aside = Files.createTempDirectory(folder.root(), "replaced-");
        for (Path part : parts) {
            Disk.rename(part, aside.resolve(part.getFileName()));
        }
        return Optional.of(aside);
    }

    private static void unpack(Path backup, Path draft) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            if (zip.getEntry(Archive.MARK) == null) {
                throw new ZipException();
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path path = draft.resolve(entry.getName()).normalize();
                if (!PART.matcher(entry.getName()).matches() || !path.startsWith(draft)) {
                    throw new ZipException();
                }
                privateFolder(entry.isDirectory() ? path : path.resolveSibling("."));
                if (!entry.isDirectory()) {
                    unpack(zip, entry, path);
                }
            }
        } catch (ZipException | EOFException damaged) {
            Disk.deleteTree(draft);
            throw new Refusal(
                    backup + " is damaged, or is no backup that this release can read. Nothing was changed.", damaged);
        }
    }

    private static void unpack(ZipFile zip, ZipEntry entry, Path path) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Files.copy(in, path);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException();
            }
        }
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
        Disk.flush(path);
    }

    private static Path privateFolder(Path folder) throws IOException {
        return Files.createDirectories(
                folder.normalize(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
}
