package dev.hotsauce.trials.faults;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trials.rig.Place;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Time;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "faults",
        description = "Breaks a stack of its own in many ways, and checks it after each. See docs/guarantees.md.")
public final class FaultsCommand implements Callable<Integer> {
    private static final int MOST_SHOWN = 12;

    @Mixin
    private Place place = new Place();

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "How many faults to draw. Without it, a fixed short run.")
    private @Nullable Integer count;

    @Option(
            names = "--at-once",
            paramLabel = "N",
            description = "How many of the drawn faults may strike together, from 1 (the default) to 5.")
    private int atOnce = 1;

    @Option(
            names = "--only",
            paramLabel = "FAULT",
            split = ",",
            description = "Draw from these alone, by default each once.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Repeats the draw of an earlier run.")
    private long seed = ThreadLocalRandom.current().nextInt(1_000_000);

    @Option(names = "--keep-going", description = "Go on after a check has failed.")
    private boolean keepGoing;

    @Override
    public Integer call() throws IOException {
        var random = new Random(seed);
        List<List<Fault>> groups = groups(random);
        Time.tell("The seed is " + seed);
        try (var rig = new Rig(Scene.plan(Place.checkout(), place.newFolder("faults")));
                var scene = new Scene(rig, seed)) {
            Set<String> problems = new HashSet<>();
            long slowest = 0;
            int struck = 0;
            int total = groups.stream().mapToInt(List::size).sum();
            for (List<Fault> group : groups) {
                long beganAt = Time.now();
                scene.chooseVictims(random);
                strike(scene, group, random);
                struck += group.size();
                var checks = new Checks(scene, beganAt, Time.now());
                List<String> found = checks.after(Fault.costOf(group), /* revives= */ struck < total).stream()
                        .filter(problems::add)
                        .toList();
                slowest = Math.max(slowest, checks.resumedAfterMillis());
                Time.tell("%d %s at %tT: replies resumed after %.1f s"
                        .formatted(
                                struck,
                                group.stream().map(Fault::name).toList(),
                                beganAt,
                                checks.resumedAfterMillis() / 1000.0));
                found.stream().limit(MOST_SHOWN).forEach(problem -> System.out.println("FAILED " + problem));
                if (!problems.isEmpty() && !keepGoing) {
                    break;
                }
            }
            System.out.printf(
                    "%d faults, %d problems. Replies resumed within %.1f s. %,d of %,d commands answered, %,d gifts, %,d rounds played and %,d called off.%n",
                    struck,
                    problems.size(),
                    slowest / 1000.0,
                    scene.echoes
                            .all()
                            .filter(echo -> !echo.answeredAt().isEmpty())
                            .count(),
                    scene.echoes.all().count(),
                    scene.gifts.count(),
                    scene.players.bangs(),
                    scene.players.calledOff());
            return problems.isEmpty() ? 0 : 1;
        }
    }

    private List<List<Fault>> groups(Random random) {
        Place.requireBetween("--at-once", atOnce, 1, 5);
        if (count == null && only.isEmpty()) {
            return Catalogue.SHORT_RUN.stream().map(FaultsCommand::named).toList();
        }
        int wanted = Objects.requireNonNullElse(count, only.size());
        Place.requireBetween("--count", wanted, 1, 10_000);
        return Schedule.draw(only.isEmpty() ? Catalogue.all() : named(only), wanted, atOnce, random);
    }

    private static List<Fault> named(List<String> names) {
        List<Fault> all = Catalogue.all();
        return names.stream()
                .map(name -> all.stream()
                        .filter(fault -> fault.name().equals(name))
                        .findAny()
                        .orElseThrow(() -> new InvalidField(
                                "--only",
                                "has " + InvalidField.quote(name) + ", which is none of "
                                        + all.stream().map(Fault::name).toList())))
                .toList();
    }

    /** Each begins at a moment of its own within the first second. */
    private static void strike(Scene scene, List<Fault> group, Random random) {
        group.stream()
                .map(fault -> {
                    var own = new Random(random.nextLong());
                    return CompletableFuture.runAsync(
                            () -> {
                                Time.pass(Duration.ofMillis(own.nextInt(1_000)));
                                fault.strike().accept(scene, own);
                            },
                            work -> Rig.daemon(work).start());
                })
                .toList()
                .forEach(CompletableFuture::join);
    }
}
