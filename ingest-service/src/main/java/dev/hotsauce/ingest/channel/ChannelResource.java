package dev.hotsauce.ingest.channel;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.account.Grants;
import dev.hotsauce.ingest.user.KnownUsers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels")
public class ChannelResource {
    private final ChannelRegistry registry;
    private final ChannelStatus status;
    private final Grants grants;
    private final Connections connections;
    private final KnownUsers users;
    private final BotAccounts account;
    private final CurrentCaller callers;

    ChannelResource(
            ChannelRegistry registry,
            Connections connections,
            KnownUsers users,
            BotAccounts account,
            ChannelStatus status,
            Grants grants,
            CurrentCaller callers) {
        this.status = status;
        this.grants = grants;
        this.callers = callers;
        this.registry = registry;
        this.connections = connections;
        this.users = users;
        this.account = account;
    }

    @GET
    @Operation(summary = "List the channels, by login")
    public Uni<Page<ChannelView>> list(@BeanParam Paging paging, @BeanParam Search search) {
        return registry.after(paging.afterName(), search.text().toLowerCase(Locale.ROOT), paging.rowsToFetch())
                .chain(channels ->
                        status.viewer(channels).map(view -> paging.page(channels, ChannelSettings::login, view)));
    }

    @GET
    @Path("{channel}")
    @Operation(summary = "Show a channel")
    public Uni<ChannelView> get(@PathParam("channel") String channel) {
        return registry.require(channel).chain(status::of);
    }

    @PUT
    @Path("{channel}")
    @Operation(summary = "Add a channel, or replace its settings")
    public Uni<ChannelView> put(@PathParam("channel") String channel, @Nullable ChannelChoices body) {
        String login = Logins.parse("channel", channel);
        ChannelChoices wishes = Objects.requireNonNullElse(body, ChannelChoices.DEFAULTS);
        ChannelChoices.Checked choices = wishes.check();
        Caller caller = callers.get();
        String bridgeId = BridgeIds.channel(login);
        return registry.find(login)
                .chain(existing -> wishes.bridges(existing)
                        ? registry.put(
                                owned(new Viewer(bridgeId, login, login), existing, caller),
                                choices,
                                wishes.botIn(bridgeId))
                        : putOnTwitch(login, choices, broadcaster -> owned(broadcaster, existing, caller)))
                .chain(status::of);
    }

    /** A token is for one channel, and so cannot make another under the same login. */
    private static Viewer owned(Viewer broadcaster, Optional<ChannelSettings> existing, Caller caller) {
        if (existing.filter(channel -> channel.id().equals(broadcaster.id())).isEmpty()) {
            caller.require(Level.OPERATOR, "channel");
        }
        return broadcaster;
    }

    private Uni<ChannelSettings> putOnTwitch(
            String login, ChannelChoices.Checked choices, UnaryOperator<Viewer> owned) {
        Waits.requireLoaded(account);
        return users.requireFresh("channel", login)
                .chain(broadcaster -> registry.put(owned.apply(broadcaster), choices, null))
                .call(grants::awaitSimulated)
                .call(connections::awaitReader);
    }

    @DELETE
    @Path("{channel}")
    @Operation(summary = "Delete a channel, with its points, commands, activity, tokens, grant and own bot account")
    public Uni<Void> delete(@PathParam("channel") String channel) {
        return registry.delete(Logins.parse("channel", channel));
    }
}
