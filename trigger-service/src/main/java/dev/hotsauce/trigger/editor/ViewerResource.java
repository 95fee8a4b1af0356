package dev.hotsauce.trigger.editor;

import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.request.Erasure;
import dev.hotsauce.trigger.engine.Errands;
import dev.hotsauce.trigger.outside.Siblings;
import dev.hotsauce.trigger.storage.Tables;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/channels/{channel}/viewers/{user}")
public class ViewerResource {
    private static final String BY_ID = "id:";

    private static final String LAST_LOGIN = """
            SELECT login FROM seen_viewers WHERE channel_id = $1 AND user_id = $2
            UNION ALL SELECT login FROM people WHERE channel_id = $1 AND user_id = $2""";

    /** Taking them off a list has just been logged under their login. */
    private static final String UNLOG = """
            DELETE FROM changes WHERE channel_id = $1 AND split_part(setting, '/', 1) IN ('admins', 'regulars', 'bots')
            AND substr(setting, strpos(setting, '/') + 1) = ANY($2)""";

    private final Config config;
    private final TwitchLookup twitch;
    private final Siblings siblings;
    private final CurrentCaller callers;

    ViewerResource(Config config, TwitchLookup twitch, Siblings siblings, CurrentCaller callers) {
        this.config = config;
        this.twitch = twitch;
        this.siblings = siblings;
        this.callers = callers;
    }

    @DELETE
    @Operation(
            summary = "Erases what the channel has stored about a viewer. The ledger still balances.",
            description =
                    "Takes a login, or id: and a Twitch id for an account that is gone. After a failure, send it again.")
    public void erase(@PathParam("channel") String login, @PathParam("user") String user) {
        ChannelSettings channel = config.channel(login).await().indefinitely().settings();
        Viewer named = !channel.bridged() && user.matches(BY_ID + "\\d{1,18}")
                ? new Viewer(user.substring(BY_ID.length()), "", "")
                : twitch.user(channel.id(), user).await().indefinitely();
        List<String> logins = Stream.concat(
                        Stream.of(named.login()),
                        config.query(LAST_LOGIN, channel.id(), named.id()).await().indefinitely().stream()
                                .map(row -> row.getString(0)))
                .filter(known -> !known.isEmpty())
                .distinct()
                .toList();
        Siblings.Visit others = siblings.visit(channel.login(), callers.get());
        // First, since the ledger alone can refuse.
        others.send(Siblings.Service.POINTS, "POST", "ledger/erasures", new Erasure(named.id(), ""));
        (logins.isEmpty() ? List.of("") : logins)
                .forEach(known -> others.send(
                        Siblings.Service.INGEST, "POST", "activity/erasures", new Erasure(named.id(), known)));
        config.write(
                        channel.id(),
                        Errands.erase(named.id()),
                        transaction -> transaction
                                .execute(Tables.ERASE_VIEWER, channel.id(), named.id())
                                .chain(() -> transaction.execute(UNLOG, channel.id(), logins.toArray(String[]::new))))
                .await()
                .indefinitely();
    }
}
