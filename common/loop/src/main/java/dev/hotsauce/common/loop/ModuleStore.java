package dev.hotsauce.common.loop;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.module.ChannelModule;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Where a module's instances come from and where their changes go. All of it runs in the batch's transaction.
 *
 * @param <M> the instance for one channel
 * @param <C> a change to it
 */
public interface ModuleStore<M extends ChannelModule<C>, C> {

    /** Called on a channel's first event after the partition was claimed or a batch failed. */
    Uni<M> load(Transaction transaction, String channelId);

    /**
     * Reads what these events need and the instance does not cache, such as balances or a changed setting. It must run
     * no statement for ordinary chat.
     */
    Uni<Void> prepare(Transaction transaction, M module, Channel channel, List<Event> events);

    /** True if {@link #prepare} would have nothing to do. Asking spares ordinary chat the cost of a step that may wait. */
    default boolean isPrepared(M module, List<Event> events) {
        return false;
    }

    /** Writes the changes that one batch made to one channel. There is at least one. */
    Uni<Void> save(Transaction transaction, String channelId, List<C> changes);

    /** The changes are committed. This is the place to start what must happen outside the loop. It must not block. */
    default void saved(ChannelSettings channel, List<C> changes) {}

    /** Takes what the instance gathers without writing, for {@link #save}. It is called about every 30 s, from any thread.
     * Unless this is the {@code last} call before the instance is dropped, it may leave some for later. */
    default List<C> drainSoftState(M module, Instant now, boolean last) {
        return List.of();
    }

    /** The same as {@link #save} for each channel in turn. A store may do it in fewer round trips. */
    default Uni<Void> saveAll(Transaction transaction, Map<String, List<C>> byChannel) {
        return Flow.each(byChannel.entrySet(), changes -> save(transaction, changes.getKey(), changes.getValue()));
    }

    Uni<Void> purge(Transaction transaction, String channelId);
}
