package dev.hotsauce.system.stack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.settings.BridgeSettings;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.servers.machine.Disk;
import dev.hotsauce.servers.machine.Ports;
import dev.hotsauce.testing.KafkaProbe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A whole installation, run by the launcher and driven from outside. */
public final class Stack implements AutoCloseable {
    public static final Path ROOT = Path.of(System.getProperty("hotsauce.root"));
    public static final Path HELIX_DESCRIPTION =
            ROOT.resolve("../shared/data/twitch/helix-openapi.json").toAbsolutePath();
    public static final List<String> SERVICES = List.of("ingest", "trigger", "game", "points", "dashboard");

    public static final String METRICS_TOKEN = "for-a-scraper-only";

    /** Whether the services under test are the native executables. */
    static final boolean NATIVE = Boolean.parseBoolean(System.getenv("HOTSAUCE_NATIVE"));

    public record Run(int exitCode, String output) {}

    private final Path data = ROOT.resolve("local/system-tests/target/" + System.getProperty("hotsauce.installation"));
    private final int port = Ports.free();
    private final int bridgePort = Ports.free();
    private final List<TestChannel> channels = new CopyOnWriteArrayList<>();
    private final AtomicInteger channelsMade = new AtomicInteger();
    private final OtherBots otherBots = new OtherBots();
    private JsonNode status;
    private KafkaProbe kafka;
    private Map<String, String> runsWith = Map.of();

    Stack() throws IOException {
        if (Files.exists(data)) {
            launcher(Map.of(), "down");
            Disk.deleteTree(data);
        }
        // A test run that is interrupted must not leave the installation behind.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        up(Map.of());
    }

    public static ConditionFactory eventually() {
        return Awaitility.await()
                .atMost(Duration.ofSeconds(90))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread();
    }

    public void up(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.putAll(Map.of(BridgeSettings.ENABLED, "true", BridgeSettings.PORT, Integer.toString(bridgePort)));
        all.putAll(otherBots.settings());
        if (Files.exists(HELIX_DESCRIPTION)) {
            all.put("HOTSAUCE_SIMULATOR_HELIX_DESCRIPTION", HELIX_DESCRIPTION.toString());
        }
        Run up = launcher(all, "up", "--detach", "--port", Integer.toString(port));
        assertThat(up.exitCode()).as(up.output()).isZero();
        status = status();
        kafka = new KafkaProbe(status.path("kafka").asText());
        simulator().put("/forbidden", "{'clears': true}");
        runsWith = settings;
    }

    /** Restarts the installation unless it has these settings already. It keeps them, so such a test must run last. */
    public void runWith(Map<String, String> settings) {
        if (status == null || !runsWith.entrySet().containsAll(settings.entrySet())) {
            close();
            up(settings);
        }
    }

    @Override
    public synchronized void close() {
        if (status == null) {
            return;
        }
        List<Long> pids =
                processes(status()).map(process -> process.path("pid").asLong()).toList();
        status = null;
        kafka.close();
        Run down = launcher(Map.of(), "down");
        assertThat(down.exitCode()).as(down.output()).isZero();
        assertThat(pids)
                .noneMatch(pid ->
                        ProcessHandle.of(pid).filter(ProcessHandle::isAlive).isPresent());
    }

    public Run launcher(Map<String, String> settings, String... arguments) {
        List<String> command = new ArrayList<>(List.of(ROOT.resolve("hotsauce").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", data.toString()));
        try {
            Process process = withSettings(new ProcessBuilder(command), settings)
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves out the developer's own settings, which could aim the tests at real Twitch. */
    public static ProcessBuilder withSettings(ProcessBuilder process, Map<String, String> settings) {
        Map<String, String> environment = process.environment();
        environment.keySet().removeIf(name -> name.matches("(HOTSAUCE|GOTATO|KAFKA|QUARKUS)_.*"));
        environment.put("HOTSAUCE_JAVA_OPTIONS", System.getProperty("hotsauce.quick-start", ""));
        environment.putAll(Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "HOTSAUCE_NO_BUILD",
                "true",
                "HOTSAUCE_NATIVE",
                Boolean.toString(NATIVE),
                "HOTSAUCE_METRICS_TOKEN",
                METRICS_TOKEN,
                "HOTSAUCE_TWITCH_VERIFIED_BOT",
                "true"));
        environment.putAll(settings);
        return process;
    }

    public Http api() {
        return authorised(status.path("url").asText() + "/api/v1");
    }

    /** The front door as a browser knows it. */
    public String publicUrl() {
        return "http://localhost:" + port;
    }

    public Http service(String name) {
        return authorised(process(status, name).path("url").asText());
    }

    public Http simulator() {
        return new Http(simulatorUrl() + "/sim", Map.of());
    }

    public String simulatorUrl() {
        return status.path("simulator").asText();
    }

    public String kafkaAddress() {
        return status.path("kafka").asText();
    }

    public int bridgePort() {
        return URI.create("tcp://" + status.path("bridge").asText()).getPort();
    }

    public OtherBots otherBots() {
        return otherBots;
    }

    /** Every table of every service, with its schema. */
    public List<String> tables() {
        return sql(
                "SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname IN ('ingest', 'trigger', 'game', 'points')");
    }

    /** The tables in which some row, as text, matches both patterns. */
    public List<String> tablesWith(String pattern, String alsoPattern) {
        return sql(tables().stream()
                .map(table -> "(SELECT '%1$s' FROM %1$s AS r WHERE r::text ~* '%2$s' AND r::text ~* '%3$s' LIMIT 1)"
                        .formatted(table, pattern, alsoPattern))
                .collect(Collectors.joining(" UNION ALL ")));
    }

    public KafkaProbe kafka() {
        return kafka;
    }

    /** A new channel that is being read. It is deleted after the test. */
    public TestChannel channel() {
        TestChannel channel = new TestChannel(this, "room" + channelsMade.incrementAndGet());
        channels.add(channel);
        channel.add();
        return channel;
    }

    /** A new channel whose chat comes over the bridge. It is deleted after the test. */
    public TestChannel bridgeChannel() {
        TestChannel channel = new TestChannel(this, "den" + channelsMade.incrementAndGet());
        channels.add(channel);
        channel.api().put("", "{'bridge': true}");
        return channel;
    }

    /** A new channel that is being read by {@code eventsub} or by {@code irc}, and in no other way. */
    public TestChannel channel(String transport) {
        TestChannel channel = new TestChannel(this, "room" + channelsMade.incrementAndGet());
        channels.add(channel);
        if (transport.equals("irc")) {
            channel.api().put("", "{'enabled': false}");
            channel.api().put("/transport", "{'choice': 'irc'}");
        }
        channel.add();
        eventually().until(channel::transports, List.of(transport)::equals);
        return channel;
    }

    /** SIGTERM, and a wait for its end. The launcher then restarts it. */
    public void stop(String name) {
        ProcessHandle process =
                ProcessHandle.of(process(status(), name).path("pid").asLong()).orElseThrow();
        assertThat(process.destroy()).isTrue();
        eventually().until(() -> !process.isAlive());
    }

    /** SIGKILL. The launcher then restarts it. */
    public long kill(String name) {
        long pid = process(status(), name).path("pid").asLong();
        assertThat(ProcessHandle.of(pid).orElseThrow().destroyForcibly()).isTrue();
        return pid;
    }

    public void awaitRestart(String name, long killedPid) {
        if (SERVICES.contains(name)) {
            // Each status starts a JVM, which would take a core from the one that is awaited.
            eventually()
                    .pollInterval(Duration.ofMillis(200))
                    .ignoreExceptions()
                    .until(() ->
                            service(name).send("GET", "/q/health/ready", "").status() == 200);
        }
        eventually().pollInterval(Duration.ofSeconds(1)).until(() -> {
            JsonNode process = process(status(), name);
            return process.path("pid").asLong() != killedPid
                    && process.path("ready").asBoolean();
        });
    }

    /** Until every service has read all that there is, and has nothing left to publish. */
    public void awaitIdle() {
        eventually().untilAsserted(() -> {
            for (String service : List.of("trigger", "game", "points", "ingest")) {
                assertThat(kafka.lag(service, service.equals("ingest") ? Topic.ACTIONS : Topic.EVENTS))
                        .as(service + " lag")
                        .isZero();
                assertThat(sql("SELECT count(*) FROM " + service + ".outbox"))
                        .as(service + " outbox")
                        .containsExactly("0");
            }
        });
    }

    public Path data() {
        return data;
    }

    public List<String> log(String name) {
        return read(data.resolve("logs/" + name + ".log")).lines().toList();
    }

    /** What the launcher generated, by its name in the data folder's file. */
    public String secret(String name) {
        return new Http.Answer(200, "", read(data.resolve("installation.json")))
                .json()
                .path(name)
                .asText();
    }

    public String databaseUrl() {
        return process(status, "postgres").path("url").asText();
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:" + databaseUrl(), "hotsauce", secret("databasePassword"));
    }

    /** The first column of each row. */
    public List<String> sql(String query) {
        try (Connection connection = connect();
                var statement = connection.createStatement();
                var rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    void removeChannels() {
        channels.forEach(channel -> api().send("DELETE", "/channels/" + channel.login(), ""));
        channels.clear();
    }

    private JsonNode status() {
        return new Http.Answer(200, "", launcher(Map.of(), "status", "--json").output()).json();
    }

    private Http authorised(String base) {
        return new Http(
                base, Map.of("Authorization", "Bearer " + status.path("token").asText()));
    }

    private static JsonNode process(JsonNode status, String name) {
        return processes(status)
                .filter(process -> process.path("name").asText().equals(name))
                .findAny()
                .orElseThrow();
    }

    private static Stream<JsonNode> processes(JsonNode status) {
        return StreamSupport.stream(status.path("services").spliterator(), false);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
