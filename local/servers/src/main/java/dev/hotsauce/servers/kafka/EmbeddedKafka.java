package dev.hotsauce.servers.kafka;

import static dev.hotsauce.servers.machine.Ports.LOOPBACK;

import dev.hotsauce.servers.machine.Disk;
import dev.hotsauce.servers.machine.Ports;
import dev.hotsauce.servers.machine.ServerFailure;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real single-node KRaft broker on loopback, which flushes each record to disk before it acknowledges it. */
public final class EmbeddedKafka implements AutoCloseable {
    private static final int NODE_ID = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedKafka(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Starts on free ports. */
    public static EmbeddedKafka start(Path dir) {
        return start(dir, Ports.free(), Ports.free());
    }

    /** Returns once the broker takes requests. The ports need not be those of the last start in this folder. */
    public static EmbeddedKafka start(Path dir, int port, int controllerPort) {
        return start(dir, port, controllerPort, port);
    }

    /** With another advertised port, clients come through whatever listens there. */
    static EmbeddedKafka start(Path dir, int port, int controllerPort, int advertisedPort) {
        Path logs = dir.toAbsolutePath().resolve("log");
        if (logs.toString().contains(",")) {
            throw new ServerFailure("Kafka cannot keep its data in a path with a comma: " + dir);
        }
        for (int wanted : List.of(port, controllerPort)) {
            if (!Ports.isFree(wanted)) {
                throw new ServerFailure("Kafka cannot start: port " + wanted + " is in use.");
            }
        }
        if (!Files.exists(logs)) {
            format(logs);
        }
        var server = new KafkaRaftServer(
                KafkaConfig.fromProps(settings(logs, port, controllerPort, advertisedPort), false), Time.SYSTEM);
        try {
            server.startup();
        } catch (RuntimeException failure) {
            server.shutdown();
            throw failure;
        }
        return new EmbeddedKafka(server, port);
    }

    public String bootstrapServers() {
        return LOOPBACK + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    /** Formats beside the final place, so that an interrupted first start leaves nothing half made. */
    private static void format(Path logs) {
        Path draft = logs.resolveSibling("log.new");
        try {
            Disk.deleteTree(draft);
            Files.createDirectories(draft);
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                    .setNodeId(NODE_ID)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setDirectories(List.of(draft.toString()))
                    .setMetadataLogDirectory(draft.toString())
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
            Disk.rename(draft, logs);
        } catch (Exception failure) {
            throw new ServerFailure("Cannot prepare Kafka's data in " + logs + ": " + failure, failure);
        }
    }

    private static Properties settings(Path logs, int port, int controllerPort, int advertisedPort) {
        var settings = new Properties();
        String broker = "PLAINTEXT://" + LOOPBACK + ":" + port;
        String controller = LOOPBACK + ":" + controllerPort;
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", Integer.toString(NODE_ID));
        settings.setProperty("controller.quorum.voters", NODE_ID + "@" + controller);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("listeners", broker + "," + CONTROLLER + "://" + controller);
        settings.setProperty("advertised.listeners", "PLAINTEXT://" + LOOPBACK + ":" + advertisedPort);
        settings.setProperty("log.dirs", logs.toString());
        settings.setProperty("auto.create.topics.enable", "false");

        // Kafka normally trusts replicas instead of the disk. One node has none.
        settings.setProperty("log.flush.interval.messages", "1");
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("share.coordinator.state.topic.replication.factor", "1");
        settings.setProperty("share.coordinator.state.topic.min.isr", "1");

        // Sized for a laptop. Small segments also shorten the recovery after a crash.
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("offsets.topic.segment.bytes", Integer.toString(16 << 20));
        settings.setProperty("transaction.state.log.num.partitions", "1");
        settings.setProperty("log.segment.bytes", Integer.toString(64 << 20));
        settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
        settings.setProperty("num.network.threads", "2");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");

        // After a crash the broker is let back in only once its old session has run out.
        settings.setProperty("broker.heartbeat.interval.ms", "500");
        settings.setProperty("broker.session.timeout.ms", "4000");
        return settings;
    }
}
