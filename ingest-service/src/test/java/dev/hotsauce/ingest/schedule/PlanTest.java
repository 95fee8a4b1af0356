package dev.hotsauce.ingest.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Cause;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.ingest.budget.Spend;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void theLaterWordOnAnActionOrAPlaceStands() {
        Plan first = new Plan(
                List.of(progress("a", null, false), progress("b", null, false)),
                List.of(new Spend("chat", "1", NOW)),
                List.of());
        Plan second = new Plan(
                List.of(progress("a", Outcome.DONE, false)), List.of(new Spend("chat", "1", Instant.EPOCH)), List.of());

        assertThat(first.then(second))
                .isEqualTo(new Plan(
                        List.of(progress("a", Outcome.DONE, false), progress("b", null, false)),
                        second.spends(),
                        List.of()));
    }

    @Test
    void onlyASuccessThatNobodyAwaitsCanWait() {
        assertThat(Stream.of(
                                progress("quiet", Outcome.DONE, false),
                                progress("awaited", Outcome.DONE, true),
                                progress("refused", Outcome.REFUSED, false),
                                progress("retried", null, false))
                        .filter(each -> new Plan(List.of(each), List.of(), List.of()).canWait())
                        .map(each -> each.action().id()))
                .containsExactly("quiet");
    }

    private static Progress progress(String id, Outcome outcome, boolean reported) {
        return new Progress(
                new Action(
                        id,
                        "bot",
                        "room",
                        Priority.REPLY,
                        new Cause("e", NOW, "base", "rule"),
                        reported,
                        new ActionBody.Say("hi")),
                false,
                outcome,
                "",
                null,
                null);
    }
}
