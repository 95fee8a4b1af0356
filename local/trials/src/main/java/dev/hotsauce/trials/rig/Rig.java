package dev.hotsauce.trials.rig;

import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.servers.kafka.Broker;
import dev.hotsauce.servers.machine.Disk;
import dev.hotsauce.servers.machine.Ports;
import dev.hotsauce.servers.postgres.PostgresCluster;
import dev.hotsauce.servers.postgres.PostgresProbe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A whole installation with the simulator. Unlike the launcher it restarts nothing by itself. */
public final class Rig implements AutoCloseable {
    /**
     * What to run, and where.
     *
     * @param javaOptions by the name of the program
     * @param twitch settings for the simulator and for ingest
     * @param cabled whether the services reach Kafka and PostgreSQL through a {@link Cable}
     */
    public record Plan(
            Path checkout,
            Path folder,
            String secret,
            int replicas,
            Function<String, List<String>> javaOptions,
            Map<String, String> twitch,
            boolean cabled) {}

    public static final String CLIENT_ID = "trials";

    private final Plan plan;
    private final List<Node> nodes = new CopyOnWriteArrayList<>();
    private final Map<Service, List<Node>> services = new EnumMap<>(Service.class);
    private final Map<Node, Cable> cables = new HashMap<>();
    private final Thread onExit = new Thread(this::retire);
    private final Node postgres;
    private final Node kafka;
    private final Node simulator;
    private final Logs logs;

    public Rig(Plan plan) {
        this.plan = plan;
        Runtime.getRuntime().addShutdownHook(onExit);
        int postgresPort = Ports.free();
        postgres = add(
                "postgres",
                postgresPort,
                () -> PostgresCluster.prepare(plan.folder().resolve("postgres"), plan.secret(), System.getenv())
                        .server(postgresPort),
                () -> PostgresProbe.isReady(postgresPort));

        int kafkaPort = Ports.free();
        Cable toKafka = plan.cabled() ? new Cable(kafkaPort) : null;
        int advertised = toKafka == null ? kafkaPort : toKafka.port();
        Logs broker = new Logs(Ports.LOOPBACK + ":" + advertised);
        logs = broker;
        ProcessBuilder kafkaCommand = java(
                plan,
                "kafka",
                Map.of(),
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                System.getProperty("java.class.path"),
                Broker.class.getName(),
                plan.folder().resolve("kafka").toString(),
                "" + kafkaPort,
                "" + Ports.free(),
                "" + advertised);
        kafka = add("kafka", kafkaPort, () -> kafkaCommand, broker::answers);
        if (toKafka != null) {
            cables.put(kafka, toKafka);
        }

        Map<String, String> twitch = new HashMap<>(plan.twitch());
        twitch.putAll(Map.of(
                TwitchSettings.CLIENT_ID,
                CLIENT_ID,
                TwitchSettings.CLIENT_SECRET,
                plan.secret(),
                TwitchSettings.REFRESH_TOKEN,
                UUID.randomUUID().toString()));
        int simulatorPort = Ports.free();
        ProcessBuilder simulatorCommand = java(
                plan,
                "simulator",
                twitch,
                "-jar",
                plan.checkout().resolve("local/simulator/target/simulator.jar").toString());
        simulatorCommand.environment().put("HOTSAUCE_SIMULATOR_PORT", "" + simulatorPort);
        simulator = add(
                "simulator",
                simulatorPort,
                () -> simulatorCommand,
                () -> at(simulatorPort).answers("/health"));
        twitch.put(TwitchSettings.SIMULATOR_URL, at(simulatorPort).base());
        IntStream.range(0, plan.replicas()).forEach(replica -> addServices(replica, twitch));
    }

    public static Thread daemon(Runnable work) {
        var thread = new Thread(work);
        thread.setDaemon(true);
        return thread;
    }

    public static void start(Collection<Node> some) {
        some.forEach(Node::start);
        some.forEach(Node::awaitReady);
    }

    public List<Node> servers() {
        return List.of(postgres, kafka, simulator);
    }

    public List<Node> services() {
        return services.values().stream().flatMap(List::stream).toList();
    }

    public List<Node> running() {
        return nodes.stream().filter(Node::isAlive).toList();
    }

    public List<Node> replicas(Service service) {
        return Objects.requireNonNull(services.get(service));
    }

    public Node postgres() {
        return postgres;
    }

    public Node kafka() {
        return kafka;
    }

    public Node simulator() {
        return simulator;
    }

    public Logs logs() {
        return logs;
    }

    public Database database() {
        return new Database(postgres.port(), plan.secret());
    }

    /** For Kafka everyone's cable to it, and for a service its own to PostgreSQL. */
    public Cable cableOf(Node node) {
        return Objects.requireNonNull(cables.get(node));
    }

    public Web web(Node node) {
        return at(node.port());
    }

    /** The routes below {@code /api/v1/channels/} of the service's first replica. */
    public Web channels(Service service) {
        return channels(replicas(service).get(0));
    }

    public Web channels(Node node) {
        return new Web(web(node).base() + "/api/v1/channels/", plan.secret());
    }

    /** A further program from this jar. Its first argument is a port, on which it listens once it is ready. */
    public Node program(String name, Class<?> main, String... arguments) {
        int port = Ports.free();
        ProcessBuilder command =
                java(plan, name, Map.of(), "-cp", System.getProperty("java.class.path"), main.getName(), "" + port);
        command.command().addAll(List.of(arguments));
        return add(name, port, () -> command, () -> true);
    }

    /** Ends every process and deletes the data. The logs stay. */
    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onExit);
        retire();
    }

    private void retire() {
        nodes.forEach(Node::retire);
        cables.values().forEach(Cable::close);
        logs.close();
        try {
            Disk.deleteTree(plan.folder().resolve("kafka"));
            Disk.deleteTree(plan.folder().resolve("postgres"));
        } catch (IOException failure) {
            Time.tell("Could not delete the data in " + plan.folder() + ": " + failure);
        }
    }

    /** A replica calls the other services' replicas of its own number. */
    private void addServices(int replica, Map<String, String> twitch) {
        Map<Service, Integer> ports = new EnumMap<>(Service.class);
        Stream.of(Service.values()).forEach(service -> ports.put(service, Ports.free()));
        Map<String, String> shared = new HashMap<>(Map.of(
                Secrets.OPERATOR_TOKEN,
                plan.secret(),
                Secrets.SECRET_KEY,
                plan.secret(),
                StorageSettings.KAFKA,
                logs.address(),
                "HOTSAUCE_DATABASE_USER",
                PostgresCluster.USER,
                "HOTSAUCE_DATABASE_PASSWORD",
                plan.secret()));
        ports.forEach((service, port) -> shared.put("HOTSAUCE_" + service.name() + "_URL", at(port).base()));
        ports.forEach((service, port) -> {
            Cable cable = plan.cabled() ? new Cable(postgres.port()) : null;
            Map<String, String> settings = new HashMap<>(shared);
            settings.putAll(service == Service.INGEST ? twitch : Map.of());
            settings.put("QUARKUS_HTTP_PORT", port.toString());
            settings.put(StorageSettings.DATABASE, PostgresCluster.url(cable == null ? postgres.port() : cable.port()));
            ProcessBuilder command = java(
                    plan,
                    service.label(),
                    settings,
                    "-jar",
                    service.jarIn(plan.checkout()).toString());
            Node node = add(
                    service.label() + (plan.replicas() > 1 ? "-" + (replica + 1) : ""),
                    port,
                    () -> command,
                    () -> at(port).answers("/q/health/ready"));
            services.computeIfAbsent(service, first -> new ArrayList<>()).add(node);
            if (cable != null) {
                cables.put(node, cable);
            }
        });
    }

    private Web at(int port) {
        return new Web("http://" + Ports.LOOPBACK + ":" + port, plan.secret());
    }

    private Node add(String name, int port, Callable<ProcessBuilder> command, Callable<Boolean> ready) {
        var node = new Node(name, port, plan.folder().resolve(name + ".log"), command, ready);
        nodes.add(node);
        return node;
    }

    /** None of the user's own settings get through, since they may name real Twitch or real data. */
    private static ProcessBuilder java(Plan plan, String name, Map<String, String> settings, String... arguments) {
        var process = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8");
        process.command().addAll(plan.javaOptions().apply(name));
        process.command().addAll(List.of(arguments));
        process.environment().keySet().retainAll(List.of("PATH", "LANG", "LC_ALL", "TMPDIR"));
        process.environment().putAll(settings);
        return process.directory(plan.folder().toFile());
    }
}
