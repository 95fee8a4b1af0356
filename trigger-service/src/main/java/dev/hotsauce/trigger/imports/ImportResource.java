package dev.hotsauce.trigger.imports;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.imports.ImportFlags;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.imports.Turnstile;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.editor.Config;
import dev.hotsauce.trigger.setup.Setups;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/imports")
public class ImportResource {
    private final Turnstile turnstile = new Turnstile(2);
    private final Config config;
    private final Sources sources;
    private final CurrentCaller callers;

    ImportResource(Config config, Sources sources, CurrentCaller callers) {
        this.config = config;
        this.sources = sources;
        this.callers = callers;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Imports from nightbot, streamelements, fossabot, points or hotsauce, and answers once that is applied",
            description =
                    "The body is the file, or for the first two {\"token\": \"…\"}. Each disable names a built-in command that may give way, or is all.")
    public ImportReport take(
            @PathParam("channel") String login,
            @QueryParam("from") @Nullable String from,
            @QueryParam("disable") List<String> disable,
            @BeanParam ImportFlags flags,
            byte @Nullable [] file) {
        Caller caller = callers.get();
        for (String id : disable) {
            caller.require(Level.ADMIN, "disable");
            if (!id.equals("all") && config.platform().modules().now().offer(id).isEmpty()) {
                throw new InvalidField(
                        "disable",
                        "must be all, or a built-in command such as stream.uptime, not " + InvalidField.quote(id));
            }
        }
        Setups.Order order = new Setups.Order(
                config.channel(login).await().indefinitely(), caller, flags.isPreview(), Set.copyOf(disable));
        return turnstile.pass(() -> sources.take(
                Objects.requireNonNullElse(from, ""), order, flags.replaces(), file == null ? new byte[0] : file));
    }
}
