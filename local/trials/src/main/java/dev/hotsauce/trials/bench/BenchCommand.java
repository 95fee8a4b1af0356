package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Place;
import dev.hotsauce.trials.rig.Web;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Measures the whole system on a stack of its own, beside a bare pipe. See docs/performance.md.")
public final class BenchCommand implements Callable<Integer> {
    enum Kind {
        SPEED,
        GROWTH,
        SOAK,
        OVERLOAD
    }

    @Mixin
    private Place place = new Place();

    @Parameters(arity = "0..1", paramLabel = "KIND", description = "speed (the default), growth, soak or overload.")
    private Kind kind = Kind.SPEED;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--channels", paramLabel = "N", description = "From 10 to 20,000 (default: 5,000).")
    private int channels = 5_000;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long a rate must be held, from 5 to 600 (default: 60).")
    private int seconds = 60;

    @Option(names = "--minutes", paramLabel = "N", description = "The length of a soak, from 1 to 120 (default: 30).")
    private int minutes = 30;

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "For overload, the rate that speed found. Without it, it is searched for.")
    private @Nullable Integer rate;

    @Override
    public Integer call() throws IOException {
        Place.requireBetween("--channels", channels, 10, 20_000);
        Place.requireBetween("--seconds", seconds, 5, 600);
        Place.requireBetween("--minutes", minutes, 1, 120);
        Place.requireBetween("--rate", Objects.requireNonNullElse(rate, Search.LOWEST), Search.LOWEST, 100_000);
        Finding finding;
        try (var bench = new Bench(Place.checkout(), place.newFolder("bench"), Place.newSecret())) {
            finding = switch (kind) {
                case SPEED -> Speed.measure(bench, channels, seconds);
                case GROWTH -> Growth.measure(bench, channels, seconds);
                case SOAK -> Soak.measure(bench, channels, minutes);
                case OVERLOAD -> Overload.measure(bench, channels, seconds, rate);
            };
        }
        System.out.println(json ? Web.JSON.writeValueAsString(finding) : finding.summary());
        finding.faults().forEach(fault -> System.err.println(fault + "."));
        return finding.faults().isEmpty() ? 0 : 1;
    }
}
