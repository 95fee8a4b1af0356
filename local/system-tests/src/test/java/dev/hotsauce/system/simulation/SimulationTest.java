package dev.hotsauce.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.hotsauce.system.simulation.model.Onlooker;
import dev.hotsauce.system.simulation.model.Promise;
import dev.hotsauce.system.simulation.model.Utterance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The real game, ledger and scheduler under faults. {@code SEED} in the environment runs one seed, with its transcript. */
class SimulationTest {
    private static final int SEEDS = 1_000;
    private static final String ONLY_SEED = System.getenv("SEED");

    @Test
    void everyPromiseIsKeptWhateverGoesWrong() {
        if (ONLY_SEED != null) {
            passing(Long.parseLong(ONLY_SEED), Set.of());
            return;
        }
        Set<World.Occurrence> faults = new HashSet<>();
        Set<Utterance.Kind> seen = EnumSet.noneOf(Utterance.Kind.class);
        int rooms = 0;
        int roomsWithOneAnswer = 0;
        for (long seed = 1; seed <= SEEDS; seed++) {
            Simulation run = passing(seed, Set.of());
            faults.addAll(run.faultsThatOccurred());
            run.rooms()
                    .forEach(room -> room.received()
                            .forEach(request -> seen.add(request.what().kind())));
            rooms += run.rooms().size();
            roomsWithOneAnswer += run.roomsWithOneAnswer();
        }

        assertThat(faults).as("the faults that occurred").containsAll(everyFault());
        assertThat(seen).as("the endings and other lines that Twitch received").contains(Utterance.Kind.values());
        assertThat(roomsWithOneAnswer)
                .as("rooms whose balances the model knew exactly")
                .isGreaterThan(rooms * 95 / 100);
    }

    @ParameterizedTest(name = "without {0}, a seed breaks {1}")
    @MethodSource("breaches")
    @DisabledIfEnvironmentVariable(named = "SEED", matches = ".+")
    void theChecksNoticeAMissingGuard(Guard guard, Promise promise) {
        long seed = LongStream.rangeClosed(1, SEEDS)
                .filter(each ->
                        Simulation.run(each, Set.of(guard)).findings().broken().contains(promise))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No seed breaks " + promise + " without " + guard));

        assertThatThrownBy(() -> passing(seed, Set.of(guard)))
                .hasMessageContainingAll("Seed " + seed + " failed", promise.name(), "SEED=" + seed + " mvn");
    }

    @Test
    void everyGuardIsSwitchedOffAndEveryPromiseSeenToBreak() {
        assertThat(breaches().flatMap(breach -> Stream.of(breach.get())))
                .contains((Object[]) Guard.values())
                .contains((Object[]) Promise.values());
    }

    @Test
    void aSeedAlwaysRunsTheSameWay() {
        for (long seed = 1; seed <= 10; seed++) {
            Simulation first = Simulation.run(seed, Set.of());
            Simulation second = Simulation.run(seed, Set.of());

            assertThat(second.events()).isEqualTo(first.events());
            assertThat(second.transcript()).isEqualTo(first.transcript());
        }
    }

    @Test
    void theModelSharesNoCodeWithTheProduct() throws IOException {
        Path model = Path.of(System.getProperty("hotsauce.root"), "local/system-tests/src/test/java")
                .resolve(Onlooker.class.getPackageName().replace('.', '/'));
        try (Stream<Path> listed = Files.list(model)) {
            for (Path file : listed.toList()) {
                assertThat(Files.readString(file).replace(Onlooker.class.getPackageName(), ""))
                        .as(file.toString())
                        .doesNotContain("dev.hotsauce");
            }
        }
    }

    static Stream<Arguments> breaches() {
        return Stream.of(
                arguments(Guard.EVENT_IDS, Promise.DUPLICATES_CANCEL_NOTHING),
                arguments(Guard.POSITION, Promise.ROUNDS_ADD_UP),
                arguments(Guard.FENCE, Promise.NO_LINE_SENT_TWICE),
                arguments(Guard.FORGETTING, Promise.EVERYTHING_COMES_TO_REST),
                arguments(Guard.DURABLE_TIMERS, Promise.NO_POT_STRANDED),
                arguments(Guard.RELAY_ALARM, Promise.OUTBOXES_EMPTY),
                arguments(Guard.STORED_CLOSINGS, Promise.BALANCES_MATCH_THE_MODEL),
                arguments(Guard.FRESH_BALANCES, Promise.NO_NEGATIVE_BALANCE),
                arguments(Guard.ACCOUNT_ROWS, Promise.LEDGER_SUMS_TO_ZERO),
                arguments(Guard.GIFT_KEYS, Promise.BALANCES_MATCH_THE_MODEL),
                arguments(Guard.ACTION_IDS, Promise.ONE_REPLY_TO_A_COMMAND),
                arguments(Guard.SENDING_MARK, Promise.NO_LINE_SENT_TWICE),
                arguments(Guard.STORED_BUDGET, Promise.RATE_LIMITS_KEPT),
                arguments(Guard.AGE_FROM_CAUSE, Promise.NO_STALE_REPLY),
                arguments(Guard.TWITCHS_ANSWER, Promise.LOSER_WAS_TOLD),
                arguments(Guard.TWITCHS_ANSWER, Promise.TIMEOUTS_MATCH_LOSSES),
                arguments(Guard.CATCHING_UP, Promise.LOSER_DID_NOT_PASS_IN_TIME));
    }

    private static Simulation passing(long seed, Set<Guard> switchedOff) {
        Simulation run;
        try {
            run = Simulation.run(seed, switchedOff);
        } catch (RuntimeException failure) {
            throw new AssertionError(report(seed, failure), failure);
        }
        if (!run.findings().broken().isEmpty()) {
            throw new AssertionError(report(seed, run.findings()) + (ONLY_SEED == null ? "" : run.transcript()));
        }
        return run;
    }

    private static String report(long seed, Object what) {
        return """
                Seed %1$d failed:
                %2$s
                To run it alone, with its transcript:
                SEED=%1$d mvn test -Dquick -pl local/system-tests -am -Dsurefire.failIfNoSpecifiedTests=false -Dtest=SimulationTest
                """.formatted(seed, what);
    }

    private static List<World.Occurrence> everyFault() {
        return Stream.of(Fault.values())
                .flatMap(fault -> (fault.isOfEveryService() ? Stream.of("game", "points", "egress") : Stream.of(""))
                        .map(service -> new World.Occurrence(fault, service)))
                .toList();
    }
}
