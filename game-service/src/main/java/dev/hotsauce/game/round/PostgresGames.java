package dev.hotsauce.game.round;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.loop.ModuleStore;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.game.potato.Game;
import dev.hotsauce.game.potato.HotPotato;
import dev.hotsauce.game.settings.ChannelGameSettings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Keeps each channel's game as one JSON document. */
@Singleton
public final class PostgresGames implements ModuleStore<HotPotato, Game> {
    private final ChannelGameSettings settings;

    PostgresGames(ChannelGameSettings settings) {
        this.settings = settings;
    }

    static Uni<Game> read(Transaction transaction, String channelId) {
        return transaction
                .first("SELECT game FROM games WHERE channel_id = $1", channelId)
                .map(row -> row.map(stored -> Json.read(stored.getString("game"), Game.class))
                        .orElse(Game.IDLE));
    }

    @Override
    public Uni<HotPotato> load(Transaction transaction, String channelId) {
        return read(transaction, channelId)
                .chain(game -> settings.read(transaction, channelId).map(own -> new HotPotato(game, own)));
    }

    @Override
    public boolean isPrepared(HotPotato module, List<Event> events) {
        return events.stream().noneMatch(event -> event.body() instanceof ConfigChanged);
    }

    @Override
    public Uni<Void> prepare(Transaction transaction, HotPotato module, Channel channel, List<Event> events) {
        return isPrepared(module, events)
                ? Flow.done()
                : settings.read(transaction, channel.settings().id())
                        .invoke(module::use)
                        .replaceWithVoid();
    }

    @Override
    public Uni<Void> save(Transaction transaction, String channelId, List<Game> changes) {
        return saveAll(transaction, Map.of(channelId, changes));
    }

    @Override
    public Uni<Void> saveAll(Transaction transaction, Map<String, List<Game>> byChannel) {
        return transaction.executeEach(
                "INSERT INTO games (channel_id, game) VALUES ($1, $2) ON CONFLICT (channel_id) DO UPDATE SET game = $2",
                byChannel.entrySet(),
                changes -> List.of(
                        changes.getKey(),
                        Json.write(changes.getValue().get(changes.getValue().size() - 1))));
    }

    @Override
    public Uni<Void> purge(Transaction transaction, String channelId) {
        return transaction
                .execute("DELETE FROM games WHERE channel_id = $1", channelId)
                .chain(() -> settings.purge(transaction, channelId));
    }
}
