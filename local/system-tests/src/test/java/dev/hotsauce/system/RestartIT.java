package dev.hotsauce.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.system.stack.Replica;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs late, because it leaves the installation with other settings. {@link TwoReadersIT} uses them. */
@Order(Integer.MAX_VALUE - 1)
@ExtendWith(SharedStack.class)
class RestartIT {

    @Test
    void dataSurvivesABackupAndItsRestoreAndEgressCanRunApart(Stack stack, @TempDir Path folder) throws IOException {
        TestChannel channel = stack.channel();
        channel.give("ann", 321);
        channel.api().put("/game/settings", "{'joinSeconds': 3}");
        channel.api().put("/commands/horn", "{'response': 'Honk', 'userCooldownSeconds': 28800}");
        channel.chat("ann", "!horn");
        assertThat(channel.said(1)).containsExactly("Honk");
        channel.api().put("/built-ins/game.join", "{'name': 'enter'}");
        String backup = folder.resolve("backup.zip").toString();
        Stack.Run saved = stack.launcher(Map.of(), "backup", backup);
        assertThat(saved.exitCode()).as(saved.output()).isZero();
        channel.give("ann", 1_000);
        assertThat(stack.launcher(Map.of(), "restore", backup, "--replace").output())
                .contains("already running");
        assertThat(stack.simulator().get("/violations")).isEmpty();
        stack.close();

        Stack.Run refused = stack.launcher(Map.of("GOTATO_REWARD_BASE", "lots"), "up", "--detach");
        assertThat(refused.exitCode()).isNotZero();
        assertThat(refused.output().lines()).singleElement().asString().contains("GOTATO_REWARD_BASE");

        Stack.Run restored = stack.launcher(Map.of(), "restore", backup, "--replace");
        assertThat(restored.exitCode()).as(restored.output()).isZero();
        stack.up(Map.of(
                "HOTSAUCE_INGEST_ROLES",
                "reader",
                "HOTSAUCE_TWITCH_UNLIMITED",
                "true",
                "GOTATO_CHANNEL",
                "@First",
                "GOTATO_JOIN_DURATION",
                "77",
                "GOTATO_DURATION_MIN",
                "1",
                "GOTATO_GAME_DURATION_MAX",
                "2"));
        try (Replica egress = new Replica(stack, "ingest", Map.of("HOTSAUCE_INGEST_ROLES", "egress"))) {
            assertThat(egress.api().get("/channels/first").path("enabled").asBoolean())
                    .isTrue();
            assertThat(stack.api()
                            .get("/channels/first/game/settings")
                            .path("joinSeconds")
                            .asInt())
                    .isEqualTo(77);
            assertThat(channel.balance("ann")).isEqualTo(321);
            channel.awaitConnected();
            channel.chat("ann", "!horn");
            channel.chat("bob", "!horn");
            assertThat(channel.said(1)).as("ann is still cooling").containsExactly("Honk");

            List.of("!gotato", "!bet 21").forEach(line -> channel.chat("ann", line));
            channel.chat("bob", "!enter");
            assertThat(channel.said(4)).hasSize(4).last().asString().contains("BOOM");
            assertThat(channel.actions("timeout", 1)).hasSize(1);
            assertThat(stack.kafka().deadLetters()).isEmpty();
            channel.audit();
        }
    }
}
