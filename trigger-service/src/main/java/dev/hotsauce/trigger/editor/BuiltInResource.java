package dev.hotsauce.trigger.editor;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.CommandOverride;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.CommandSpec;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.catalogue.Offer;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.storage.Tables;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Disables, renames or re-levels a built-in command of any service. Its id is {@code <module>.<command>}. */
@Path("/api/v1/channels/{channel}/built-ins")
public class BuiltInResource {

    /** What is left out stays as the module declared it. */
    @JsonIgnoreProperties({"id", "description", "locked"})
    public record Choice(
            @Nullable Boolean enabled,
            @Nullable String name,
            @Nullable List<String> aliases,
            @Nullable Level level) {
        /** What equals the declared is no override, so a command whose name has several words can be sent back as it came. */
        public CommandOverride checked(CommandSpec declared, String prefix) {
            List<String> others = aliases == null || aliases.equals(declared.aliases())
                    ? null
                    : Fields.aliases(aliases, prefix).stream()
                            .map(alias -> Fields.word("aliases", alias, prefix))
                            .distinct()
                            .toList();
            return new CommandOverride(
                    Objects.requireNonNullElse(enabled, true),
                    name == null || name.equals(declared.name()) ? null : Fields.word("name", name, prefix),
                    others,
                    level == declared.level() ? null : level);
        }
    }

    public record Shown(
            String id,
            String description,
            boolean locked,
            boolean enabled,
            String name,
            List<String> aliases,
            Level level) {
        static Shown of(Offer offer, CommandOverride override) {
            CommandSpec command = override.changing(offer.declared());
            return new Shown(
                    offer.id(),
                    command.description(),
                    offer.module().locked(),
                    override.enabled(),
                    command.name(),
                    command.aliases(),
                    command.level());
        }

        static Shown in(Channel channel, Offer offer) {
            return of(offer, channel.access().overrides().getOrDefault(offer.id(), CommandOverride.NONE));
        }
    }

    private final Config config;
    private final CurrentCaller callers;

    BuiltInResource(Config config, CurrentCaller callers) {
        this.callers = callers;
        this.config = config;
    }

    @GET
    @Operation(summary = "Lists the built-in commands of every service")
    public Uni<Page<Shown>> list(@PathParam("channel") String login, @BeanParam Paging paging) {
        return config.channel(login)
                .map(channel -> paging.page(
                        config.platform()
                                .modules()
                                .now()
                                .declared()
                                .filter(offer -> offer.id().compareTo(paging.afterName()) > 0)
                                .sorted(Comparator.comparing(Offer::id))
                                .toList(),
                        Offer::id,
                        offer -> Shown.in(channel, offer)));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Shows a built-in command as the channel has it")
    public Uni<Shown> show(@PathParam("channel") String login, @PathParam("id") String id) {
        // From the table, which an editor's revision is also of. The directory is behind it while Kafka is away.
        return config.channelId(login)
                .chain(channelId -> config.query(
                        "SELECT body FROM overrides WHERE channel_id = $1 AND command = $2",
                        channelId,
                        offer(id).id()))
                .map(rows -> Shown.of(
                        offer(id),
                        rows.isEmpty()
                                ? CommandOverride.NONE
                                : Json.read(rows.get(0).getString("body"), CommandOverride.class)));
    }

    @PUT
    @Path("{id}")
    @Operation(summary = "Disables, renames or re-levels a built-in command")
    public Uni<Shown> replace(@PathParam("channel") String login, @PathParam("id") String id, @Nullable Choice body) {
        Caller caller = callers.get();
        return config.channel(login).chain(channel -> {
            Offer offer = offer(id);
            if (offer.module().locked()) {
                throw Problem.about(409, "id", InvalidField.quote(id) + " " + offer.advice())
                        .refusal();
            }
            CommandOverride override = body == null
                    ? CommandOverride.NONE
                    : body.checked(offer.declared(), channel.settings().prefix());
            Shown shown = Shown.of(offer, override);
            caller.require(Shown.in(channel, offer).level(), "id");
            caller.require(shown.level(), "level");
            List<String> fresh = new ArrayList<>(
                    override.applyTo(offer.declared()).map(CommandSpec::names).orElse(List.of()));
            fresh.removeAll(offer.declared().names());
            return config.write(
                            channel.settings().id(),
                            null,
                            transaction -> config.requireFree(
                                            transaction,
                                            channel,
                                            offer.rule().key(),
                                            fresh,
                                            name -> name.equals(shown.name()) ? "name" : "aliases")
                                    .chain(() -> transaction.execute(
                                            Tables.SET_OVERRIDE,
                                            channel.settings().id(),
                                            offer.id(),
                                            Json.write(override))))
                    .replaceWith(shown);
        });
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Restores a built-in command")
    public Uni<Void> restore(@PathParam("channel") String login, @PathParam("id") String id) {
        Caller caller = callers.get();
        return config.channel(login)
                .invoke(channel -> {
                    caller.require(Shown.in(channel, offer(id)).level(), "id");
                    caller.require(offer(id).declared().level(), "id");
                })
                .map(channel -> channel.settings().id())
                .chain(channelId -> config.write(
                        channelId,
                        null,
                        transaction -> transaction.execute(
                                "DELETE FROM overrides WHERE channel_id = $1 AND command = $2",
                                channelId,
                                offer(id).id())));
    }

    private Offer offer(String id) {
        return config.platform()
                .modules()
                .now()
                .declared()
                .filter(offer -> offer.id().equalsIgnoreCase(id))
                .findAny()
                .orElseThrow(() -> Problem.about(
                                404, "id", InvalidField.quote(id) + " is not a built-in command such as game.join")
                        .refusal());
    }
}
