package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.trigger.editor.Config;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/channels/{channel}/export")
public class ExportResource {
    private final Config config;
    private final Setups setups;
    private final CurrentCaller callers;

    ExportResource(Config config, Setups setups, CurrentCaller callers) {
        this.config = config;
        this.setups = setups;
        this.callers = callers;
    }

    @GET
    @Produces("application/yaml; charset=utf-8")
    @Operation(summary = "The channel's whole setup as YAML, which imports?from=hotsauce takes")
    public String export(@PathParam("channel") String login) {
        return setups.export(config.channel(login).await().indefinitely().settings(), callers.get());
    }
}
