package dev.hotsauce.trials.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.trials.rig.Cable;
import dev.hotsauce.trials.rig.Logs;
import dev.hotsauce.trials.rig.Node;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Service;
import dev.hotsauce.trials.rig.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Every fault that the suite knows. */
final class Catalogue {
    /** One of most kinds. The kills come last, so that nothing has to be started again. */
    static final List<List<String>> SHORT_RUN = List.of(
            List.of("replay-trigger"),
            List.of("recreate-events"),
            List.of("kill-kafka", "kill-postgres"),
            List.of("freeze-game", "cut-postgres", "garbage", "stale-command"),
            List.of("kill-ingest", "kill-trigger", "kill-game", "kill-points", "kill-dashboard", "slow-kafka"));

    private static final String KAFKA = "kafka";
    private static final String POSTGRES = "postgres";
    private static final Duration PAST_GROUP_TIMEOUT = Duration.ofSeconds(13);
    private static final Duration PAST_EXPIRY = Duration.ofSeconds(38);
    private static final Duration A_WHILE = Duration.ofSeconds(5);

    private final List<Fault> faults = new ArrayList<>();

    private Catalogue() {}

    static List<Fault> all() {
        var catalogue = new Catalogue();
        Stream.of(Service.values()).forEach(catalogue::addKills);
        Service.CONSUMERS.forEach(catalogue::addConsumerFaults);
        catalogue.addServerFaults();
        catalogue.addRecordFaults();
        return List.copyOf(catalogue.faults);
    }

    private void addKills(Service service) {
        add("kill-", service, Set.of(), (scene, random) -> scene.victim(service).kill());
        add("kill-all-", service, Set.of(), (scene, random) -> killAll(scene, service, () -> {}));
    }

    private void addConsumerFaults(Service service) {
        add("roll-", service, Set.of(), (scene, random) -> scene.victim(service).stop());
        add(
                "freeze-",
                service,
                Set.of(),
                (scene, random) -> freeze(List.of(scene.victim(service)), () -> Time.pass(PAST_GROUP_TIMEOUT)));
        add(
                "isolate-",
                service,
                Set.of(POSTGRES),
                (scene, random) -> cut(List.of(scene.rig.cableOf(scene.victim(service))), random));
        add("replay-", service, Set.of(KAFKA), (scene, random) -> replay(scene, service));
        // On a slow link there is always something that has been committed and not yet published.
        add("crash-publishing-", service, Set.of(KAFKA), (scene, random) -> {
            Cable toKafka = scene.rig.cableOf(scene.rig.kafka());
            toKafka.delayBy(Duration.ofMillis(300));
            Time.pass(Duration.ofSeconds(3));
            toKafka.stall();
            killAll(scene, service, () -> {
                toKafka.reset();
                toKafka.mend();
            });
        });
    }

    private void addServerFaults() {
        add("kill-kafka", KAFKA, (scene, random) -> {
            scene.rig.kafka().kill();
            Rig.start(List.of(scene.rig.kafka()));
        });
        add("restart-kafka", KAFKA, (scene, random) -> {
            scene.rig.kafka().stop();
            Rig.start(List.of(scene.rig.kafka()));
        });
        add("kill-postgres", POSTGRES, (scene, random) -> {
            List<ProcessHandle> children =
                    scene.rig.postgres().handle().descendants().toList();
            scene.rig.postgres().kill();
            Time.await(
                    "PostgreSQL's processes to end",
                    A_WHILE.multipliedBy(4),
                    () -> children.stream()
                            .allMatch(child -> child.info().command().isEmpty()));
            Rig.start(List.of(scene.rig.postgres()));
        });
        add("cut-kafka", KAFKA, (scene, random) -> cut(List.of(scene.rig.cableOf(scene.rig.kafka())), random));
        add("cut-postgres", POSTGRES, (scene, random) -> cut(toPostgres(scene), random));
        add("slow-kafka", KAFKA, (scene, random) -> slow(List.of(scene.rig.cableOf(scene.rig.kafka()))));
        add("slow-postgres", POSTGRES, (scene, random) -> slow(toPostgres(scene)));
        for (String kind : List.of("disconnect", "http-503")) {
            faults.add(new Fault("twitch-" + kind, Set.of("twitch"), Fault.Cost.LINES, (scene, random) -> {
                scene.twitch.controls().post("/faults", Map.of("kind", kind, "seconds", 3));
                Time.pass(Duration.ofSeconds(3));
            }));
        }
        faults.add(new Fault(
                "long-outage",
                Set.of("trigger", "game"),
                Fault.Cost.NOTHING,
                (scene, random) -> freeze(
                        Stream.of(Service.TRIGGER, Service.GAME)
                                .flatMap(service -> scene.rig.replicas(service).stream())
                                .toList(),
                        () -> Time.pass(PAST_EXPIRY))));
    }

    private void addRecordFaults() {
        for (Topic topic : List.of(Topic.EVENTS, Topic.ACTIONS)) {
            faults.add(new Fault(
                    "recreate-" + topic.name().toLowerCase(Locale.ROOT),
                    Set.of(KAFKA, "records"),
                    Fault.Cost.RECORDS,
                    (scene, random) -> {
                        Logs logs = scene.rig.logs();
                        logs.delete(topic.kafkaName());
                        Time.await("the topic to be made anew", Duration.ofSeconds(30), () -> {
                            logs.create(topic.kafkaName(), Logs.PARTITIONS);
                            return true;
                        });
                    }));
        }
        add("garbage", "records", (scene, random) -> {
            scene.rig
                    .logs()
                    .send(new ProducerRecord<>(
                            Topic.EVENTS.kafkaName(),
                            scene.idOf(Scene.CHANNELS.get(0)),
                            "{\"v\":1,\"ty".getBytes(UTF_8)));
            scene.garbage.incrementAndGet();
        });
        add("stale-command", "records", (scene, random) -> {
            Echoes.Echo echo = scene.echoes.register(Scene.CHANNELS.get(0), Time.now() - PAST_EXPIRY.toMillis());
            var line = ChatMessage.plain(
                    new Viewer(scene.twitch.idOfUser("eve"), "eve", "eve"), "!echo " + echo.number(), Set.of());
            scene.rig
                    .logs()
                    .send(Logs.recordOf(new Event(
                            Echoes.ID + echo.number(),
                            Instant.ofEpochMilli(echo.sentAt()),
                            scene.idOf(echo.channel()),
                            line)));
        });
    }

    private void add(String prefix, Service service, Set<String> alsoTouches, BiConsumer<Scene, Random> strike) {
        Set<String> touches =
                Stream.concat(Stream.of(service.label()), alsoTouches.stream()).collect(Collectors.toSet());
        boolean losesLines = service == Service.INGEST && !prefix.equals("roll-");
        faults.add(new Fault(
                prefix + service.label(), touches, losesLines ? Fault.Cost.LINES : Fault.Cost.NOTHING, strike));
    }

    private void add(String name, String touches, BiConsumer<Scene, Random> strike) {
        faults.add(new Fault(
                name,
                touches.equals("records") ? Set.of(touches, KAFKA) : Set.of(touches),
                Fault.Cost.NOTHING,
                strike));
    }

    /** The decoy is a command that did not exist yet. It left no id behind, so only the position keeps it from running. */
    private static void replay(Scene scene, Service service) {
        if (service == Service.TRIGGER) {
            String channel = Scene.CHANNELS.get(0);
            String decoy = Checks.DECOY + Time.now();
            var unused = scene.twitch.chat(channel, "eve", "!" + decoy, decoy);
            long sentAt = Time.now();
            if (Time.holdsWithin(
                    A_WHILE,
                    () -> scene.echoes
                            .all()
                            .anyMatch(echo -> echo.channel().equals(channel)
                                    && echo.sentAt() > sentAt
                                    && !echo.answeredAt().isEmpty()))) {
                scene.rig.channels(Service.TRIGGER).put(channel + "/commands/" + decoy, Map.of("response", decoy));
            }
        }
        freeze(scene.rig.replicas(service), () -> scene.rig.logs().rewind(service.group(), service.topic()));
    }

    /** The fault ends when a replica is up again, which is before it has its work back. */
    private static void killAll(Scene scene, Service service, Runnable meanwhile) {
        scene.rig.replicas(service).forEach(Node::kill);
        meanwhile.run();
        scene.survivor(service).start();
        scene.survivor(service).awaitListening();
    }

    private static void freeze(List<Node> nodes, Runnable meanwhile) {
        nodes.forEach(Node::freeze);
        try {
            meanwhile.run();
        } finally {
            nodes.forEach(Node::thaw);
        }
    }

    /** Afterwards the connections either go on or turn out to be dead. */
    private static void cut(List<Cable> cables, Random random) {
        cables.forEach(Cable::stall);
        Time.pass(Duration.ofSeconds(random.nextInt(3, 13)));
        if (random.nextBoolean()) {
            cables.forEach(Cable::reset);
        }
        cables.forEach(Cable::mend);
    }

    private static void slow(List<Cable> cables) {
        cables.forEach(cable -> cable.delayBy(Duration.ofMillis(150)));
        Time.pass(A_WHILE);
        cables.forEach(Cable::mend);
    }

    private static List<Cable> toPostgres(Scene scene) {
        return scene.rig.services().stream().map(scene.rig::cableOf).toList();
    }
}
