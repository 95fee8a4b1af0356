package dev.hotsauce.trials.rig;

import dev.hotsauce.common.input.InvalidField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a trial runs. */
public final class Place {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where to make the trial's own folder (default: .hotsauce).")
    private @Nullable Path data;

    public static Path checkout() {
        return Path.of(System.getProperty("hotsauce.root", ".")).toAbsolutePath();
    }

    public static void requireBetween(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidField(option, "must be from %,d to %,d".formatted(least, most));
        }
    }

    public static String newSecret() {
        return UUID.randomUUID().toString();
    }

    /** A new one each time, so that no installation's data is touched. */
    public Path newFolder(String trial) throws IOException {
        Path parent = Files.createDirectories(
                Objects.requireNonNullElseGet(data, () -> checkout().resolve(".hotsauce"))
                        .toAbsolutePath());
        Path folder = Files.createTempDirectory(parent, trial + "-");
        Time.tell("The logs are in " + folder);
        return folder;
    }
}
