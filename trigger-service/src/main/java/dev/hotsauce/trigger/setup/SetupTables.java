package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandOverride;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.economy.EconomySettings;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.engine.Errands;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterSettings;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.storage.EngineLoader;
import dev.hotsauce.trigger.storage.ModerationTables;
import dev.hotsauce.trigger.storage.Stored;
import dev.hotsauce.trigger.storage.Tables;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a setup that this service stores. */
final class SetupTables {
    private static final String OVERRIDES =
            " UNION ALL SELECT 'built-in', command, body FROM overrides WHERE channel_id = $1";
    private static final String LOGINS =
            " UNION ALL SELECT 'listed', list || '/' || user_id, login FROM people WHERE channel_id = $1";

    static final String READ = EngineLoader.CONFIG + OVERRIDES + LOGINS;

    private SetupTables() {}

    /** From the rows of {@link #READ}. It leaves out a change to a built-in command whose module is gone. */
    static Map<Piece.Place, Piece> piecesIn(List<Row> rows, Catalogue catalogue) {
        Map<Piece.Place, Piece> pieces = new TreeMap<>();
        Stream.concat(
                        Stream.of(
                                new Piece(Section.FILTER_SETTINGS, "", FilterSettings.STOCK),
                                new Piece(Section.ECONOMY_SETTINGS, "", EconomySettings.STOCK)),
                        rows.stream()
                                .flatMap(row -> Stream.ofNullable(
                                        pieceOf(row.getString("part"), row.getString("key"), row.getString("body")))))
                .filter(piece -> piece.section() != Section.BUILT_INS
                        || (catalogue.offer(piece.name()).isPresent()
                                && !piece.value().equals(CommandOverride.NONE)))
                .forEach(piece -> pieces.put(piece.place(), piece));
        return pieces;
    }

    /** Gives the items to tell the engine of. It loads the channel anew, which is quicker than thousands of single changes. */
    static Uni<List<String>> write(Transaction transaction, ChannelSettings channel, Plan plan, Instant now) {
        Map<String, List<List<?>>> bySql = new LinkedHashMap<>();
        List<ReadyFilter> filters = new ArrayList<>();
        List<String> items = new ArrayList<>();
        for (Plan.Write write : plan.writes()) {
            Piece piece = write.either();
            if (write.after() != null && piece.value() instanceof Filter filter) {
                filters.add(ReadyFilter.of(piece.name(), filter, now));
            } else if (piece.section() != Section.FILTER_SETTINGS
                    && !piece.section().isElsewhere()) {
                Statement statement =
                        write.after() == null ? removal(channel.id(), piece) : storing(channel, piece, write.rule());
                bySql.computeIfAbsent(statement.sql(), first -> new ArrayList<>())
                        .add(statement.arguments());
            }
            if (write.after() == null && piece.section().holdsItems()) {
                items.add(Engine.REMOVED + piece.item().key().id());
            }
        }
        if (!plan.writes().isEmpty()) {
            // A channel is loaded by the next event after it is dropped, and its timers start only then.
            items.addAll(List.of(ConfigChanged.EVERYTHING, "imported"));
        }
        plan.counts().forEach((command, count) -> items.add(Errands.raiseCount(command, count)));
        return Flow.each(
                        bySql.entrySet(),
                        same -> transaction.executeEach(same.getKey(), same.getValue(), arguments -> arguments))
                .chain(() -> Flow.each(filters, filter -> ModerationTables.store(transaction, channel.id(), filter)))
                .chain(() -> Flow.each(
                        plan.writes(),
                        write -> write.either().value() instanceof FilterSettings settings
                                ? ModerationTables.store(transaction, channel.id(), settings)
                                : Flow.done()))
                .replaceWith(items);
    }

    private record Statement(String sql, List<?> arguments) {}

    private static Statement storing(ChannelSettings channel, Piece piece, @Nullable Rule rule) {
        return switch (piece.section()) {
            case COUNTERS -> new Statement(Tables.SET_COUNTER, List.of(channel.id(), piece.name(), piece.value()));
            case BUILT_INS ->
                new Statement(Tables.SET_OVERRIDE, List.of(channel.id(), piece.name(), Json.write(piece.value())));
            case ECONOMY_SETTINGS ->
                new Statement(Tables.SET_ECONOMY, List.of(channel.id(), Specs.write(piece.value())));
            case ADMINS, REGULARS, BOTS ->
                new Statement(
                        Tables.ADD_PERSON, List.of(channel.id(), piece.section().label(), piece.value(), piece.name()));
            default ->
                new Statement(
                        Tables.STORE_ITEM, Tables.argumentsOf(channel, piece.item(), Objects.requireNonNull(rule)));
        };
    }

    private static Statement removal(String channelId, Piece piece) {
        String key = piece.place().key();
        return switch (piece.section()) {
            case BUILT_INS ->
                new Statement("DELETE FROM overrides WHERE channel_id = $1 AND command = $2", List.of(channelId, key));
            case FILTERS -> new Statement("""
                    WITH hits AS (DELETE FROM filter_hits WHERE channel_id = $1 AND filter = $2)
                    DELETE FROM filters WHERE channel_id = $1 AND name = $2""", List.of(channelId, key));
            case ADMINS, REGULARS, BOTS ->
                new Statement(
                        Tables.REMOVE_PERSON, List.of(channelId, piece.section().label(), key));
            default ->
                new Statement(
                        "DELETE FROM items WHERE channel_id = $1 AND kind = $2 AND name = $3",
                        List.of(channelId, piece.section().noun(), key));
        };
    }

    private static @Nullable Piece pieceOf(String part, String key, String body) {
        return switch (part) {
            case Stored.ITEM -> {
                Kind kind = RuleKey.parse(key).kind();
                Stored.Labelled stored = Specs.read(body, Stored.Labelled.class);
                yield Piece.of(new Item(kind, stored.label(), Specs.read(stored.definition(), Item.typeOf(kind))));
            }
            case Stored.FILTER -> {
                Stored.DatedFilter stored = Specs.read(body, Stored.DatedFilter.class);
                yield new Piece(Section.FILTERS, stored.label(), stored.definition());
            }
            case Stored.COUNTER -> new Piece(Section.COUNTERS, key, Long.valueOf(body));
            case Stored.FILTER_SETTINGS ->
                new Piece(Section.FILTER_SETTINGS, "", Specs.read(body, FilterSettings.class));
            case Stored.ECONOMY -> new Piece(Section.ECONOMY_SETTINGS, "", Specs.read(body, EconomySettings.class));
            case "built-in" -> new Piece(Section.BUILT_INS, key, Json.read(body, CommandOverride.class));
            case "listed" ->
                new Piece(Section.labelled(key.split("/", 2)[0]).orElseThrow(), body, key.split("/", 2)[1]);
            default -> null;
        };
    }
}
