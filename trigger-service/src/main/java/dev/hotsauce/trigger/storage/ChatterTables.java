package dev.hotsauce.trigger.storage;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.request.Minutes;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.Chatters;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes who has chatted and how much, for any number of channels, with one statement for each table. */
final class ChatterTables {
    private static final String SEE_VIEWERS = """
            INSERT INTO seen_viewers AS stored (channel_id, user_id, login, display_name, badges, sub_months, first_seen, last_seen, lines)
            SELECT channel_id, user_id, login, display_name, string_to_array(badges, E'\\n'), sub_months, at, at, lines
            FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::bigint[], $7::timestamptz[], $8::bigint[])
                AS seen (channel_id, user_id, login, display_name, badges, sub_months, at, lines)
            ON CONFLICT (channel_id, user_id) DO UPDATE
            SET login = excluded.login, display_name = excluded.display_name, badges = excluded.badges, sub_months = excluded.sub_months,
                last_seen = greatest(stored.last_seen, excluded.last_seen), lines = stored.lines + excluded.lines""";
    private static final String COUNT_LINES = """
            INSERT INTO line_counts AS stored (channel_id, lines) SELECT * FROM unnest($1::text[], $2::bigint[])
            ON CONFLICT (channel_id) DO UPDATE SET lines = greatest(stored.lines, excluded.lines)""";

    /** A statement may change a row only once, so of two minutes with one slot the later is kept. */
    private static final String COUNT_MINUTES = """
            INSERT INTO chat_minutes AS stored (channel_id, slot, minute, lines)
            SELECT DISTINCT ON (channel_id, slot) *
            FROM unnest($1::text[], $2::bigint[], $3::timestamptz[], $4::bigint[]) AS counted (channel_id, slot, minute, lines)
            ORDER BY channel_id, slot, minute DESC
            ON CONFLICT (channel_id, slot) DO UPDATE
            SET minute = excluded.minute, lines = excluded.lines + CASE WHEN stored.minute = excluded.minute THEN stored.lines ELSE 0 END""";

    private record Row<T>(String channelId, T value) {}

    private ChatterTables() {}

    /** Other changes are passed over. A channel that was drained twice takes a second round of statements. */
    static Uni<Void> write(Transaction transaction, Map<String, List<Change>> changes) {
        List<List<Row<Chatters.Unsaved>>> rounds = new ArrayList<>();
        changes.forEach((channelId, own) -> {
            int round = 0;
            for (Change change : own) {
                if (change instanceof Change.ChattersSeen seen) {
                    if (round == rounds.size()) {
                        rounds.add(new ArrayList<>());
                    }
                    rounds.get(round++).add(new Row<>(channelId, seen.chatters()));
                }
            }
        });
        return Flow.each(rounds, drained -> seeViewers(transaction, drained).chain(() -> count(transaction, drained)));
    }

    private static Uni<Void> seeViewers(Transaction transaction, List<Row<Chatters.Unsaved>> drained) {
        List<Row<Chatters.Seen>> rows = rowsOf(drained, Chatters.Unsaved::seen);
        return transaction.execute(
                SEE_VIEWERS,
                Transaction.texts(rows, Row::channelId),
                Transaction.texts(rows, row -> row.value().viewer().id()),
                Transaction.texts(rows, row -> row.value().viewer().login()),
                Transaction.texts(rows, row -> row.value().viewer().displayName()),
                Transaction.texts(rows, row -> String.join("\n", row.value().badges())),
                Transaction.numbers(rows, row -> row.value().subMonths()),
                Transaction.times(rows, row -> row.value().at()),
                Transaction.numbers(rows, row -> row.value().lines()));
    }

    private static Uni<Void> count(Transaction transaction, List<Row<Chatters.Unsaved>> drained) {
        List<Row<Map.Entry<Instant, Long>>> minutes =
                rowsOf(drained, unsaved -> unsaved.linesByMinute().entrySet());
        return transaction
                .execute(
                        COUNT_LINES,
                        Transaction.texts(drained, Row::channelId),
                        Transaction.numbers(drained, row -> row.value().lines()))
                .chain(() -> transaction.execute(
                        COUNT_MINUTES,
                        Transaction.texts(minutes, Row::channelId),
                        Transaction.numbers(
                                minutes,
                                row -> Math.floorMod(row.value().getKey().getEpochSecond() / 60, Minutes.MOST)),
                        Transaction.times(minutes, row -> row.value().getKey()),
                        Transaction.numbers(minutes, row -> row.value().getValue())));
    }

    private static <T> List<Row<T>> rowsOf(
            List<Row<Chatters.Unsaved>> drained, Function<Chatters.Unsaved, Collection<T>> part) {
        return drained.stream()
                .flatMap(row -> part.apply(row.value()).stream().map(value -> new Row<>(row.channelId(), value)))
                .toList();
    }
}
