package dev.hotsauce.common.directory;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.kafka.Topics;
import dev.hotsauce.common.ownership.DeadLetters;
import dev.hotsauce.common.wire.Topic;
import dev.hotsauce.common.wire.Wire;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The settings of every channel, deleted ones included, from the {@code channels} topic and the channels' own logs. */
@Singleton
public class ChannelDirectory {
    private final CompactedTopic topic;
    private final Map<String, ChannelSettings> byId = new ConcurrentHashMap<>();
    private final Map<String, String> idsByLogin = new ConcurrentHashMap<>();
    private final Map<String, CommandAccess> accessById = new ConcurrentHashMap<>();
    private final List<Consumer<ChannelSettings>> listeners = new CopyOnWriteArrayList<>();
    private final Set<Integer> prefixOpenings = ConcurrentHashMap.newKeySet();
    private volatile boolean whole;

    ChannelDirectory(Topics topics, DeadLetters deadLetters) {
        this.topic = new CompactedTopic(Topic.CHANNELS, topics, deadLetters);
    }

    @Incoming("channels")
    Uni<Void> consume(Message<List<byte[]>> batch) {
        return topic.read(batch, record -> {
            // The registry writes no tombstones: a deleted channel stays, so that its version does.
            if (!record.isTombstone()) {
                Wire.readChannel(record.value()).ifPresent(this::learn);
                Wire.readAccess(record.value()).ifPresent(this::learn);
            }
        });
    }

    public Optional<ChannelSettings> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The channel that last took this login, unless it has been deleted or renamed since. */
    public Optional<ChannelSettings> withLogin(String login) {
        return Optional.ofNullable(idsByLogin.get(login))
                .flatMap(this::withId)
                .filter(channel -> channel.login().equals(login) && !channel.deleted());
    }

    /** The channel together with who may do what there. */
    public Channel complete(ChannelSettings settings) {
        return new Channel(
                settings,
                accessTo(settings.id()),
                accessTo(CommandAccess.EVERYWHERE).admins());
    }

    public CommandAccess accessTo(String channelId) {
        CommandAccess known = accessById.get(channelId);
        return known == null ? CommandAccess.none(channelId) : known;
    }

    /** Keeps it if it is newer than the known one. */
    public void learn(CommandAccess access) {
        accessById.merge(
                access.channelId(), access, (known, other) -> other.version() > known.version() ? other : known);
    }

    /** False only if no channel has had a prefix that starts so. A channel that is not known yet has the usual one. */
    public boolean mayOpenAPrefix(int codePoint) {
        return !whole || codePoint == '!' || prefixOpenings.contains(codePoint);
    }

    public List<ChannelSettings> all() {
        return List.copyOf(byId.values());
    }

    /** The listener gets each newer version, on an event loop, so it must not block. */
    public void onChange(Consumer<ChannelSettings> listener) {
        listeners.add(listener);
    }

    /** Keeps these settings if they are newer than the known ones. */
    public synchronized void learn(ChannelSettings settings) {
        ChannelSettings known = byId.get(settings.id());
        if (known != null && known.version() >= settings.version()) {
            return;
        }
        settings.prefix().codePoints().limit(1).forEach(prefixOpenings::add);
        byId.put(settings.id(), settings);
        if (!settings.deleted()) {
            idsByLogin.put(settings.login(), settings.id());
        }
        listeners.forEach(listener -> listener.accept(settings));
    }

    /** Completes once every change that was answered before the call is known here. */
    public Uni<Void> catchUp() {
        return topic.catchUp();
    }

    /** Completes once the topic has been read to its end for the first time. */
    public Uni<Void> loaded() {
        return topic.loaded().invoke(() -> whole = true);
    }
}
