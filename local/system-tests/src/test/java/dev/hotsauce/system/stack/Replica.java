package dev.hotsauce.system.stack;

import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.servers.machine.Ports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A further process of one service, beside those of the launcher. */
public final class Replica implements AutoCloseable {
    private final Process process;
    private final Http http;

    public Replica(Stack stack, String service, Map<String, String> ownSettings) throws IOException {
        this(stack, service, ownSettings, command(stack, service));
    }

    public Replica(Stack stack, String service, Map<String, String> ownSettings, ProcessBuilder command)
            throws IOException {
        int port = Ports.free();
        Map<String, String> settings = new HashMap<>(Map.ofEntries(
                Map.entry("QUARKUS_HTTP_PORT", Integer.toString(port)),
                Map.entry("HOTSAUCE_INGEST_URL", stack.service("ingest").base()),
                Map.entry(Secrets.OPERATOR_TOKEN, stack.secret("operatorToken")),
                Map.entry(Secrets.SECRET_KEY, stack.secret("secretKey")),
                Map.entry(StorageSettings.KAFKA, stack.kafkaAddress()),
                Map.entry(StorageSettings.DATABASE, stack.databaseUrl()),
                Map.entry("HOTSAUCE_DATABASE_USER", "hotsauce"),
                Map.entry("HOTSAUCE_DATABASE_PASSWORD", stack.secret("databasePassword")),
                Map.entry(TwitchSettings.SIMULATOR_URL, stack.simulatorUrl()),
                Map.entry(TwitchSettings.CLIENT_ID, stack.secret("simulatorClientId")),
                Map.entry(TwitchSettings.CLIENT_SECRET, stack.secret("simulatorClientSecret")),
                Map.entry(TwitchSettings.REFRESH_TOKEN, stack.secret("simulatorRefreshToken"))));
        settings.putAll(ownSettings);
        process = Stack.withSettings(command, settings)
                .redirectErrorStream(true)
                .redirectOutput(logOf(service).toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        http = new Http("http://127.0.0.1:" + port, stack.api().headers());
        Stack.eventually()
                .ignoreExceptions()
                .until(() -> http.send("GET", "/q/health/ready", "").status() == 200);
    }

    public static ProcessBuilder command(Stack stack, String service) {
        Path copy = stack.data().resolve("app/" + service);
        return Stack.NATIVE ? natively(copy.resolve("service")) : onTheJvm(copy);
    }

    public static ProcessBuilder natively(Path executable) {
        return new ProcessBuilder(executable.toString(), "-Xmx256m");
    }

    public static ProcessBuilder onTheJvm(Path app) {
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-jar",
                app.resolve("quarkus-run.jar").toString());
    }

    public long pid() {
        return process.pid();
    }

    public static Path logOf(String service) {
        return Stack.ROOT.resolve("local/system-tests/target/second-" + service + ".log");
    }

    public String url() {
        return http.base();
    }

    public Http api() {
        return http.below("/api/v1");
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
