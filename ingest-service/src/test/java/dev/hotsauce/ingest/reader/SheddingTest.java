package dev.hotsauce.ingest.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.twitch.Transport;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SheddingTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final ReaderGap GAP = new ReaderGap(NOW, "shed");

    @Test
    void aFloodIsCappedInItsOwnChannelOnly() {
        ChatGate gate = new ChatGate(true);
        long passed = IntStream.range(0, 25_000)
                .filter(i -> gate.admit("loud", "id" + i, NOW) == ChatGate.Verdict.PASS)
                .count();
        assertThat(passed).isEqualTo(20_000);
        assertThat(gate.admit("quiet", "id1", NOW)).isEqualTo(ChatGate.Verdict.PASS);
        assertThat(gate.admit("loud", "id24999", NOW)).isEqualTo(ChatGate.Verdict.REPEAT);
        assertThat(gate.admit("loud", "id0", NOW.plusSeconds(121))).isEqualTo(ChatGate.Verdict.REPEAT);
        assertThat(gate.admit("loud", "id0", NOW.plusSeconds(242)))
                .as("an id that is long forgotten")
                .isEqualTo(ChatGate.Verdict.PASS);
    }

    @Test
    void aFloodOfIdsIsRememberedWithinABound() {
        RecentIds ids = new RecentIds();
        int lines = 2 * RecentIds.SURELY_KEPT + 1;

        assertThat(IntStream.range(0, lines)
                        .filter(i -> ids.add("c" + i % 50, "id" + i / 50, NOW))
                        .count())
                .isEqualTo(lines);

        assertThat(IntStream.range(lines - RecentIds.SURELY_KEPT, lines)
                        .filter(i -> ids.add("c" + i % 50, "id" + i / 50, NOW))
                        .count())
                .isZero();
        assertThat(ids.add("c0", "id0", NOW)).isTrue();
    }

    @Test
    void aFullBacklogKeepsItsOrderAndStillTakesOneGapPerChannel() {
        Backlog backlog = new Backlog(1_000);
        long kept = IntStream.range(0, 100)
                .filter(i -> backlog.addChat(line("id" + i)))
                .count();
        assertThat(kept).isBetween(2L, 10L);
        assertThat(backlog.addGap(new Event("gap", NOW, "room", GAP))).isTrue();
        assertThat(backlog.addGap(new Event("again", NOW, "room", GAP))).isFalse();
        assertThat(backlog.waitingSince(NOW.plusSeconds(1))).isEqualTo(Map.of("room", NOW));

        List<WireRecord> all = backlog.oldest(100);
        assertThat(all)
                .map(record -> Wire.readEvent(record.value().getBytes(StandardCharsets.UTF_8))
                        .orElseThrow()
                        .id())
                .startsWith("id0", "id1")
                .endsWith("gap");
        backlog.published(all.size());
        assertThat(backlog.addChat(line("later"))).isTrue();
        assertThat(backlog.addGap(new Event("again", NOW, "room", GAP))).isTrue();
    }

    @Test
    void shedLinesAreReportedAndRestartTheReading() {
        List<ReaderGap> reported = new ArrayList<>();
        Coverage coverage = new Coverage((channel, gap) -> reported.add(gap));
        List<ChannelSettings> wanted = List.of(
                new ChannelSettings("room", "room", 1, 0, true, "!", "UTC", "bot", "hotsauce", Map.of(), Map.of()));
        Consumer<Instant> update = at ->
                coverage.update(wanted, Map.of("room", new Reading.Presence(Transport.IRC, Role.NONE)), id -> GAP, at);
        update.accept(NOW);
        update.accept(NOW.plusSeconds(5));
        assertThat(coverage.readings().get("room").since()).isEqualTo(NOW);
        assertThat(reported).isEmpty();

        coverage.interrupt("room", GAP);
        update.accept(NOW.plusSeconds(6));
        assertThat(coverage.readings().get("room").since()).isEqualTo(NOW.plusSeconds(6));
        assertThat(reported).containsExactly(GAP);
    }

    private static Event line(String id) {
        return new Event(
                id, NOW, "room", new ChatMessage(new Viewer("1", "ann", "Ann"), "hello", Set.of(), 0, 0, false, null));
    }
}
