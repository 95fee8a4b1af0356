package dev.hotsauce.trigger.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ChattersTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final Instant EARLIER = NOW.minusSeconds(1);
    private static final Viewer ANN = new Viewer("1", "ann", "Ann");

    private final Chatters chatters = new Chatters();

    @Test
    void aNewcomerIsSavedAtOnceAndTheirNextLinesOnceTheRowIsStale() {
        see(ANN, 0);
        assertThat(chatters.drain(EARLIER).seen()).hasSize(1);
        see(ANN, 10);
        see(ANN, 20);

        Chatters.Unsaved meanwhile = chatters.drain(EARLIER);
        assertThat(meanwhile.seen()).isEmpty();
        assertThat(meanwhile.linesByMinute()).isEqualTo(Map.of(NOW, 2L));
        chatters.keepOnly(0, NOW.plusSeconds(3_600));

        assertThat(chatters.drain(NOW).seen())
                .containsExactly(new Chatters.Seen(ANN, Set.of(), 0, NOW.plusSeconds(20), 2));
        assertThat(chatters.drain().seen()).isEmpty();
    }

    @Test
    void aNewBadgeIsSavedAtOnce() {
        see(ANN, 0);
        chatters.drain();
        chatters.saw(ChatMessage.plain(ANN, "hi", Set.of("vip")), NOW.plusSeconds(1));
        assertThat(chatters.drain(EARLIER).seen())
                .extracting(Chatters.Seen::badges)
                .containsExactly(Set.of("vip"));
    }

    @Test
    void aRenameAndALoginThatChangesHandsGiveOneRowForEachId() {
        Viewer renamed = new Viewer("1", "anna", "Anna");
        Viewer successor = new Viewer("2", "ann", "Ann");
        see(ANN, 0);
        see(renamed, 1);
        see(successor, 2);
        assertThat(chatters.drain().seen())
                .containsExactlyInAnyOrder(
                        new Chatters.Seen(renamed, Set.of(), 0, NOW.plusSeconds(1), 2),
                        new Chatters.Seen(successor, Set.of(), 0, NOW.plusSeconds(2), 1));
    }

    @Test
    void aLastLineIsForgottenAfterHalfAnHour() {
        chatters.remember(ANN, NOW, List.of());
        assertThat(chatters.verdictsOnLastLine("ann", NOW.plusSeconds(1_799))).isPresent();
        assertThat(chatters.verdictsOnLastLine("ann", NOW.plusSeconds(1_800))).isEmpty();
        chatters.keepOnly(10, NOW.plusSeconds(1_801));
        assertThat(chatters.remembered()).isZero();
    }

    private void see(Viewer viewer, int second) {
        chatters.saw(ChatMessage.plain(viewer, "hi", Set.of()), NOW.plusSeconds(second));
    }
}
