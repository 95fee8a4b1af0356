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
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Picks out of a partition's records the events that one module must see, decoding as few as it can. */
final class EventReader {
    private record Decoded(LogRecord record, Event event) {}

    private final ChannelDirectory channels;
    private final Subscription subscription;
    private final Clock clock;

    EventReader(ChannelDirectory channels, Subscription subscription, Clock clock) {
        this.channels = channels;
        this.subscription = subscription;
        this.clock = clock;
    }

    Uni<List<Delivery>> read(List<LogRecord> records) {
        return channels.loaded().chain(() -> {
            List<Decoded> decoded = new ArrayList<>();
            for (LogRecord record : records) {
                if (mayMatter(record)) {
                    Wire.readEvent(record.value()).ifPresent(event -> decoded.add(accept(record, event)));
                }
            }
            boolean behind = decoded.stream().map(Decoded::event).anyMatch(this::isAheadOfDirectory);
            return (behind ? channels.catchUp() : Flow.done()).map(ignored -> deliveries(decoded));
        });
    }

    /** Without its headers a record has to be decoded, which is how garbage is found. */
    private boolean mayMatter(LogRecord record) {
        String type = record.header(WireRecord.TYPE);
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

    private List<Delivery> deliveries(List<Decoded> decoded) {
        Instant now = clock.instant();
        Map<HandledIds.Key, Delivery> firstOfEachId = new LinkedHashMap<>();
        for (Decoded each : decoded) {
            Event event = each.event();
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
        return List.copyOf(firstOfEachId.values());
    }
}
