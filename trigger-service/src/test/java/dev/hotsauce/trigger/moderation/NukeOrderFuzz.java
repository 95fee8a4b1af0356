package dev.hotsauce.trigger.moderation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.trigger.match.Unmasked;
import java.time.Duration;

/** The input is what follows {@code !nuke}. */
public final class NukeOrderFuzz {
    private NukeOrderFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String arguments = ChatText.normalise(new String(input, UTF_8));
        NukeOrder.parse(arguments).ifPresent(order -> {
            assertThat(order.lookBack()).isBetween(Duration.ofSeconds(1), Duration.ofHours(1));
            assertThat(order.timeout()).isBetween(Duration.ofSeconds(1), Duration.ofDays(14));
            assertThat(arguments.startsWith(order.phrase()) || arguments.startsWith('"' + order.phrase() + '"'))
                    .as(order.phrase())
                    .isTrue();
            // An empty phrase would be found in every line.
            assertThat(Unmasked.of(ChatText.normalise(order.phrase())).plain()).isNotBlank();

            String spelledOut = "\"%s\" %d %ds"
                    .formatted(
                            order.phrase(),
                            order.lookBack().toSeconds(),
                            order.timeout().toSeconds());
            assertThat(NukeOrder.parse(spelledOut)).contains(order);
        });
    }
}
