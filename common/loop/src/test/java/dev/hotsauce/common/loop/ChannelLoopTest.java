package dev.hotsauce.common.loop;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.wire.DeadLetter;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import dev.hotsauce.testing.KafkaProbe;
import dev.hotsauce.testing.LocalServers;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Inject;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class ChannelLoopTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final AtomicInteger CHANNELS = new AtomicInteger();

    @Inject
    Pool pool;

    @Inject
    Topics topics;

    @Inject
    ChannelDirectory channels;

    @Inject
    MeterRegistry meters;

    private KafkaProbe kafka;
    private String channel;

    @BeforeEach
    void addAChannel() {
        kafka = new KafkaProbe(ConfigProvider.getConfig().getValue(StorageSettings.KAFKA, String.class));
        channel = "c" + CHANNELS.incrementAndGet();
        kafka.send(Wire.write(settings(1, 0, "!")));
        await().atMost(PATIENCE).until(() -> given().get("/q/health/ready").statusCode() == 200);
    }

    @AfterEach
    void closeTheProbe() {
        kafka.close();
    }

    @Test
    void aRecordPublishedTwiceActsOnce() {
        WireRecord five = chat("!add 5");
        kafka.send(five, five, chat("!add 1"));
        expect("now 5", "now 6");
        kafka.send(chat("!add 10"), five, chat("!add 100"));
        expect("now 5", "now 6", "now 16", "now 116");
    }

    @Test
    void aLineThatFiresNothingWritesNothing() {
        // Its analysis would take a transaction id too.
        sql("ALTER SYSTEM SET autovacuum = off");
        sql("SELECT pg_reload_conf()");
        kafka.send(chat("!add 1"));
        expect("now 1");
        awaitIdle();
        long before = nextTransactionId();
        kafka.send(IntStream.range(0, 500)
                .mapToObj(i -> chat(i % 2 == 0 ? "hello" : "!unknown"))
                .toArray(WireRecord[]::new));
        awaitIdle();
        assertThat(nextTransactionId()).isEqualTo(before);
        kafka.send(chat("!add 1"));
        expect("now 1", "now 2");
        assertThat(nextTransactionId()).isGreaterThan(before);
    }

    @Test
    void oldChatStartsNoCommandAndIsCounted() {
        Counter expired = meters.counter("hotsauce.chat.expired", "for", "everything");
        double before = expired.count();
        kafka.send(
                chat("!add 5", Instant.now().minusSeconds(31)),
                chat("!add 1", Instant.now().minusSeconds(5)));

        expect("now 1");
        await().atMost(PATIENCE).until(() -> expired.count() == before + 1);
    }

    @Test
    void aBadRecordCostsOnlyItself() {
        int before = kafka.deadLetters().size();
        WireRecord garbage = new WireRecord(Topic.EVENTS, channel, Map.of(), "\0 not json");
        WireRecord fromALaterRelease =
                new WireRecord(Topic.EVENTS, channel, Map.of("type", "new"), "{\"type\":\"new\"}");
        kafka.send(chat("!add 1"), garbage, chat("!crash"), fromALaterRelease, chat("!add -50"), chat("!add 2"));
        expect("now 1", "now 3");
        assertThat(kafka.deadLetters().stream().skip(before).map(DeadLetter::reason))
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("not JSON"),
                        reason -> assertThat(reason).contains("asked to crash"),
                        reason -> assertThat(reason).contains("tallies_count_check"));
    }

    @Test
    void garbageInACompactedTopicIsSetAsideToo() {
        int before = kafka.deadLetters().size();
        kafka.sendRaw(Topic.CHANNELS, "x", Map.of(), new byte[] {-1, 0, 1});
        await().atMost(PATIENCE).until(() -> kafka.deadLetters().size() == before + 1);
        DeadLetter letter = kafka.deadLetters().get(before);
        assertThat(letter.service()).isEqualTo("tally");
        assertThat(Base64.getDecoder().decode(letter.valueBase64())).containsExactly(-1, 0, 1);
    }

    @Test
    void aTimerCanBeMovedOrCancelledAndRingsOnce() {
        kafka.send(chat("!set moved 3600000"), chat("!set dropped 1500"), chat("!add 1"));
        expect("now 1");
        kafka.send(chat("!cancel dropped"), chat("!set moved 200"), chat("!set last 1600"));
        expect("now 1", "moved rang", "last rang");
        assertThat(kafka.events(channel))
                .filteredOn(event -> event.body() instanceof Deadline)
                .allSatisfy(event -> assertThat(event.at()).isAfterOrEqualTo(((Deadline) event.body()).dueAt()));
        awaitIdle();
    }

    @Test
    void theHigherVersionOfAChannelWinsWhicheverWayItComes() {
        kafka.send(event(new ChannelChanged(settings(3, 0, "?"))), chat("!add 5"), chat("?add 1"));
        expect("now 1");
        kafka.send(Wire.write(settings(2, 0, "#")), event(new ChannelChanged(settings(2, 0, "#"))), chat("?add 1"));
        expect("now 1", "now 2");
    }

    @Test
    void aDeletionPurgesOnceAndCancelsTimers() {
        kafka.send(chat("!add 5"), chat("!set never 3600000"));
        expect("now 5");
        kafka.send(Wire.write(settings(3, 2, "!")), event(new ChannelDeleted(2)), chat("!add 1"));
        expect("now 5", "now 1");
        kafka.send(event(new ChannelDeleted(2)), chat("!add 1"));
        expect("now 5", "now 1", "now 2");
        awaitIdle();
    }

    @Test
    void aStaleOwnerWritesNothingAndTheNextOneStartsFromTheDatabase() {
        kafka.send(chat("!add 1"));
        expect("now 1");
        // What another replica would leave behind, had it claimed the partition and handled a line.
        sql("UPDATE log_positions SET epoch = epoch + 1; UPDATE tallies SET count = 40 WHERE channel_id = '" + channel
                + "'");
        kafka.send(chat("!add 2"));
        expect("now 1", "now 42");
    }

    @Test
    void aLoopThatHasEndedLetsGoOfItsChannels() {
        kafka.send(chat("!add 1"));
        expect("now 1");
        WeakReference<Tally> first = Tally.Store.LAST_LOADED.get(channel);
        assertThat(first.refersTo(null)).isFalse();

        // Another channel meets the new owner, since one whose turn fails is forgotten anyway.
        channel = "c" + CHANNELS.incrementAndGet();
        kafka.send(Wire.write(settings(1, 0, "!")));
        sql("UPDATE log_positions SET epoch = epoch + 1");
        kafka.send(chat("!add 2"));
        expect("now 2");

        await().atMost(PATIENCE).pollInterval(Duration.ofSeconds(1)).until(() -> {
            System.gc();
            return first.refersTo(null);
        });
    }

    @Test
    void troubleInTheDatabaseIsWaitedOut() {
        kafka.send(chat("!add 1"));
        expect("now 1");
        int deadBefore = kafka.deadLetters().size();
        sql("UPDATE outage SET active = true");
        kafka.send(chat("!add 2"));
        await().atMost(PATIENCE)
                .until(() -> sql("SELECT last_value FROM failed_writes").getLong(0) >= 3);
        await().atMost(PATIENCE).until(() -> given().get("/q/health/ready").statusCode() == 503);
        assertThat(given().get("/q/health/ready").asString()).contains("handle hotsauce.events");
        sql("UPDATE outage SET active = false");
        expect("now 1", "now 3");
        assertThat(kafka.deadLetters()).hasSize(deadBefore);
        await().atMost(PATIENCE).until(() -> given().get("/q/health/ready").statusCode() == 200);
    }

    @Test
    void aDirectoryCatchesUpPastATransactionsMarker() throws Exception {
        Map<String, Object> outside = Map.of(
                "bootstrap.servers",
                ConfigProvider.getConfig().getValue(StorageSettings.KAFKA, String.class),
                "transactional.id",
                "outside");
        try (var producer = new KafkaProducer<>(outside, new StringSerializer(), new StringSerializer())) {
            WireRecord record = Wire.write(settings(2, 0, "?"));
            producer.initTransactions();
            producer.beginTransaction();
            long offset = producer.send(new ProducerRecord<>(record.topic().kafkaName(), record.key(), record.value()))
                    .get()
                    .offset();
            producer.commitTransaction();
            await().atMost(PATIENCE)
                    .until(() -> topics.endOf(Topic.CHANNELS).await().indefinitely() > offset + 1);
        }
        channels.catchUp().await().atMost(PATIENCE);
        assertThat(channels.withId(channel)).map(ChannelSettings::prefix).contains("?");
    }

    @Test
    void theProducerNeverGivesUpOnARecord() {
        assertThat(Stream.of("max.block.ms", "delivery.timeout.ms"))
                .map(name -> Publisher.SETTINGS.get(name))
                .containsOnly(Integer.MAX_VALUE);
    }

    @Test
    void aTopicMadeAnewStartsWithAGap() throws Exception {
        kafka.send(IntStream.range(0, 50).mapToObj(i -> chat("hello")).toArray(WireRecord[]::new));
        kafka.send(chat("!add 1"));
        expect("now 1");
        String events = Topic.EVENTS.kafkaName();
        kafka.admin().deleteTopics(List.of(events)).all().get();
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> kafka.admin()
                        .createTopics(List.of(new NewTopic(events, 2, (short) 1)))
                        .all()
                        .get());
        kafka.send(chat("!add 2"));
        expect("now 1", "The log was lost", "now 3");
    }

    private void expect(String... said) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .until(() -> kafka.actions(channel).size() >= said.length);
        assertThat(kafka.actions(channel).stream().map(action -> ((ActionBody.Say) action.body()).text()))
                .containsExactly(said);
    }

    private void awaitIdle() {
        await().atMost(PATIENCE).untilAsserted(() -> {
            assertThat(kafka.lag("tally", Topic.EVENTS)).isZero();
            assertThat(sql("SELECT count(*) FROM outbox").getLong(0)).isZero();
        });
    }

    /** Only a transaction that writes uses up an id. */
    private long nextTransactionId() {
        return sql("SELECT pg_snapshot_xmax(pg_current_snapshot())::text::bigint")
                .getLong(0);
    }

    private Row sql(String statement) {
        var rows = pool.query(statement).executeAndAwait().iterator();
        return rows.hasNext() ? rows.next() : null;
    }

    private ChannelSettings settings(long version, long lastDeleted, String prefix) {
        return new ChannelSettings(
                channel, channel, version, lastDeleted, true, prefix, "UTC", "bot", "hotsauce", Map.of(), Map.of());
    }

    private WireRecord event(EventBody body) {
        return Wire.write(Event.unique(Instant.now(), channel, body));
    }

    private WireRecord chat(String text) {
        return chat(text, Instant.now());
    }

    private WireRecord chat(String text, Instant at) {
        return Wire.write(Event.unique(
                at, channel, new ChatMessage(new Viewer("7", "ann", "ann"), text, Set.of(), 0, 0, false, null)));
    }
}
