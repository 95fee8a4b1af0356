package dev.hotsauce.servers.kafka;

import java.nio.file.Path;
import java.time.Instant;

/** The Kafka process. Its arguments are the folder, the port, the controller's port, and the port that clients are told if it differs. */
public final class Broker {
    private Broker() {}

    public static void main(String[] arguments) {
        // The broker's own threads would keep a half-started process alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            Runtime.getRuntime().halt(1);
        });
        EmbeddedKafka kafka = EmbeddedKafka.start(
                Path.of(arguments[0]),
                Integer.parseInt(arguments[1]),
                Integer.parseInt(arguments[2]),
                Integer.parseInt(arguments[arguments.length > 3 ? 3 : 1]));
        Runtime.getRuntime().addShutdownHook(new Thread(kafka::close, "stop-kafka"));
        System.out.println(Instant.now() + " Kafka is ready on " + kafka.bootstrapServers());
    }
}
