package dev.hotsauce.system;

import dev.hotsauce.system.stack.Replica;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Starts each service beside the installation, on the JVM and as a native executable in turn, and prints the times and
 * the memory. Its name keeps it out of the test run: see docs/operating.md.
 */
@ExtendWith(SharedStack.class)
class FootprintBenchmark {
    private static final int STARTS = 3;
    private static final Pattern STARTED = Pattern.compile("started in ([0-9.]+)s");
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

    private record Start(double seconds, double megabytes) {}

    @Test
    void startAndMemoryOfEachService(Stack stack) throws IOException {
        Map<String, String> urls = Stream.of("trigger", "game", "points")
                .collect(Collectors.toMap(
                        name -> "HOTSAUCE_" + name.toUpperCase(Locale.ROOT) + "_URL",
                        name -> stack.service(name).base()));
        for (String service : Stack.SERVICES) {
            Path target =
                    Stack.ROOT.resolve(service.equals("dashboard") ? "dashboard/target" : service + "-service/target");
            List<Start> jvm = new ArrayList<>();
            List<Start> compiled = new ArrayList<>();
            for (int i = 0; i < STARTS; i++) {
                jvm.add(measure(stack, service, urls, Replica.onTheJvm(target.resolve("quarkus-app"))));
                compiled.add(measure(stack, service, urls, Replica.natively(executableIn(target))));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-10s start %s s, memory %s MB%n",
                    service,
                    compared(jvm, compiled, Start::seconds),
                    compared(jvm, compiled, Start::megabytes));
        }
    }

    /** The time is Quarkus's own, until it serves requests. The memory is what is resident once it is ready. */
    private static Start measure(Stack stack, String service, Map<String, String> settings, ProcessBuilder command)
            throws IOException {
        try (Replica replica = new Replica(stack, service, settings, command)) {
            return new Start(
                    figure(STARTED, Replica.logOf(service)),
                    figure(RESIDENT, Path.of("/proc/" + replica.pid() + "/status")) / 1024);
        }
    }

    private static double figure(Pattern pattern, Path file) throws IOException {
        return Double.parseDouble(pattern.matcher(Files.readString(file))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    private static Path executableIn(Path target) throws IOException {
        try (Stream<Path> files = Files.list(target)) {
            return files.filter(file -> file.toString().endsWith("-runner"))
                    .findAny()
                    .orElseThrow(() -> new AssertionError(target + " has no native executable"));
        }
    }

    private static String compared(List<Start> jvm, List<Start> compiled, ToDoubleFunction<Start> figure) {
        double before = jvm.stream().mapToDouble(figure).sorted().toArray()[STARTS / 2];
        double after = compiled.stream().mapToDouble(figure).sorted().toArray()[STARTS / 2];
        return String.format(
                Locale.ROOT, "%.2f on the JVM and %.2f natively (ratio %.2f)", before, after, after / before);
    }
}
