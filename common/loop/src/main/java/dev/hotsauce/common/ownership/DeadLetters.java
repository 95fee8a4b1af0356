package dev.hotsauce.common.ownership;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.database.Sweeps;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.kafka.LogRecord;
import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.outbox.Relay;
import dev.hotsauce.common.wire.DeadLetter;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.common.wire.UnreadableRecord;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sets a bad record aside on the dead-letter topic, once for this service however many replicas read it. */
@Singleton
public final class DeadLetters {
    private static final int LONGEST_VALUE = 256 * 1024;
    private static final int LONGEST_TEXT = 500;

    private final String service;
    private final Pool pool;
    private final Topics topics;
    private final HandledIds handled;
    private final Outbox outbox;
    private final Relay relay;
    private final Clock clock;
    private final Counter count;

    DeadLetters(
            @ConfigProperty(name = "hotsauce.service") String service,
            Pool pool,
            Topics topics,
            HandledIds handled,
            Outbox outbox,
            Relay relay,
            Clock clock,
            MeterRegistry meters) {
        this.service = service;
        this.pool = pool;
        this.topics = topics;
        this.handled = handled;
        this.outbox = outbox;
        this.relay = relay;
        this.clock = clock;
        this.count = meters.counter("hotsauce.dead.letters");
    }

    /** Runs {@code alongside} in the same transaction. */
    public Uni<Void> add(LogRecord record, Throwable failure, int lane, Function<Transaction, Uni<Void>> alongside) {
        DeadLetter letter = letterFor(record, failure);
        return topics.idOf(record.topic())
                .map(topicId -> List.of(new HandledIds.Key(topicId, record.partition() + "/" + record.offset())))
                .chain(place -> Transaction.run(
                        pool,
                        transaction -> alongside
                                .apply(transaction)
                                .chain(() -> handled.addAndFindRepeats(transaction, place))
                                .map(Set::isEmpty)
                                .call(isNew ->
                                        isNew ? store(transaction, lane, bounded(record.key()), letter) : Flow.done())))
                .invoke(isNew -> {
                    if (isNew) {
                        report(record, failure);
                    }
                })
                .replaceWithVoid();
    }

    /** The record itself, or if it is this service's retry of a dead letter, the record inside. */
    LogRecord unwrap(LogRecord record) {
        if (!Wire.isRetry(record.header(WireRecord.TYPE))) {
            return record;
        }
        try {
            return Wire.readRetry(record.value())
                    .filter(letter -> letter.service().equals(service))
                    .map(letter -> record.retrying(
                            letter.headers(), Base64.getDecoder().decode(letter.valueBase64())))
                    .orElse(record);
        } catch (UnreadableRecord | IllegalArgumentException garbage) {
            return record;
        }
    }

    void sweepRegularly(@Observes StartupEvent start, Sweeps sweeps) {
        sweeps.keep("dead_letters", "at", Topic.DEAD_LETTERS.retention());
    }

    private Uni<Void> store(Transaction transaction, int lane, String key, DeadLetter letter) {
        return transaction
                .execute(
                        "INSERT INTO dead_letters (record_key, letter, at) VALUES ($1, $2, $3)",
                        key,
                        Json.write(letter),
                        Transaction.timestamp(letter.at()))
                .chain(() -> outbox.add(transaction, lane, List.of(Outbox.Entry.now(Wire.write(key, letter)))));
    }

    private void report(LogRecord record, Throwable failure) {
        relay.wake();
        count.increment();
        Throwable trace = failure instanceof UnreadableRecord ? null : failure;
        Log.warnf(
                trace,
                "Dead letter: %s, partition %d, offset %d: %s",
                record.topic().kafkaName(),
                record.partition(),
                record.offset(),
                reasonOf(failure));
    }

    private DeadLetter letterFor(LogRecord record, Throwable failure) {
        byte[] value = record.value();
        Map<String, String> headers = new TreeMap<>();
        for (String name : List.of(WireRecord.TYPE, WireRecord.OPENING)) {
            Optional.ofNullable(record.header(name)).ifPresent(header -> headers.put(name, bounded(header)));
        }
        return new DeadLetter(
                service,
                clock.instant(),
                record.topic().kafkaName(),
                record.partition(),
                record.offset(),
                reasonOf(failure),
                headers,
                Base64.getEncoder().encodeToString(Arrays.copyOf(value, Math.min(value.length, LONGEST_VALUE))),
                value.length > LONGEST_VALUE);
    }

    private static String reasonOf(Throwable failure) {
        return bounded(failure instanceof UnreadableRecord ? String.valueOf(failure.getMessage()) : failure.toString());
    }

    private static String bounded(String text) {
        return ChatText.shorten(ChatText.oneLine(text), LONGEST_TEXT);
    }
}
