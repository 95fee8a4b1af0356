package dev.hotsauce.trigger.editor;

import dev.hotsauce.trigger.economy.EconomySettings;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.storage.EngineLoader;
import dev.hotsauce.trigger.storage.Stored;
import dev.hotsauce.trigger.storage.Tables;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/economy-settings")
public class EconomySettingsResource {
    private final Config config;

    EconomySettingsResource(Config config) {
        this.config = config;
    }

    @GET
    @Operation(summary = "Shows what chatting, subs, cheers and raids earn while the module economy is on")
    public Uni<EconomySettings> show(@PathParam("channel") String login) {
        return config.channelId(login)
                .chain(id -> config.query("SELECT body FROM economy_settings WHERE channel_id = $1", id))
                .map(rows -> rows.isEmpty()
                        ? EconomySettings.STOCK
                        : Specs.read(rows.get(0).getString("body"), EconomySettings.class));
    }

    @PUT
    @Operation(summary = "Replaces that; a field left out takes its default")
    public Uni<EconomySettings> replace(@PathParam("channel") String login, @Nullable EconomySettings body) {
        EconomySettings settings =
                Objects.requireNonNullElse(body, EconomySettings.STOCK).checked();
        return config.channelId(login)
                .chain(id -> config.write(
                        id,
                        EngineLoader.itemOf(Stored.ECONOMY, ""),
                        transaction -> transaction.execute(Tables.SET_ECONOMY, id, Specs.write(settings))))
                .replaceWith(settings);
    }

    @DELETE
    @Operation(summary = "Restores the defaults")
    public Uni<Void> restore(@PathParam("channel") String login) {
        return replace(login, null).replaceWithVoid();
    }
}
