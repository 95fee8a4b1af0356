package dev.hotsauce.trigger.editor;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.storage.EngineLoader;
import dev.hotsauce.trigger.storage.Stored;
import dev.hotsauce.trigger.storage.Tables;
import dev.hotsauce.trigger.task.Queries;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stores commands, phrase triggers, timed messages and rules. Nothing is stored unless it compiles. */
@Singleton
final class Items {
    private static final String ONE = " FROM items WHERE channel_id = $1 AND kind = $2 AND name = $3";

    /** The name and every text that was typed into it. A rule has those anywhere. */
    private static final String SEARCHED = Search.within("""
            concat_ws(' ', label, body ->> 'response', body ->> 'aliases', body ->> 'messages',
                jsonb_path_query_array(body, '$.phrases[*].text'),
                CASE WHEN kind = 'rule' THEN jsonb_path_query_array(body, 'strict $.** ? (@.type() == "string")') END)""", 5);

    private static final String OTHERS = """
            SELECT count(*) FILTER (WHERE kind = $2 AND name <> $3) AS of_its_kind,
                coalesce(sum(weight) FILTER (WHERE kind <> $2 OR name <> $3), 0) AS weight,
                (SELECT names FROM items WHERE channel_id = $1 AND kind = $2 AND name = $3) AS own_names
            FROM items WHERE channel_id = $1""";

    private final Config config;
    private final Queries queries;
    private final CurrentCaller callers;

    Items(Config config, Queries queries, CurrentCaller callers) {
        this.callers = callers;
        this.config = config;
        this.queries = queries;
    }

    <T extends Definition> Uni<Page<Named<T>>> list(
            String login, Kind kind, Class<T> type, Paging paging, Search search) {
        String sql = "SELECT name, label, body::text FROM items WHERE channel_id = $1 AND kind = $2 AND name > $3"
                + ItemAccess.readableBy(callers.get()) + " AND " + SEARCHED + " ORDER BY name LIMIT $4";
        return config.channel(login)
                .chain(channel -> config.query(
                        sql,
                        channel.settings().id(),
                        kind.label(),
                        paging.afterName(),
                        paging.rowsToFetch(),
                        search.text()))
                .map(rows -> paging.page(rows, row -> row.getString("name"), row -> named(row, type)));
    }

    <T extends Definition> Uni<Named<T>> show(String login, Kind kind, Class<T> type, String written) {
        String sql = "SELECT label, body::text" + ONE + ItemAccess.readableBy(callers.get());
        return config.channel(login).chain(channel -> {
            String name = keyIn(channel, kind, written).name();
            return config.query(sql, channel.settings().id(), kind.label(), name)
                    .map(rows -> named(Config.found(rows, "name", name, "a " + kind.label()), type));
        });
    }

    <T extends Definition> Uni<Named<T>> replace(
            String login, Kind kind, Class<T> type, String written, @Nullable T body) {
        Caller caller = callers.get();
        T given = body == null ? Specs.read("{}", type) : body;
        return config.channel(login).chain(channel -> {
            Item item = Item.written(kind, written, given, channel.settings().prefix());
            return Flow.onAWorker(() -> item.compile(config.platform().conditions()))
                    .invoke(rule -> ItemAccess.requireMayStore(caller, rule))
                    .call(rule -> rule.spec().on() instanceof On.Query query
                            ? queries.run(channel.settings().id(), query.sql())
                            : Flow.done())
                    .chain(rule -> config.write(
                            channel.settings().id(),
                            EngineLoader.itemOf(Stored.ITEM, item.key().id()),
                            transaction -> ItemAccess.requireMayChange(transaction, caller, channel, item.key())
                                    .chain(() -> store(transaction, channel, item, rule))))
                    .replaceWith(new Named<>(item.name(), type.cast(item.definition())));
        });
    }

    Uni<Void> remove(String login, Kind kind, String written) {
        Caller caller = callers.get();
        return config.channel(login).chain(channel -> {
            RuleKey key = keyIn(channel, kind, written);
            return config.write(
                    channel.settings().id(),
                    Engine.REMOVED + key.id(),
                    transaction -> ItemAccess.requireMayChange(transaction, caller, channel, key)
                            .chain(() -> transaction.query(
                                    "DELETE" + ONE + " RETURNING 1",
                                    channel.settings().id(),
                                    kind.label(),
                                    key.name()))
                            .invoke(rows -> Config.found(rows, "name", key.name(), "a " + kind.label())));
        });
    }

    private Uni<Void> store(Transaction transaction, Channel channel, Item item, Rule rule) {
        RuleKey key = item.key();
        String channelId = channel.settings().id();
        List<String> names = rule.namesUnder(channel.settings().prefix());
        return transaction
                .query(OTHERS, channelId, key.kind().label(), key.name())
                .map(rows -> rows.get(0))
                .invoke(others -> requireRoom(others, rule))
                .chain(others -> {
                    // A name that it had already stays its own, even if a built-in command has arrived with that name
                    // since.
                    List<String> fresh = new ArrayList<>(key.kind() == Kind.COMMAND ? names : List.of());
                    fresh.removeAll(Arrays.asList(
                            Objects.requireNonNullElse(others.getArrayOfStrings("own_names"), new String[0])));
                    return config.requireFree(
                            transaction, channel, key, fresh, name -> name.equals(key.name()) ? "name" : "aliases");
                })
                .chain(() -> transaction.execute(
                        Tables.STORE_ITEM,
                        Tables.argumentsOf(channel.settings(), item, rule).toArray()));
    }

    private static void requireRoom(Row others, Rule rule) {
        Kind kind = rule.key().kind();
        Config.requireRoom(others.getLong("of_its_kind"), Item.mostOf(kind), kind.plural());
        if (rule.weight() > 0 && others.getLong("weight") + rule.weight() > Item.MOST_WEIGHT) {
            String reason = "would take the channel past its matching budget of " + Item.MOST_WEIGHT + ": it weighs "
                    + rule.weight() + ", and " + others.getLong("weight") + " is in use";
            throw Problem.about(409, kind == Kind.TRIGGER ? "phrases" : "when", reason)
                    .refusal();
        }
    }

    private static RuleKey keyIn(Channel channel, Kind kind, String written) {
        return RuleKey.of(
                kind,
                kind == Kind.COMMAND
                        ? Fields.commandName("name", written, channel.settings().prefix())
                        : Fields.name("name", written));
    }

    private static <T> Named<T> named(Row row, Class<T> type) {
        return new Named<>(row.getString("label"), Specs.read(row.getString("body"), type));
    }
}
