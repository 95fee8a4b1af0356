package dev.hotsauce.points.exchange;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.imports.ImportFlags;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.imports.Turnstile;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.points.sheet.Balances;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/ledger/imports")
public class BalanceImportResource {
    private final Turnstile turnstile = new Turnstile(1);
    private final ChannelRequests channels;
    private final CurrentCaller callers;
    private final Importer importer;
    private final ImportLog log;

    BalanceImportResource(ChannelRequests channels, CurrentCaller callers, Importer importer, ImportLog log) {
        this.channels = channels;
        this.callers = callers;
        this.importer = importer;
        this.log = log;
    }

    @GET
    @Operation(summary = "Lists the imports of balances, newest first, with the progress of one that is running")
    public Uni<Page<ImportLog.BalanceImport>> list(@PathParam("channel") String login, @BeanParam Paging paging) {
        return channels.find(login).chain(channel -> log.list(channel.id(), paging));
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Imports balances from CSV, xlsx or StreamElements' JSON. It is for admins, and answers once they are applied.")
    public ImportReport take(@PathParam("channel") String login, @BeanParam ImportFlags flags, byte @Nullable [] file) {
        Caller caller = callers.get();
        caller.require(Level.ADMIN, "from");
        ChannelSettings channel = channels.find(login).await().indefinitely();
        Importer.Order order = new Importer.Order(
                channel, UUID.randomUUID().toString(), caller.name(), flags.isPreview(), flags.replaces());
        return turnstile.pass(() -> importer.run(
                order,
                Balances.read(file == null ? new byte[0] : file, name -> TwitchLookup.loginIn(channel.id(), name))));
    }
}
