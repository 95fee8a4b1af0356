package dev.hotsauce.game.settings;

import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.settings.GameSettings;
import dev.hotsauce.game.potato.HotPotato;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/game/settings")
public class GameSettingsResource {
    private static final String ITEM = "settings";

    private final ChannelRequests channels;
    private final ChannelGameSettings settings;
    private final GameSettings defaults;
    private final Pool pool;

    GameSettingsResource(ChannelRequests channels, ChannelGameSettings settings, GameSettings defaults, Pool pool) {
        this.channels = channels;
        this.settings = settings;
        this.defaults = defaults;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "The times and reward in force")
    public Uni<GameSettings> show(@PathParam("channel") String login) {
        return channels.find(login)
                .chain(channel -> Transaction.run(pool, transaction -> settings.read(transaction, channel.id())));
    }

    @GET
    @Path("defaults")
    @Operation(summary = "The installation's times and reward, which a channel follows unless it has set its own")
    public Uni<GameSettings> showDefaults(@PathParam("channel") String login) {
        return channels.find(login).replaceWith(defaults);
    }

    @PUT
    @Operation(summary = "Replaces the channel's settings; a field left out follows the installation's default")
    public Uni<GameSettings> replace(@PathParam("channel") String login, @Nullable Overrides body) {
        Overrides overrides = Objects.requireNonNullElse(body, Overrides.NONE);
        GameSettings merged = overrides.over(defaults);
        merged.check();
        return channels.find(login)
                .chain(channel -> channels.change(
                        channel,
                        HotPotato.MANIFEST,
                        ITEM,
                        () -> Panache.getSession()
                                .chain(session -> session.merge(new OverridesRow(channel.id(), overrides)))))
                .replaceWith(merged);
    }

    @DELETE
    @Operation(summary = "Returns to the installation's defaults")
    public Uni<Void> remove(@PathParam("channel") String login) {
        return channels.find(login)
                .chain(channel -> channels.change(
                        channel, HotPotato.MANIFEST, ITEM, () -> OverridesRow.delete("channelId", channel.id())))
                .replaceWithVoid();
    }
}
