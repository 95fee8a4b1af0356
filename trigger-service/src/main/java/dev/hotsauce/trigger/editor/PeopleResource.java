package dev.hotsauce.trigger.editor;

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

/** The routes of one of a channel's lists of people. */
public abstract class PeopleResource {
    private final Rosters rosters;
    private final People list;

    PeopleResource(Rosters rosters, People list) {
        this.rosters = rosters;
        this.list = list;
    }

    @GET
    @Operation(summary = "Lists them")
    public Uni<Page<Rosters.Person>> list(
            @PathParam("channel") String channel, @BeanParam Paging paging, @BeanParam Search search) {
        return rosters.channelId(channel).chain(id -> rosters.list(id, list, paging, search));
    }

    @GET
    @Path("{user}")
    @Operation(summary = "Shows whether a user is listed")
    public Uni<Rosters.Person> show(@PathParam("channel") String channel, @PathParam("user") String user) {
        return rosters.channelId(channel).chain(id -> rosters.show(id, list, user));
    }

    @PUT
    @Path("{user}")
    @Operation(summary = "Adds a user")
    public Uni<Rosters.Person> add(@PathParam("channel") String channel, @PathParam("user") String user) {
        return rosters.channelId(channel).chain(id -> rosters.add(id, list, user));
    }

    @DELETE
    @Path("{user}")
    @Operation(summary = "Removes a user")
    public Uni<Void> remove(@PathParam("channel") String channel, @PathParam("user") String user) {
        return rosters.channelId(channel).chain(id -> rosters.remove(id, list, user));
    }

    @Path("/api/v1/channels/{channel}/admins")
    public static class Admins extends PeopleResource {
        Admins(Rosters rosters) {
            super(rosters, People.ADMINS);
        }
    }

    @Path("/api/v1/channels/{channel}/regulars")
    public static class Regulars extends PeopleResource {
        Regulars(Rosters rosters) {
            super(rosters, People.REGULARS);
        }
    }

    @Path("/api/v1/channels/{channel}/bots")
    public static class Bots extends PeopleResource {
        Bots(Rosters rosters) {
            super(rosters, People.BOTS);
        }
    }
}
