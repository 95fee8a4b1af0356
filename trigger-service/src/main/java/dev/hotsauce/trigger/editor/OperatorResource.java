package dev.hotsauce.trigger.editor;

import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.trigger.state.People;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Twitch users who have the operator's level in every channel's chat. It gives them no token. */
@Path("/api/v1/operators")
public class OperatorResource {
    private final Rosters rosters;
    private final ChannelDirectory directory;

    OperatorResource(Rosters rosters, ChannelDirectory directory) {
        this.rosters = rosters;
        this.directory = directory;
    }

    @GET
    @Operation(summary = "Lists the operators")
    public Uni<Page<Rosters.Person>> list(@BeanParam Paging paging, @BeanParam Search search) {
        return rosters.list(CommandAccess.EVERYWHERE, People.ADMINS, paging, search);
    }

    @GET
    @Path("{user}")
    @Operation(summary = "Shows whether a user is an operator")
    public Uni<Rosters.Person> show(@PathParam("user") String user) {
        return rosters.show(CommandAccess.EVERYWHERE, People.ADMINS, user);
    }

    @PUT
    @Path("{user}")
    @Operation(summary = "Makes a user an operator")
    public Uni<Rosters.Person> add(@PathParam("user") String user) {
        return rosters.add(CommandAccess.EVERYWHERE, People.ADMINS, user).call(directory::catchUp);
    }

    @DELETE
    @Path("{user}")
    @Operation(summary = "Takes the level away")
    public Uni<Void> remove(@PathParam("user") String user) {
        return rosters.remove(CommandAccess.EVERYWHERE, People.ADMINS, user).call(directory::catchUp);
    }
}
