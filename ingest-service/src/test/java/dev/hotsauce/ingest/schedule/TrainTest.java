package dev.hotsauce.ingest.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.twitch.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrainTest {
    private static final List<String> LINES =
            IntStream.range(0, 20).mapToObj(number -> "line " + number).toList();

    @Test
    void aLaneThatHasFallenBehindIsStoredEightAtATime() {
        Bench bench = withLines(Allowance.VERIFIED, Role.MODERATOR, LINES);
        assertThat(Bench.lines(bench.plan())).isEqualTo(LINES.subList(0, 8));
        assertThat(bench.plan()).isEmpty();
    }

    @Test
    void anyOtherLaneGoesOneByOne() {
        assertThat(withLines(Allowance.VERIFIED, Role.MODERATOR, LINES.subList(0, 8))
                        .plan())
                .hasSize(1);
        assertThat(withLines(Allowance.ORDINARY, Role.MODERATOR, LINES).plan()).hasSize(1);
        assertThat(withLines(Allowance.VERIFIED, Role.NONE, LINES).plan()).hasSize(1);
    }

    @Test
    void everyLineIsSaidOnceAndInOrderWhicheverCallsFail() {
        for (int seed = 0; seed < 50; seed++) {
            var random = new Random(seed);
            Bench bench = withLines(Allowance.VERIFIED, Role.MODERATOR, LINES);
            List<Call> taken = new ArrayList<>();
            for (int turn = 0; turn < 250; turn++) {
                for (Train train : Train.allIn(new Plan(List.of(), List.of(), bench.plan()))) {
                    train.run(
                            call -> {
                                if (random.nextInt(5) == 0) {
                                    return new Answer.NotReached("refused");
                                }
                                taken.add(call);
                                return Answer.TAKEN;
                            },
                            bench::answer);
                }
                bench.now = bench.now.plusMillis(100);
            }
            assertThat(Bench.lines(taken)).as("seed %d", seed).isEqualTo(LINES);
        }
    }

    @Test
    void aCallThatThrowsLeavesNoneUnanswered() {
        List<Answer> answers = new ArrayList<>();
        Train train =
                new Train(withLines(Allowance.VERIFIED, Role.MODERATOR, LINES).plan());
        assertThatThrownBy(() -> train.run(
                        call -> {
                            throw new IllegalStateException();
                        },
                        (call, answer) -> answers.add(answer)))
                .isInstanceOf(IllegalStateException.class);
        assertThat(answers.get(0)).isInstanceOf(Answer.Unanswered.class);
        assertThat(answers.subList(1, answers.size())).hasSize(7).hasOnlyElementsOfType(Answer.NotReached.class);
    }

    @Test
    void oneViewersPunishmentsNeverShareATrain() {
        Bench bench = withLines(Allowance.VERIFIED, Role.MODERATOR, List.of());
        IntStream.range(0, 20)
                .forEach(number ->
                        bench.ask("c", Priority.MODERATION, new ActionBody.Timeout(Bench.viewer(number % 3), 30, "")));
        assertThat(bench.plan()).hasSize(3);
    }

    private static Bench withLines(Allowance allowance, Role role, List<String> lines) {
        Bench bench = new Bench(allowance);
        bench.channel("c", role);
        lines.forEach(line -> bench.say("c", line));
        return bench;
    }
}
