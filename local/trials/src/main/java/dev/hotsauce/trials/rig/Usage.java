package dev.hotsauce.trials.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a process and its children use. */
public final class Usage {
    private static final int MILLIS_PER_TICK = 10;
    private static final Pattern SHARE = Pattern.compile("^Pss: +(\\d+) kB", Pattern.MULTILINE);
    private static final Pattern HEAP_TOTAL = Pattern.compile("^Total +\\d+ +(\\d+)", Pattern.MULTILINE);

    private Usage() {}

    public static long cpuMillis(ProcessHandle process) {
        return family(process).mapToLong(Usage::ownCpuMillis).sum();
    }

    /** On Linux, memory that several processes share is counted once. */
    public static long residentBytes(ProcessHandle process) {
        return 1024 * family(process).mapToLong(Usage::residentKilobytes).sum();
    }

    /** What a JVM still holds after a full collection. */
    public static long liveHeapBytes(ProcessHandle jvm) {
        Matcher total = HEAP_TOTAL.matcher(jcmd(jvm, "GC.class_histogram"));
        if (!total.find()) {
            throw new TrialFailure("jcmd gave no histogram of process " + jvm.pid());
        }
        return Long.parseLong(total.group(1));
    }

    public static String jcmd(ProcessHandle jvm, String command) {
        return output(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(), Long.toString(jvm.pid()), command);
    }

    static String output(String... command) {
        try {
            Process program =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            return new String(program.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new TrialFailure("Cannot run " + command[0], failure);
        }
    }

    private static Stream<ProcessHandle> family(ProcessHandle process) {
        return process.equals(ProcessHandle.current())
                ? Stream.of(process)
                : Stream.concat(Stream.of(process), process.descendants());
    }

    /** Linux also tells the time of the children that have ended, such as PostgreSQL's vacuums. */
    private static long ownCpuMillis(ProcessHandle process) {
        return fromLinux(process, "stat")
                .map(stat -> MILLIS_PER_TICK
                        * Stream.of(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1))
                                .skip(11)
                                .limit(4)
                                .mapToLong(Long::parseLong)
                                .sum())
                .orElseGet(() ->
                        process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis());
    }

    private static long residentKilobytes(ProcessHandle process) {
        String kilobytes = fromLinux(process, "smaps_rollup")
                .map(SHARE::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .orElseGet(() -> output("/bin/sh", "-c", "ps -o rss= -p " + process.pid())
                        .strip());
        return kilobytes.matches("\\d+") ? Long.parseLong(kilobytes) : 0;
    }

    private static Optional<String> fromLinux(ProcessHandle process, String file) {
        try {
            return Optional.of(Files.readString(Path.of("/proc", Long.toString(process.pid()), file)));
        } catch (IOException elsewhere) {
            return Optional.empty();
        }
    }
}
