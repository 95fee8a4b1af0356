package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.event.ReaderGap;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows since when each channel has been read, and reports each gap. Pure, and not thread-safe. */
final class Coverage {
    /** A channel that keeps shedding lines is reported this often. */
    private static final Duration REPORT_EVERY = Duration.ofSeconds(1);

    private final BiConsumer<String, ReaderGap> report;
    private final Map<String, Reading> readings = new HashMap<>();
    private final Map<String, Instant> lostAt = new HashMap<>();
    private final Map<String, ReaderGap> interruptions = new HashMap<>();
    private final Map<String, Long> checks = new HashMap<>();

    private @Nullable Map<String, Reading> snapshot;

    Coverage(BiConsumer<String, ReaderGap> report) {
        this.report = report;
    }

    /** The same map until something changes. */
    Map<String, Reading> readings() {
        if (snapshot == null) {
            snapshot = Collections.unmodifiableMap(new HashMap<>(readings));
        }
        return snapshot;
    }

    /** Shows a check in a channel's reading at once. False if that is not as it was, so that it needs an update. */
    boolean confirm(String channelId, Reading.Presence presence) {
        Reading reading = readings.get(channelId);
        if (reading == null || !reading.presence().equals(presence) || interruptions.containsKey(channelId)) {
            return false;
        }
        keep(new Reading(
                channelId, reading.channelVersion(), reading.since(), presence, checks.getOrDefault(channelId, 0L)));
        return true;
    }

    boolean isInterrupted() {
        return !interruptions.isEmpty();
    }

    /** A reader that died left this record. When it stopped, nobody knows. */
    void inherit(String channelId, Instant readSince) {
        ReaderGap gap = new ReaderGap(readSince, "The reader was restarted");
        if (readings.containsKey(channelId)) {
            interrupt(channelId, gap);
        } else {
            lostAt.put(channelId, readSince);
            report.accept(channelId, gap);
        }
    }

    /** Lines were shed or held up although the channel is still joined. */
    void interrupt(String channelId, ReaderGap gap) {
        interruptions.putIfAbsent(channelId, gap);
    }

    /** Report the interruptions up to now first. */
    void caughtUp(String channelId, long check) {
        checks.merge(channelId, check, Math::max);
    }

    /**
     * @param joined how the bot is in each room that is being delivered, by channel id
     * @param ifLost gives the gap to report for a wanted channel that is no longer joined
     */
    void update(
            Collection<ChannelSettings> wanted,
            Map<String, Reading.Presence> joined,
            Function<String, ReaderGap> ifLost,
            Instant now) {
        Set<String> wantedIds = wanted.stream().map(ChannelSettings::id).collect(Collectors.toSet());
        if (readings.keySet().retainAll(wantedIds)) {
            snapshot = null;
        }
        interruptions.keySet().retainAll(wantedIds);
        lostAt.keySet().retainAll(wantedIds);
        checks.keySet().retainAll(wantedIds);
        for (ChannelSettings channel : wanted) {
            Reading.Presence presence = joined.get(channel.id());
            if (presence != null) {
                Instant since = readSince(channel.id(), now);
                // An interruption that waits to be reported does not show in the reading yet.
                long checked = interruptions.containsKey(channel.id()) ? 0 : checks.getOrDefault(channel.id(), 0L);
                keep(new Reading(channel.id(), channel.version(), since, presence, checked));
            } else if (readings.remove(channel.id()) != null) {
                snapshot = null;
                ReaderGap gap = ifLost.apply(channel.id());
                lostAt.put(channel.id(), gap.since());
                report.accept(channel.id(), gap);
            }
        }
    }

    private void keep(Reading reading) {
        if (!reading.equals(readings.put(reading.channelId(), reading))) {
            snapshot = null;
        }
    }

    private Instant readSince(String channelId, Instant now) {
        Reading reading = readings.get(channelId);
        if (reading == null) {
            // Whatever began while the channel was away has not heard of the gap yet.
            Instant since = lostAt.remove(channelId);
            interruptions.remove(channelId);
            if (since != null) {
                report.accept(channelId, new ReaderGap(since, "The channel was not read until now"));
            }
            return now;
        }
        ReaderGap interruption = interruptions.get(channelId);
        if (interruption == null || now.isBefore(reading.since().plus(REPORT_EVERY))) {
            return reading.since();
        }
        interruptions.remove(channelId);
        report.accept(channelId, interruption);
        return now;
    }
}
