package dev.hotsauce.common.loop;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.event.AccessChanged;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.kafka.LogRecord;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.ownership.HandledIds;
import dev.hotsauce.common.wire.RecordTypes;
import dev.hotsauce.common.wire.UnreadableRecord;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import io.micrometer.core.instrument.Counter;
import io.smallrye.mutiny.Uni;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import org.jspecify.annotations.Nullable;

/** Picks out of a partition's records the events that one module must see, decoding as few as it can. */
final class EventReader {
    private record Decoded(LogRecord record, Event event) {}

    /** With the lines that were too old for commands but not for moderation, and those too old for anything. */
    record Read(List<Delivery> deliveries, int late, int expired) {}

    private static final String EXPIRED = "hotsauce.chat.expired";

    private final ChannelDirectory channels;
    private final Subscription subscription;
    private final Clock clock;
    private final int partitions;

    private final Counter late;
    private final Counter expired;

    EventReader(ChannelLoops.Parts parts, Subscription subscription) {
        this.channels = parts.channels();
        this.subscription = subscription;
        this.clock = parts.clock();
        this.partitions = parts.partitions();
        this.late = parts.meters().counter(EXPIRED, "for", "commands");
        this.expired = parts.meters().counter(EXPIRED, "for", "everything");
    }

    /** Call it once the batch is handled, since it may be read several times. */
    void count(Read read) {
        late.increment(read.late());
        expired.increment(read.expired());
    }

    /** A gap for each channel of the record's partition, whose last records went with the topic before this one. */
    Uni<List<Delivery>> gapsBefore(LogRecord first, String topicId) {
        return channels.loaded()
                .map(loaded -> channels.all().stream()
                        .filter(channel -> subscription.takes(ReaderGap.class)
                                && !channel.deleted()
                                && BuiltInPartitioner.partitionForKey(
                                                channel.id().getBytes(StandardCharsets.UTF_8), partitions)
                                        == first.partition())
                        .map(channel -> new Delivery(
                                first.before(),
                                new Event(
                                        "new-log:" + topicId,
                                        clock.instant(),
                                        channel.id(),
                                        new ReaderGap(Instant.EPOCH, "The log was lost")),
                                channels.complete(channel),
                                /* late= */ false))
                        .toList());
    }

    Uni<Read> read(List<LogRecord> records) {
        return channels.loaded().chain(() -> {
            List<Decoded> decoded = new ArrayList<>();
            for (LogRecord record : records) {
                String type = record.header(WireRecord.TYPE);
                if (!record.isLeftOut() && mayMatter(record, type)) {
                    Wire.readEvent(type, record.value()).ifPresent(event -> decoded.add(accept(record, event)));
                }
            }
            boolean behind = decoded.stream().map(Decoded::event).anyMatch(this::isAheadOfDirectory);
            return (behind ? channels.catchUp() : Flow.done()).map(ignored -> deliveries(decoded));
        });
    }

    /** Without its headers a record has to be decoded, which is how garbage is found. */
    private boolean mayMatter(LogRecord record, @Nullable String type) {
        Class<? extends EventBody> kind =
                type == null ? null : RecordTypes.EVENTS.named(type).orElse(null);
        if (kind == null
                || kind == ChannelChanged.class
                || kind == AccessChanged.class
                || kind == ChannelDeleted.class) {
            return true;
        }
        if (kind != ChatMessage.class || !subscription.commandsOnly()) {
            return subscription.takes(kind);
        }
        String opening = record.header(WireRecord.OPENING);
        return opening == null
                || channels.withId(record.key())
                        .map(channel -> WireRecord.openingOf(channel.prefix()).equals(opening))
                        .orElse(true);
    }

    private Decoded accept(LogRecord record, Event event) {
        // Under another key it could sit in a partition whose owner is not the channel's.
        if (!event.channelId().equals(record.key())) {
            throw new UnreadableRecord("The record's key is not its channelId");
        }
        if (event.body() instanceof ChannelChanged changed) {
            channels.learn(changed.settings());
        } else if (event.body() instanceof AccessChanged changed) {
            channels.learn(changed.access());
        }
        return new Decoded(record, event);
    }

    private boolean isAheadOfDirectory(Event event) {
        return event.body() instanceof ChannelDeleted
                || channels.withId(event.channelId()).isEmpty();
    }

    private Read deliveries(List<Decoded> decoded) {
        int tooOld = 0;
        Instant now = clock.instant();
        Map<HandledIds.Key, Delivery> firstOfEachId = new LinkedHashMap<>();
        for (Decoded each : decoded) {
            Event event = each.event();
            tooOld += Subscription.isLate(event, now) ? 1 : 0;
            ChannelSettings channel = channels.withId(event.channelId())
                    .orElseThrow(() ->
                            new UnreadableRecord("No channel has the id " + InvalidField.quote(event.channelId())));
            Optional<Event> delivered = event.body() instanceof ChannelDeleted
                    ? Optional.of(event)
                    : subscription.deliverable(event, channel, now).filter(any -> !channel.deleted());
            // A command that was set aside long ago is no gap in what is read now.
            delivered
                    .filter(seen -> !(each.record().isRetried() && seen.body() instanceof ReaderGap))
                    .map(seen -> new Delivery(
                            each.record(), seen, channels.complete(channel), Subscription.isLate(seen, now)))
                    .ifPresent(delivery -> firstOfEachId.putIfAbsent(delivery.key(), delivery));
        }
        int moderated =
                (int) firstOfEachId.values().stream().filter(Delivery::late).count();
        return new Read(List.copyOf(firstOfEachId.values()), moderated, tooOld - moderated);
    }
}
