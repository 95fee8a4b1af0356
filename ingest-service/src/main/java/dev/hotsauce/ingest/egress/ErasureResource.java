package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.request.Erasure;
import dev.hotsauce.ingest.channel.ChannelRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/activity/erasures")
public class ErasureResource {
    /** An action names a viewer as its target, as the sender of its line, or in its text. */
    private static final String ERASE = """
            WITH deeds AS (
                DELETE FROM actions WHERE channel_id = $1 AND state NOT IN ('waiting', 'sending')
                AND ($2 IN (record::jsonb #>> '{data,viewer,id}', record::jsonb #>> '{data,to,id}')
                     OR ($3 <> '' AND concat_ws(' ', record::jsonb #>> '{cause,line}', record::jsonb #>> '{data,text}',
                                                record::jsonb #>> '{data,reason}', record::jsonb #>> '{data,viewer,login}')
                                      ~* ('(^|\\W)' || regexp_replace($3, '(\\W)', '\\\\\\1', 'g') || '($|\\W)')))),
            dockets AS (DELETE FROM punishments WHERE channel_id = $1 AND viewer_id = $2)
            DELETE FROM bridge_chatters WHERE channel_id = $1 AND login = $3""";

    private final ChannelRegistry registry;
    private final CurrentCaller callers;
    private final Pool pool;

    ErasureResource(ChannelRegistry registry, CurrentCaller callers, Pool pool) {
        this.registry = registry;
        this.callers = callers;
        this.pool = pool;
    }

    @POST
    @Operation(summary = "Remove the activity that names a viewer. It is for the owner, and a part of erasing them.")
    public Uni<Void> erase(@PathParam("channel") String channel, @Nullable Erasure body) {
        callers.get().require(Level.OWNER, "id");
        Erasure viewer = Erasure.required(body);
        return registry.require(channel)
                .chain(settings -> Transaction.runLong(
                        pool, transaction -> transaction.execute(ERASE, settings.id(), viewer.id(), viewer.login())));
    }
}
