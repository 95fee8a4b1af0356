package dev.hotsauce.common.module;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.Occasion;
import dev.hotsauce.common.event.ReaderGap;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which events reach a service's instance for a channel.
 *
 * @param modules what the instance runs; with the first switched off it gets no chat
 * @param kinds kinds of event, or sealed families of them; it also gets what is addressed to one of its modules
 * @param commandsOnly chat that does not start with the prefix is skipped without being decoded
 * @param moderates it still gets chat that is too old to answer, through {@link ChannelModule#handleLate}
 * @param alsoRuns tells the names of the modules that it has been given since its start
 */
public record Subscription(
        List<ModuleManifest> modules,
        Set<Class<? extends EventBody>> kinds,
        boolean commandsOnly,
        boolean moderates,
        Predicate<String> alsoRuns) {
    /** An answer to anything older would surprise the viewer who did it. The system's own events never expire. */
    public static final Duration CHAT_EXPIRY = Duration.ofSeconds(30);

    /** Spam that is older has scrolled away, and its sender would not know what the punishment was for. */
    public static final Duration MODERATION_EXPIRY = Duration.ofMinutes(5);

    public Subscription(List<ModuleManifest> modules, Set<Class<? extends EventBody>> kinds, boolean commandsOnly) {
        this(modules, kinds, commandsOnly, /* moderates= */ false, module -> false);
    }

    /** Whether it is a line that is too old for anything but moderation. */
    public static boolean isLate(Event event, Instant now) {
        return event.body() instanceof ChatMessage
                && event.at().plus(CHAT_EXPIRY).isBefore(now);
    }

    public ModuleManifest manifest() {
        return modules.get(0);
    }

    public boolean takes(Class<? extends EventBody> kind) {
        return kinds.contains(kind)
                || EventBody.Addressed.class.isAssignableFrom(kind)
                || kinds.stream().anyMatch(family -> family.isAssignableFrom(kind));
    }

    /** The event as the module gets it. A command that is too old to act is chat that the module missed. */
    public Optional<Event> deliverable(Event event, ChannelSettings channel, Instant now) {
        if (admits(event, channel, now)) {
            return Optional.of(event);
        }
        if (takes(ReaderGap.class)
                && event.body() instanceof ChatMessage chat
                && chat.ownWords().startsWith(channel.prefix())
                && admits(event, channel, event.at())) {
            ReaderGap gap = new ReaderGap(event.happenedAt(), "A command was too old when its turn came");
            // Under the same id, a command that was handled in time and comes again is still known as a repeat.
            return Optional.of(new Event(event.id(), event.at(), event.channelId(), gap));
        }
        return Optional.empty();
    }

    public boolean admits(Event event, ChannelSettings channel, Instant now) {
        if (!takes(event.body().getClass())) {
            return false;
        }
        if (event.body() instanceof EventBody.Addressed addressed) {
            return alsoRuns.test(addressed.module())
                    || modules.stream().anyMatch(module -> module.name().equals(addressed.module()));
        }
        if (event.body() instanceof ChatMessage chat) {
            return heeds(chat.sender(), event, channel, now)
                    && (!commandsOnly || chat.ownWords().startsWith(channel.prefix()));
        }
        return !(event.body() instanceof Occasion occasion) || heeds(occasion.viewer(), event, channel, now);
    }

    private boolean heeds(Viewer viewer, Event event, ChannelSettings channel, Instant now) {
        Duration expiry = moderates && event.body() instanceof ChatMessage ? MODERATION_EXPIRY : CHAT_EXPIRY;
        return channel.runs(manifest())
                && !event.at().plus(expiry).isBefore(now)
                && !viewer.id().equals(channel.botAccountId());
    }
}
