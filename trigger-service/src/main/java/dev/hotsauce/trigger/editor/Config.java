package dev.hotsauce.trigger.editor;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.trigger.access.AccessPublisher;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.state.Platform;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How every route here reads and writes a channel's config. */
@Singleton
public final class Config {
    private final ChannelRequests requests;
    private final ChannelDirectory directory;
    private final AccessPublisher access;
    private final Platform platform;
    private final Pool pool;
    private final Clock clock;

    Config(
            ChannelRequests requests,
            ChannelDirectory directory,
            AccessPublisher access,
            Platform platform,
            Pool pool,
            Clock clock) {
        this.clock = clock;
        this.requests = requests;
        this.directory = directory;
        this.access = access;
        this.platform = platform;
        this.pool = pool;
    }

    public Platform platform() {
        return platform;
    }

    public Uni<Channel> channel(String login) {
        return requests.find(login).map(directory::complete);
    }

    Uni<String> channelId(String login) {
        return requests.find(login).map(ChannelSettings::id);
    }

    public Uni<List<Row>> query(String sql, Object... arguments) {
        return Transaction.run(pool, transaction -> transaction.query(sql, arguments));
    }

    /** Answers once the engine and the other services will see the change before the channel's next line. */
    Uni<Void> write(String channelId, @Nullable String item, Function<Transaction, Uni<?>> write) {
        return requests.changeBySql(
                channelId,
                Modules.BASE,
                item,
                transaction -> write.apply(transaction).chain(() -> access.recordsIfChanged(transaction, channelId)));
    }

    /** The same for a write that gives the items to tell the engine of, in order. */
    public Uni<Void> writeMany(String channelId, Function<Transaction, Uni<List<String>>> write) {
        return requests.changeBySql(
                channelId,
                Modules.BASE,
                null,
                transaction -> write.apply(transaction)
                        .chain(items -> access.recordsIfChanged(transaction, channelId)
                                .map(records -> Stream.concat(
                                                records.stream(),
                                                items.stream()
                                                        .map(item -> Wire.write(Event.unique(
                                                                clock.instant(),
                                                                channelId,
                                                                new ConfigChanged(Modules.BASE.name(), item)))))
                                        .toList())));
    }

    /** Refuses a new name that a built-in command, a custom command, a rule or a counter has. {@code own} does not count. */
    Uni<Void> requireFree(
            Transaction transaction,
            Channel channel,
            RuleKey own,
            Collection<String> names,
            Function<String, String> fieldOf) {
        platform.modules()
                .now()
                .inForce(channel)
                .filter(offer -> !own.equals(offer.rule().key()))
                .forEach(offer -> names.stream()
                        .filter(offer.command()::answersTo)
                        .forEach(name -> refuse(fieldOf, name, offer.advice())));
        String sql = """
                SELECT claimed, kind, name FROM items, unnest(names) AS claimed WHERE channel_id = $1 AND names && $2
                UNION ALL SELECT name, 'counter', name FROM counter_values WHERE channel_id = $1 AND name = ANY($2)""";
        return transaction
                .query(sql, channel.settings().id(), names.toArray(String[]::new))
                .invoke(rows -> rows.stream()
                        .filter(row -> names.contains(row.getString("claimed")))
                        .filter(row ->
                                !own.equals(new RuleKey(Kind.labelled(row.getString("kind")), row.getString("name"))))
                        .forEach(row -> refuse(
                                fieldOf,
                                row.getString("claimed"),
                                "is in use by the " + row.getString("kind") + " "
                                        + InvalidField.quote(row.getString("name")))))
                .replaceWithVoid();
    }

    static void requireRoom(long others, long most, String things) {
        if (others >= most) {
            throw Problem.about(409, "name", "would be one past the limit of " + most + " " + things)
                    .refusal();
        }
    }

    static Row found(List<Row> rows, String field, String name, String what) {
        return rows.stream()
                .findFirst()
                .orElseThrow(() -> Problem.about(404, field, InvalidField.quote(name) + " is not " + what + " here")
                        .refusal());
    }

    private static void refuse(Function<String, String> fieldOf, String name, String reason) {
        throw Problem.about(409, fieldOf.apply(name), InvalidField.quote(name) + " " + reason)
                .refusal();
    }
}
