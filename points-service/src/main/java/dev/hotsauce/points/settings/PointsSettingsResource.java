package dev.hotsauce.points.settings;

import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.points.bank.Bank;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Not under {@code /points/}, where any word is someone's login. */
@Path("/api/v1/channels/{channel}/points-settings")
public class PointsSettingsResource {
    private static final String ITEM = "settings";

    private final ChannelRequests channels;

    PointsSettingsResource(ChannelRequests channels) {
        this.channels = channels;
    }

    @GET
    @Operation(summary = "How the points command is answered")
    public Uni<PointsSettings> show(@PathParam("channel") String login) {
        return channels.find(login)
                .chain(channel ->
                        Panache.withSession(() -> PointsSettingsRow.<PointsSettingsRow>findById(channel.id())))
                .map(row -> row == null ? PointsSettings.STOCK : row.settings());
    }

    @PUT
    @Operation(summary = "Replaces how the points command is answered")
    public Uni<PointsSettings> replace(@PathParam("channel") String login, @Nullable PointsSettings body) {
        PointsSettings settings = Objects.requireNonNullElse(body, PointsSettings.STOCK);
        return channels.find(login)
                .chain(channel -> channels.change(
                        channel,
                        Bank.MANIFEST,
                        ITEM,
                        () -> Panache.getSession()
                                .chain(session -> session.merge(new PointsSettingsRow(channel.id(), settings)))))
                .replaceWith(settings);
    }

    @DELETE
    @Operation(summary = "Returns to whispering, outside rounds only")
    public Uni<Void> remove(@PathParam("channel") String login) {
        return replace(login, PointsSettings.STOCK).replaceWithVoid();
    }
}
