package dev.hotsauce.trigger.overview;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.catalogue.Offer;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.state.Platform;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/channels/{channel}/command-list")
public class CommandListResource {
    private static final String STORED = """
            SELECT DISTINCT ON (typed) typed, kind, names, level, body::text
            FROM items, LATERAL (SELECT CASE kind WHEN 'command' THEN name ELSE names[1] END COLLATE "C" AS typed) AS first
            WHERE channel_id = $1 AND kind = ANY($2) AND typed > $3 AND body @> '{"enabled": true}' AND NOT body @> '{"hidden": true}' AND %s
            ORDER BY typed, kind LIMIT $4""".formatted(Search.within("typed || ' ' || array_to_string(names, ' ')", 5));

    /**
     * A command that works now.
     *
     * @param does a built-in's description, or the response of a command that answers anyone in public
     */
    public record ListedCommand(
            String prefix, String name, List<String> aliases, String level, String does, boolean builtIn) {}

    private final ChannelRequests requests;
    private final ChannelDirectory directory;
    private final Platform platform;
    private final Pool pool;

    CommandListResource(ChannelRequests requests, ChannelDirectory directory, Platform platform, Pool pool) {
        this.requests = requests;
        this.directory = directory;
        this.platform = platform;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "Lists every command that is switched on, by name, with what any viewer may know of it")
    public Uni<Page<ListedCommand>> list(
            @PathParam("channel") String login, @BeanParam Paging paging, @BeanParam Search search) {
        return requests.find(login).map(directory::complete).chain(channel -> {
            Catalogue catalogue = platform.modules().now();
            String prefix = channel.settings().prefix();
            String[] kinds = Stream.of(Kind.COMMAND, Kind.RULE)
                    .filter(kind -> catalogue.runs(kind.plural(), channel.settings()))
                    .map(Kind::label)
                    .toArray(String[]::new);
            return Transaction.run(
                            pool,
                            transaction -> transaction.query(
                                    STORED,
                                    channel.settings().id(),
                                    kinds,
                                    paging.afterName(),
                                    paging.rowsToFetch(),
                                    search.text()))
                    .map(rows -> {
                        Map<String, ListedCommand> byName = new TreeMap<>();
                        catalogue
                                .inForce(channel)
                                .map(Offer::command)
                                .filter(command -> command.name().compareTo(paging.afterName()) > 0
                                        && command.names().stream().anyMatch(search::finds))
                                .forEach(command -> byName.put(
                                        command.name(),
                                        new ListedCommand(
                                                prefix,
                                                command.name(),
                                                command.aliases(),
                                                command.level().label(),
                                                command.description(),
                                                true)));
                        rows.forEach(row -> byName.put(row.getString("typed"), listed(row, prefix)));
                        return paging.page(List.copyOf(byName.values()), ListedCommand::name, command -> command);
                    });
        });
    }

    private static ListedCommand listed(Row row, String prefix) {
        String name = row.getString("typed");
        if (Kind.labelled(row.getString("kind")) == Kind.RULE) {
            return new ListedCommand(
                    prefix,
                    name,
                    Stream.of(row.getArrayOfStrings("names")).skip(1).toList(),
                    Level.valueOf(row.getString("level")).label(),
                    "",
                    false);
        }
        CustomCommand command = Specs.read(row.getString("body"), CustomCommand.class);
        boolean open = command.level() == Audience.VIEWER
                && command.cost() == 0
                && command.answerAs() != CustomCommand.AnswerAs.WHISPER;
        return new ListedCommand(
                command.prefixIn(prefix),
                name,
                command.aliases(),
                command.level().name().toLowerCase(Locale.ROOT),
                open ? command.responseInPublic() : "",
                false);
    }
}
