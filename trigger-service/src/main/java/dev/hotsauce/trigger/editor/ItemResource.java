package dev.hotsauce.trigger.editor;

import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleSpec;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.PhraseTrigger;
import dev.hotsauce.trigger.shorthand.TimedMessage;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The routes of one kind of stored item. */
public abstract class ItemResource<T extends Definition> {
    private final Items items;
    private final Kind kind;
    private final Class<T> type;

    ItemResource(Items items, Kind kind, Class<T> type) {
        this.items = items;
        this.kind = kind;
        this.type = type;
    }

    @GET
    @Operation(summary = "Lists them by name")
    public Uni<Page<Named<T>>> list(
            @PathParam("channel") String channel, @BeanParam Paging paging, @BeanParam Search search) {
        return items.list(channel, kind, type, paging, search);
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Shows one")
    public Uni<Named<T>> show(@PathParam("channel") String channel, @PathParam("name") String name) {
        return items.show(channel, kind, type, name);
    }

    @PUT
    @Path("{name}")
    @Operation(summary = "Creates or replaces one, in time for the next line of chat")
    public Uni<Named<T>> replace(
            @PathParam("channel") String channel, @PathParam("name") String name, @Nullable T body) {
        return items.replace(channel, kind, type, name, body);
    }

    @DELETE
    @Path("{name}")
    @Operation(summary = "Removes one, with its count and cooldowns")
    public Uni<Void> remove(@PathParam("channel") String channel, @PathParam("name") String name) {
        return items.remove(channel, kind, name);
    }

    @Path("/api/v1/channels/{channel}/commands")
    public static class Commands extends ItemResource<CustomCommand> {
        Commands(Items items) {
            super(items, Kind.COMMAND, CustomCommand.class);
        }
    }

    @Path("/api/v1/channels/{channel}/triggers")
    public static class Triggers extends ItemResource<PhraseTrigger> {
        Triggers(Items items) {
            super(items, Kind.TRIGGER, PhraseTrigger.class);
        }
    }

    @Path("/api/v1/channels/{channel}/timers")
    public static class Timers extends ItemResource<TimedMessage> {
        Timers(Items items) {
            super(items, Kind.TIMER, TimedMessage.class);
        }
    }

    @Path("/api/v1/channels/{channel}/rules")
    public static class Rules extends ItemResource<RuleSpec> {
        Rules(Items items) {
            super(items, Kind.RULE, RuleSpec.class);
        }
    }
}
