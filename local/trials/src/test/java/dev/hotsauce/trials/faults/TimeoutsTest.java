package dev.hotsauce.trials.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.trials.twitch.Deed;
import dev.hotsauce.trials.twitch.Players;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class TimeoutsTest {
    private static final Deed LIT = new Deed(1_000, "c", "say", "The potato is HOT and @ann has it!", "");
    private static final Deed PASSED = new Deed(2_000, "c", "say", "@bob catches it with bare hands!", "");

    @Test
    void aHolderWhoWasToldAndDidNotPassInTimeIsFairlyTimedOut() {
        assertThat(judge(
                        List.of(LIT, PASSED, timeout("bob")),
                        new Players.Pass("c", "ann", 1_900),
                        new Players.Pass("c", "bob", 4_010)))
                .isEmpty();
    }

    @Test
    void anyOtherTimeoutIsNot() {
        assertThat(judge(List.of(LIT, timeout("bob"))))
                .singleElement()
                .asString()
                .contains("not the holder");
        assertThat(judge(List.of(LIT, timeout("ann")), new Players.Pass("c", "ann", 3_000)))
                .singleElement()
                .asString()
                .contains("had passed");
        assertThat(judge(List.of(LIT, timeout("ann"), timeout("ann"))))
                .singleElement()
                .asString()
                .contains("second");
    }

    @Test
    void onlyATimeoutWhoseAnswerMayHaveBeenLostMayComeAgain() {
        Deed retry = new Deed(15_000, "c", "timeout", "", "ann");
        var fuseEnds = new TreeSet<>(Set.of(4_000L));
        Predicate<Deed> duringTheFault = deed -> deed.at() < 5_000;
        assertThat(Timeouts.unfair(List.of(LIT, timeout("ann"), retry), List.of(), fuseEnds, duringTheFault))
                .isEmpty();
        assertThat(Timeouts.unfair(List.of(LIT, timeout("ann"), retry, retry), List.of(), fuseEnds, duringTheFault))
                .singleElement()
                .asString()
                .contains("second");
    }

    private static List<String> judge(List<Deed> deeds, Players.Pass... passes) {
        return Timeouts.unfair(deeds, List.of(passes), new TreeSet<>(Set.of(4_000L)), deed -> false);
    }

    private static Deed timeout(String user) {
        return new Deed(4_200, "c", "timeout", "", user);
    }
}
