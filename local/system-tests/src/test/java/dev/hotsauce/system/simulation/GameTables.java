package dev.hotsauce.system.simulation;

import dev.hotsauce.common.settings.GameSettings;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.game.potato.Game;
import dev.hotsauce.game.potato.HotPotato;
import dev.hotsauce.system.simulation.model.Room;
import java.util.HashMap;
import java.util.Map;

/** What game-service stores. */
final class GameTables implements ModuleLoop.Tables<HotPotato, Game> {
    private final Map<String, Game> games = new HashMap<>();
    private final Map<String, Room> rooms;

    GameTables(Map<String, Room> rooms) {
        this.rooms = rooms;
    }

    @Override
    public HotPotato load(String channelId) {
        Room.Rules rules = rooms.get(channelId).rules();
        GameSettings settings = new GameSettings(
                rules.joinSeconds(),
                rules.minSeconds(),
                rules.maxSeconds(),
                1,
                rules.cooldownSeconds(),
                rules.reward());
        // Through JSON, so that whatever the stored form would lose is lost here too.
        return new HotPotato(Json.read(Json.write(gameIn(channelId)), Game.class), settings);
    }

    @Override
    public void save(String channelId, Game change) {
        games.put(channelId, change);
    }

    Game gameIn(String channelId) {
        return games.getOrDefault(channelId, Game.IDLE);
    }
}
