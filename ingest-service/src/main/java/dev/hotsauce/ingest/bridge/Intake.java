package dev.hotsauce.ingest.bridge;

import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.kafka.Publisher;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import io.quarkus.logging.Log;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Publishes what comes from the bridge, in the order of the calls. It has a producer of its own, which tells each
 * line's offset, and keeps a flood from queueing before Twitch's chat.
 */
final class Intake {
    private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(3);

    private final KafkaProducer<String, String> producer;
    private final Clock clock;
    private final String run = UUID.randomUUID().toString();
    private final AtomicLong count = new AtomicLong();

    Intake(Map<String, Object> kafka, Clock clock) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.put(ProducerConfig.LINGER_MS_CONFIG, 2);
        settings.put(ProducerConfig.BUFFER_MEMORY_CONFIG, 8 << 20);
        // An accepted line is never given up, so an outage is waited out.
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE);
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, Integer.MAX_VALUE);
        this.producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
        this.clock = clock;
    }

    /** Takes a place in the client's window until the services have handled it. */
    void accept(Client client, String channelId, EventBody body) {
        Instant now = clock.instant();
        Window.Ticket ticket = client.window().admit(now);
        send(Wire.write(new Event(run + "-" + count.incrementAndGet(), now, channelId, body)), (stored, failure) -> {
            if (failure == null) {
                ticket.place = new Window.Place(stored.partition(), stored.offset());
            } else {
                ticket.failed = true;
                client.output()
                        .send(Reply.error("A line could not be stored: "
                                + failure.getClass().getSimpleName()));
            }
        });
    }

    void publish(WireRecord record) {
        send(record, (stored, failure) -> {
            if (failure != null) {
                Log.warnf(
                        "The bridge could not publish to %s: %s", record.topic().kafkaName(), failure.toString());
            }
        });
    }

    void close() {
        producer.close(CLOSING_PATIENCE);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback gets the result.
    private void send(WireRecord record, Callback whenDone) {
        producer.send(Publisher.outgoing(record), whenDone);
    }
}
