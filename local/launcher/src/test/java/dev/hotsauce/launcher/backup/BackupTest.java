package dev.hotsauce.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hotsauce.launcher.data.DataFolder;
import dev.hotsauce.launcher.data.InstallationFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An installation that is stopped. RestartIT backs up one that runs, and starts what it restores. */
class BackupTest {
    @TempDir
    Path root;

    private DataFolder data;
    private Path backup;

    @BeforeEach
    void backUpAnInstallation() throws IOException {
        data = new DataFolder(root.resolve("data"));
        backup = root.resolve("saved.zip");
        Files.createDirectories(data.postgres().resolve("data/pg_wal"));
        InstallationFile.readOrCreate(data, true);
        data.createParts();
        Files.writeString(data.postgres().resolve("data/table"), "as it was backed up");
        Files.writeString(data.modules().resolve("pack.yaml"), "a pack");
        BackupCommand.save(data, backup);
        Files.writeString(data.postgres().resolve("data/table"), "later");
    }

    @Test
    void aRestoreBringsBackTheDataAndKeepsWhatItReplaces() throws IOException {
        String secrets = Files.readString(data.installationFile());
        assertThatThrownBy(() -> RestoreCommand.restore(backup, data, false)).hasMessageContaining("--replace");

        Path aside = RestoreCommand.restore(backup, data, true).orElseThrow();

        assertThat(data.postgres().resolve("data/table")).hasContent("as it was backed up");
        assertThat(data.postgres().resolve("data/pg_wal")).isEmptyDirectory();
        assertThat(data.modules().resolve("pack.yaml")).hasContent("a pack");
        assertThat(data.installationFile()).hasContent(secrets);
        assertThat(data.kafka()).doesNotExist();
        assertThat(aside.resolve("postgres/data/table")).hasContent("later");
        assertThat(List.of(backup, data.installationFile()))
                .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .isEqualTo("rw-------"));
    }

    @Test
    void aBackupNeverOverwritesAFile() {
        assertThatThrownBy(() -> BackupCommand.save(data, backup)).hasMessageContaining("it exists");
    }

    @Test
    void aDamagedOrForeignFileChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        byte[] flipped = whole.clone();
        flipped[new String(whole, StandardCharsets.ISO_8859_1).indexOf("data/table") + 14] ^= 1;
        ByteArrayOutputStream escaping = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(escaping)) {
            zip.putNextEntry(new ZipEntry("modules/../../escaped"));
            zip.putNextEntry(new ZipEntry(Archive.MARK));
        }
        for (byte[] bad :
                List.of(Arrays.copyOf(whole, whole.length / 2), flipped, escaping.toByteArray(), new byte[0])) {
            Files.write(backup, bad);
            assertThatThrownBy(() -> RestoreCommand.restore(backup, data, true))
                    .hasMessageContaining("Nothing was changed");
            assertThat(data.postgres().resolve("data/table")).hasContent("later");
        }
        assertThat(data.root().resolve("escaped")).doesNotExist();
    }
}
