package dev.hotsauce.trials.rig;

import dev.hotsauce.common.wire.Topic;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Hotsauce's services. */
public enum Service {
    INGEST,
    TRIGGER,
    GAME,
    POINTS,
    DASHBOARD;

    /** Those that own partitions of a topic. */
    public static final List<Service> CONSUMERS = List.of(INGEST, TRIGGER, GAME, POINTS);

    /** Also the name of its schema. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String group() {
        return "hotsauce." + label();
    }

    public String topic() {
        return (this == INGEST ? Topic.ACTIONS : Topic.EVENTS).kafkaName();
    }

    Path jarIn(Path checkout) {
        return checkout.resolve(
                (this == DASHBOARD ? label() : label() + "-service") + "/target/quarkus-app/quarkus-run.jar");
    }
}
