package dev.hotsauce.common.kafka;

import dev.hotsauce.common.wire.Topic;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;

/** A record as it was read, before anything is known to be right about it. */
public final class LogRecord {
    private final ConsumerRecord<?, ?> record;

    private final boolean retried;

    private LogRecord(ConsumerRecord<?, ?> record, boolean retried) {
        this.retried = retried;
        this.record = record;
    }

    public static LogRecord of(ConsumerRecord<?, ?> record) {
        return new LogRecord(record, false);
    }

    /** Without those that the {@link Sieve} left out, but for the first and the last, which show how far the batch reaches. */
    public static List<LogRecord> allOf(List<? extends ConsumerRecord<?, ?>> read) {
        List<LogRecord> records = new ArrayList<>();
        for (int i = 0; i < read.size(); i++) {
            if (i == 0 || i == read.size() - 1 || !isLeftOut(read.get(i))) {
                records.add(of(read.get(i)));
            }
        }
        return records;
    }

    @SuppressWarnings("ReferenceEquality") // An empty value is garbage, and must not pass for this one.
    private static boolean isLeftOut(ConsumerRecord<?, ?> record) {
        return record.value() == Sieve.LEFT_OUT;
    }

    public static List<LogRecord> allIn(Message<?> batch) {
        List<LogRecord> records = new ArrayList<>();
        metadataOf(batch).getRecords().forEach(record -> records.add(of(record)));
        return records;
    }

    private static IncomingKafkaRecordBatchMetadata<?, ?> metadataOf(Message<?> batch) {
        return batch.getMetadata(IncomingKafkaRecordBatchMetadata.class).orElseThrow();
    }

    /** A dead letter's record, with the place and key of this one, which brought it back. */
    public LogRecord retrying(Map<String, String> headers, byte[] value) {
        var other = new ConsumerRecord<>(record.topic(), record.partition(), record.offset(), key(), value);
        headers.forEach((name, text) -> other.headers().add(name, text.getBytes(StandardCharsets.UTF_8)));
        return new LogRecord(other, true);
    }

    /** Stands for what should have come just before this one. */
    public LogRecord before() {
        return of(new ConsumerRecord<>(record.topic(), record.partition(), record.offset() - 1, "", null));
    }

    public boolean isLeftOut() {
        return isLeftOut(record);
    }

    public boolean isRetried() {
        return retried;
    }

    public Topic topic() {
        return Topic.named(record.topic());
    }

    public int partition() {
        return record.partition();
    }

    public long offset() {
        return record.offset();
    }

    /** Empty if the record has none. */
    public String key() {
        return record.key() instanceof String key ? key : "";
    }

    /** Empty if the record has none. */
    public byte[] value() {
        return record.value() instanceof byte[] value ? value : new byte[0];
    }

    public boolean isTombstone() {
        return record.value() == null;
    }

    public @Nullable String header(String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }
}
