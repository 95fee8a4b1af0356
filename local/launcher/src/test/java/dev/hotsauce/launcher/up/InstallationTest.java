package dev.hotsauce.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.launcher.data.Json;
import dev.hotsauce.launcher.fixture.StandInCheckout;
import dev.hotsauce.launcher.probe.Http;
import dev.hotsauce.launcher.process.ProcessId;
import dev.hotsauce.servers.kafka.EmbeddedKafka;
import dev.hotsauce.servers.machine.Disk;
import dev.hotsauce.servers.machine.Ports;
import dev.hotsauce.servers.postgres.PostgresProbe;
import dev.hotsauce.servers.postgres.PostgresServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs through the script, with real Kafka and PostgreSQL under stand-in services. */
class InstallationTest {
    private final String port = "" + Ports.free();
    private StandInCheckout checkout;

    @BeforeEach
    void checkOut(@TempDir Path temp) throws IOException {
        checkout = new StandInCheckout(temp);
    }

    @AfterEach
    void stop() throws Exception {
        checkout.run("down");
    }

    @Test
    void o1O4StartsFromTheUsualConfigFileAndSurvivesKillsAndSleep() throws Exception {
        checkout.environment().put("HOTSAUCE_CHANNELS", "garden");
        Files.writeString(
                checkout.root().resolveSibling("server.json"),
                "{\"HOTSAUCE_PORT\": %s, \"HOTSAUCE_CHANNELS\": \"overridden\", \"GOTATO_REWARD_BASE\": 7}"
                        .formatted(port));
        var up = checkout.run("up", "--detach", "--debug");
        assertThat(up.exit()).as(up.err()).isZero();
        JsonNode status = checkout.status();
        assertThat(status.findValuesAsText("name"))
                .containsExactlyInAnyOrder(
                        "ingest", "trigger", "game", "points", "dashboard", "kafka", "postgres", "simulator");
        assertThat(status.findValuesAsText("ready")).containsOnly("true");
        assertThat(status.path("url").asText()).isEqualTo("http://127.0.0.1:" + port);
        assertThat(up.out()).contains(status.path("simulator").asText() + "/", "./hotsauce chat");
        JsonNode settings = settingsOf(status, "ingest");
        assertThat(settings.path("HOTSAUCE_CHANNELS").asText()).isEqualTo("garden,demo");
        assertThat(settings.path("HOTSAUCE_TWITCH_SIMULATOR_URL")).isEqualTo(status.path("simulator"));
        assertThat(settings.path("HOTSAUCE_PUBLIC_URL").asText()).isEqualTo("http://localhost:" + port);
        assertThat(settingsOf(status, "game").path("GOTATO_REWARD_BASE").asText())
                .isEqualTo("7");
        assertThat(Path.of(settingsOf(status, "trigger")
                        .path("HOTSAUCE_MODULES_DIR")
                        .asText()))
                .isEqualTo(checkout.data().resolve("modules"))
                .isDirectory();
        assertThat(up.err()).contains("game | logging at DEBUG");
        assertSecretsArePrivate(status, settings, up);
        assertThat(checkout.run("up", "--port", "" + Ports.free()).err())
                .contains("already running")
                .hasLineCount(1);
        assertChatWorks();

        var notes = new StoredNotes(settings);
        notes.create();
        notes.add("before the kill");
        // As a rebuild does. The restarts must not need the checkout's jars.
        Disk.deleteTree(checkout.root().resolve("game-service/target"));
        status = killAndAwaitRestart(status, "postgres", "kafka", "game");
        notes.add("after the kill");

        sleepLongerThanTheBrokersSession(status);
        notes.add("after the sleep");
        assertThat(checkout.status().findValues("pid")).isEqualTo(status.findValues("pid"));
        notes.assertAre("before the kill", "after the kill", "after the sleep");

        List<ProcessId> orphans = StandInCheckout.processes(status);
        StandInCheckout.signal("KILL", status.path("supervisor").asLong());
        assertThat(checkout.run("down").err()).contains("left behind");
        assertThat(orphans).noneMatch(ProcessId::runs);
        assertThat(checkout.run("status").exit()).isEqualTo(3);
    }

    @Test
    void ctrlCStopsInOrderAndTheNextUpEndsOrphans() throws Exception {
        assertThat(checkout.run("up", "--detach", "--port", port).exit()).isZero();
        JsonNode first = checkout.status();
        var notes = new StoredNotes(settingsOf(first, "points"));
        notes.create();
        notes.add("kept");
        List<ProcessId> orphans = StandInCheckout.processes(first);
        StandInCheckout.signal("KILL", first.path("supervisor").asLong());

        // Job control gives it a process group to interrupt, as a terminal would.
        ProcessBuilder command = checkout.command("up", "--port", port);
        command.command().addAll(0, List.of("bash", "-c", "set -m; \"$@\" & echo $!; wait $!", "bash"));
        Process up = command.start();
        BufferedReader out = up.inputReader();
        long group = Long.parseLong(out.readLine());
        assertThat(out.lines().anyMatch(line -> line.contains("Ctrl-C"))).isTrue();
        assertThat(orphans).noneMatch(ProcessId::runs);
        JsonNode second = checkout.status();
        assertThat(second.path("token")).isEqualTo(first.path("token"));
        new StoredNotes(settingsOf(second, "points")).assertAre("kept");
        List<ProcessId> processes = StandInCheckout.processes(second);
        int earlier = checkout.journal().size();

        // A build that runs in the background passes on an ignored SIGINT. The launcher treats both alike.
        StandInCheckout.signal("INT", -group);
        StandInCheckout.signal("TERM", -group);

        assertThat(StandInCheckout.finish(up).err())
                .containsSubsequence("Stopping kafka", "Stopping postgres", "Stopped");
        assertThat(processes).hasSize(9).noneMatch(ProcessId::runs);
        assertThat(checkout.journal().stream().skip(earlier))
                .hasSize(6)
                .contains("stop game before kafka", "stop ingest before kafka")
                .endsWith("stop simulator");
    }

    @Tag("long")
    @Test
    void o4O5UsesAndClearsOutsideServersAndShowsABadSettingThatOnlyAServiceSees() throws Exception {
        try (var kafka = EmbeddedKafka.start(checkout.root().resolve("their kafka"));
                var postgres = PostgresServer.start(checkout.root().resolve("their postgres"))) {
            checkout.environment()
                    .putAll(Map.of(
                            "HOTSAUCE_KAFKA_BOOTSTRAP_SERVERS",
                            kafka.bootstrapServers(),
                            "HOTSAUCE_DATABASE_URL",
                            postgres.url(),
                            "HOTSAUCE_DATABASE_USER",
                            postgres.user(),
                            "HOTSAUCE_DATABASE_PASSWORD",
                            postgres.password(),
                            "HOTSAUCE_OPERATOR_TOKEN",
                            "a-token-of-my-own-choice",
                            "HOTSAUCE_MODULES_DIR",
                            "/my/packs",
                            "STAND_IN_INGEST",
                            "bad-setting"));
            var refused = checkout.run("up", "--detach", "--port", port);
            assertThat(refused.exit()).isOne();
            assertThat(refused.err()).endsWith("\nBad setting: HOTSAUCE_TWITCH_REFRESH_TOKEN was refused\n");
            assertThat(checkout.journal()).containsOnlyOnce("start ingest");
            assertThat(checkout.run("status").exit()).isEqualTo(3);

            var notes = new StoredNotes(Json.MAPPER.valueToTree(checkout.environment()));
            notes.create();
            checkout.environment().remove("STAND_IN_INGEST");
            assertThat(checkout.run("up", "--detach", "--port", port, "--clear-db", "-q"))
                    .isEqualTo(new StandInCheckout.Result(0, "", ""));
            notes.assertGone();
            JsonNode status = checkout.status();
            assertThat(status.findValuesAsText("name")).doesNotContain("kafka", "postgres");
            assertThat(status.path("kafka").asText()).isEqualTo(kafka.bootstrapServers());
            assertThat(status.path("token").asText()).isEqualTo("a-token-of-my-own-choice");
            assertThat(settingsOf(status, "game").path("HOTSAUCE_DATABASE_URL").asText())
                    .isEqualTo(postgres.url());
            assertThat(settingsOf(status, "game").path("HOTSAUCE_LOG_LEVEL").asText())
                    .isEqualTo("ERROR");
            assertThat(settingsOf(status, "trigger")
                            .path("HOTSAUCE_MODULES_DIR")
                            .asText())
                    .isEqualTo("/my/packs");
            checkout.run("down");
            assertThat(PostgresProbe.isReady(postgres.port())).isTrue();
        }
    }

    @Test
    void downDuringTheStartLeavesNothingBehind() throws Exception {
        checkout.environment().put("STAND_IN_GAME", "never-ready");
        Process up = checkout.command("up", "--detach", "--port", port).start();
        assertThat(up.errorReader().lines().anyMatch(line -> line.endsWith("is ready")))
                .isTrue();

        assertThat(checkout.run("down").exit()).isZero();

        assertThat(StandInCheckout.finish(up).exit()).isOne();
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(line -> line.contains(checkout.data().toString()));
    }

    private void assertChatWorks() throws Exception {
        StandInCheckout.run(checkout.command("chat"), "history\n");
        var chat = StandInCheckout.run(
                checkout.command("chat", "--as", "@Ann"), "olá\n/as bob\n/mod\n!set\n/quit\nunsent\n");
        assertThat(chat.out().lines())
                .containsExactlyInAnyOrder(
                        "ann: olá",
                        "bob: !set",
                        "* hotsauce whispers to ann: badges []",
                        "* hotsauce whispers to bob: badges [\"moderator\"]");
        assertThat(checkout.run("chat", "--channel", "elsewhere").err()).startsWith("The bot is not in #elsewhere");
        assertThat(checkout.run("chat", "--channel", "off").err()).startsWith("The bot is switched off in #off");
    }

    private void assertSecretsArePrivate(JsonNode status, JsonNode settings, StandInCheckout.Result up)
            throws IOException {
        var visible = new StringBuilder(up.out() + up.err());
        StandInCheckout.processes(status)
                .forEach(process -> visible.append(process.find().orElseThrow().info()));
        try (Stream<Path> logs = Files.list(checkout.data().resolve("logs"))) {
            for (Path log : logs.toList()) {
                visible.append(Files.readString(log));
            }
        }
        for (String secret : List.of(
                "OPERATOR_TOKEN", "SECRET_KEY", "DATABASE_PASSWORD", "TWITCH_CLIENT_SECRET", "TWITCH_REFRESH_TOKEN")) {
            assertThat(visible)
                    .doesNotContain(settings.path("HOTSAUCE_" + secret).asText());
        }
        for (String file : List.of("installation.json", "processes.json")) {
            assertThat(PosixFilePermissions.toString(
                            Files.getPosixFilePermissions(checkout.data().resolve(file))))
                    .isEqualTo("rw-------");
        }
    }

    private JsonNode killAndAwaitRestart(JsonNode before, String... names) throws Exception {
        var killed = new ArrayList<JsonNode>();
        for (String name : names) {
            JsonNode pid = StandInCheckout.service(before, name).path("pid");
            killed.add(pid);
            StandInCheckout.signal("KILL", pid.asLong());
        }
        JsonNode after = await().atMost(StandInCheckout.LIMIT)
                .pollInterval(Duration.ofSeconds(1))
                .until(
                        checkout::status,
                        status -> !status.findValuesAsText("ready").contains("false"));
        assertThat(after.findValues("pid")).doesNotContainAnyElementsOf(killed);
        assertThat(after.findValues("url")).isEqualTo(before.findValues("url"));
        return after;
    }

    private void sleepLongerThanTheBrokersSession(JsonNode status) throws Exception {
        List<ProcessId> processes = StandInCheckout.processes(status);
        try {
            for (ProcessId process : processes) {
                StandInCheckout.signal("STOP", process.pid());
            }
            await().atMost(StandInCheckout.LIMIT)
                    .during(Duration.ofSeconds(5))
                    .until(() -> !checkout.status().findValuesAsText("ready").contains("true"));
        } finally {
            for (ProcessId process : processes) {
                StandInCheckout.signal("CONT", process.pid());
            }
        }
    }

    private static JsonNode settingsOf(JsonNode status, String name) throws IOException {
        return Http.get(StandInCheckout.service(status, name).path("url").asText() + "/environment", Map.of())
                .json();
    }
}
