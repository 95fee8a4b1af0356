package dev.hotsauce.points.books;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import dev.hotsauce.points.balance.Adjustments;
import dev.hotsauce.testing.KafkaProbe;
import dev.hotsauce.testing.LocalServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class BooksTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final AtomicInteger CHANNELS = new AtomicInteger();

    @Inject
    Pool pool;

    @Inject
    Adjustments adjustments;

    private KafkaProbe kafka;
    private String channel;

    @BeforeEach
    void addAChannelWhereAnnHasPoints() {
        kafka = new KafkaProbe(ConfigProvider.getConfig().getValue(StorageSettings.KAFKA, String.class));
        channel = "c" + CHANNELS.incrementAndGet();
        kafka.send(Wire.write(
                new ChannelSettings(channel, channel, 1, 0, true, "!", "UTC", "bot", "hotsauce", Map.of(), Map.of())));
        adjustments.apply(channel, "start", "ann", 100, "", "test").await().atMost(PATIENCE);
    }

    @AfterEach
    void closeTheProbe() {
        kafka.close();
    }

    @Test
    void theDatabaseRefusesANegativeBalanceAndAChangedTransfer() {
        assertThatThrownBy(
                        () -> sql("UPDATE accounts SET balance = -1 WHERE account = 'viewer:ann' AND channel_id = $1"))
                .hasMessageContaining("only_the_mint_goes_negative");
        assertThatThrownBy(() -> sql("UPDATE transfers SET amount = 1 WHERE channel_id = $1"))
                .hasMessageContaining("never changed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE accounts SET balance = balance + 1 WHERE account = 'viewer:ann' AND channel_id = $1",
                "DELETE FROM transfers WHERE reason = 'stake' AND channel_id = $1",
                "UPDATE rounds SET closed = true WHERE channel_id = $1"
            })
    void theAuditFindsTampering(String tampering) {
        kafka.send(request(new LedgerRequest.Hold("r", List.of(new Stake("ann", 30)))));
        awaitReplies(1);
        assertThat(audit().getMap(""))
                .isEqualTo(Map.of("balanced", true, "held", 30, "issued", 100, "faultyAccounts", 0));
        sql(tampering);
        assertThat(audit().getBoolean("balanced")).isFalse();
    }

    @Test
    void repeatsInOneBatchAndInALaterOneMoveNothing() {
        LedgerRequest hold = new LedgerRequest.Hold("r", List.of(new Stake("ann", 500), new Stake("bob", 5)));
        LedgerRequest settle = new LedgerRequest.Settle("r", "bob", 7);
        kafka.send(request(hold), request(hold), request(settle), request(new LedgerRequest.Refund("r")));
        awaitReplies(4);
        kafka.send(request(settle), request(hold));
        LedgerReply held = new LedgerReply.Held("r", List.of(new Stake("ann", 100)));
        LedgerReply settled = new LedgerReply.Settled("r", "bob", 107);
        assertThat(awaitReplies(6)).containsExactly(held, held, settled, settled, settled, held);
        assertThat(audit().getMap(""))
                .isEqualTo(Map.of("balanced", true, "held", 0, "issued", 107, "faultyAccounts", 0));
    }

    @Test
    void adjustmentsAndRoundsAtOnceLoseNothing() {
        Random random = new Random(20261225);
        List<String> viewers = List.of("ann", "bob", "cat");
        List<CompletableFuture<Long>> applied = new ArrayList<>();
        for (int round = 0; round < 60; round++) {
            long amount = random.nextLong(-90, 90) | 1;
            applied.add(adjustments
                    .apply(channel, "k" + round, viewers.get(round % 3), amount, "", "test")
                    .replaceWith(amount)
                    .onFailure(InvalidField.class)
                    .recoverWithItem(0L)
                    .subscribeAsCompletionStage());
            kafka.send(
                    request(new LedgerRequest.Hold(
                            "r" + round,
                            viewers.stream()
                                    .map(viewer -> new Stake(viewer, 40))
                                    .toList())),
                    request(new LedgerRequest.Settle("r" + round, viewers.get(random.nextInt(3)), 1)));
            if (round % 10 == 0) {
                assertThat(audit().getBoolean("balanced")).isTrue();
            }
        }
        awaitReplies(120);
        int issued = 100
                + 60
                + applied.stream().mapToInt(each -> each.join().intValue()).sum();
        assertThat(audit().getMap(""))
                .isEqualTo(Map.of("balanced", true, "held", 0, "issued", issued, "faultyAccounts", 0));
    }

    private WireRecord request(LedgerRequest request) {
        return Wire.write(Event.unique(Instant.now(), channel, request));
    }

    private List<EventBody> awaitReplies(int count) {
        return await().atMost(PATIENCE)
                .pollInSameThread()
                .until(
                        () -> kafka.events(channel).stream()
                                .map(Event::body)
                                .filter(LedgerReply.class::isInstance)
                                .toList(),
                        replies -> replies.size() >= count);
    }

    private JsonPath audit() {
        return given().auth()
                .oauth2(LocalServers.OPERATOR_TOKEN)
                .get("/api/v1/channels/" + channel + "/ledger/audit")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    private void sql(String statement) {
        pool.preparedQuery(statement).executeAndAwait(Tuple.of(channel));
    }
}
