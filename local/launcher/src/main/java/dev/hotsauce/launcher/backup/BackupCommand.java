package dev.hotsauce.launcher.backup;

import dev.hotsauce.launcher.data.DataFolder;
import dev.hotsauce.launcher.data.DataOption;
import dev.hotsauce.launcher.data.InstallationFile;
import dev.hotsauce.launcher.data.LockFile;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.launcher.process.Kind;
import dev.hotsauce.launcher.process.Member;
import dev.hotsauce.launcher.process.RunState;
import dev.hotsauce.servers.machine.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Saves the database, the secrets and the packs to one file. It may be running.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file to make (default: hotsauce-<time>.zip).")
    private @Nullable Path file;

    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        DataFolder folder = data.folder();
        Path target = file != null
                ? file
                : Path.of(DateTimeFormatter.ofPattern("'hotsauce-'yyyyMMdd-HHmmss'.zip'", Locale.ROOT)
                        .withZone(ZoneOffset.UTC)
                        .format(Instant.now()));
        save(folder, target.toAbsolutePath().normalize());
        System.out.println(
                "Saved " + target + ". It holds the installation's secrets, so keep it as you would a password.");
        return 0;
    }

    static void save(DataFolder folder, Path target) throws IOException {
        InstallationFile installation = InstallationFile.read(folder)
                .orElseThrow(() -> new Refusal("There is no installation in " + folder.root() + "."));
        Path database = folder.postgres().resolve("data");
        if (!Files.isDirectory(database)) {
            throw new Refusal(folder.root()
                    + " has no database of its own. Back up an outside PostgreSQL with pg_dump, as docs/data.md says.");
        }
        if (Files.exists(target) || !Files.isDirectory(target.resolveSibling("."))) {
            throw new Refusal("Cannot make " + target + ": "
                    + (Files.exists(target) ? "it exists." : "its folder does not exist."));
        }
        if (Stream.of(folder.postgres(), folder.modules(), folder.simulator()).anyMatch(target::startsWith)) {
            throw new Refusal("Cannot make " + target + ": it would be a part of itself.");
        }
        // Holding it keeps an up from starting the database while its files are copied.
        LockFile starting = LockFile.take(folder.startLock())
                .orElseThrow(() -> new Refusal("Hotsauce is starting. Try again when it is up."));
        try (starting) {
            Optional<RunState> state = RunState.read(folder);
            Optional<Member> server = state.stream()
                    .flatMap(run -> run.members().stream())
                    .filter(member ->
                            member.kind() == Kind.POSTGRES && member.find().isPresent())
                    .findAny();
            if (server.isEmpty() && state.filter(run -> run.supervisor().runs()).isPresent()) {
                throw new Refusal("Hotsauce is running, but its own PostgreSQL is not. Try again when it is.");
            }
            Disk.writePrivately(target, out -> {
                Archive archive = new Archive(out, folder.root());
                if (server.isPresent()) {
                    LiveDatabase.addTo(archive, database, server.get().url(), installation.databasePassword());
                } else {
                    archive.add(database, LiveDatabase::isLasting);
                }
                for (Path part : List.of(folder.installationFile(), folder.modules(), folder.simulator())) {
                    archive.add(part, any -> true);
                }
                archive.finish();
            });
        }
    }
}
