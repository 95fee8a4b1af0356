package dev.hotsauce.points.exchange;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.points.balance.ViewerNames;
import dev.hotsauce.points.books.Books;
import dev.hotsauce.points.books.BulkMoves;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.sheet.Balances;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Imports balances: it looks every login up first, and then writes them all or none. Its calls block. */
@Singleton
final class Importer {
    private static final int LOOK_UPS_PER_REPORT = 10;

    private static final String STORED = """
            SELECT coalesce(balance, 0) AS balance, coalesce(imported, 0) AS imported
            FROM unnest($2::text[]) WITH ORDINALITY AS wanted (account, place)
            LEFT JOIN LATERAL (SELECT balance, imported FROM accounts
                               WHERE channel_id = $1 AND account = wanted.account LIMIT 1) AS stored ON true
            ORDER BY place""";

    private static final String OPEN = """
            INSERT INTO accounts (channel_id, account, balance)
            SELECT $1, account, 0 FROM unnest($2::text[] || 'mint'::text) AS account
            WHERE EXISTS (SELECT FROM balance_imports WHERE channel_id = $1 AND id = $3)
            ORDER BY account COLLATE "C" ON CONFLICT DO NOTHING""";

    record Order(ChannelSettings channel, String id, String author, boolean preview, boolean replace) {}

    private final TwitchLookup twitch;
    private final ViewerNames names;
    private final ImportLog log;
    private final Pool pool;
    private final Clock clock;

    Importer(TwitchLookup twitch, ViewerNames names, ImportLog log, Pool pool, Clock clock) {
        this.twitch = twitch;
        this.names = names;
        this.log = log;
        this.pool = pool;
        this.clock = clock;
    }

    ImportReport run(Order order, Balances file) {
        String channelId = order.channel().id();
        await(log.begin(channelId, order.id(), order.preview(), file.rows().size(), order.author()));
        try {
            List<ImportReport.Skip> skipped = new ArrayList<>(file.skipped());
            List<Balances.Balance> known = identify(order, file.rows(), skipped);
            ImportReport report = apply(order, known).report(order.preview(), skipped, order.id());
            if (report.balancesId() == null) {
                await(log.forget(channelId, order.id()));
            }
            return report;
        } catch (RuntimeException failure) {
            await((order.preview() ? log.forget(channelId, order.id()) : log.markFailed(channelId, order.id()))
                    .onFailure()
                    .recoverWithNull());
            throw failure;
        }
    }

    /** Gives each row the id of whoever has its login today, unless the file has the id. */
    private List<Balances.Balance> identify(Order order, List<Balances.Balance> rows, List<ImportReport.Skip> skipped) {
        Map<String, Balances.Balance> byId = new LinkedHashMap<>();
        int batches = 0;
        for (List<Balances.Balance> batch : BulkMoves.chunksOf(rows, TwitchLookup.MOST_AT_ONCE)) {
            Map<String, String> ids = lookUp(order, batch);
            for (Balances.Balance row : batch) {
                String id = needsLookUp(order, row) ? ids.get(row.login()) : row.id();
                if (id == null) {
                    skipped.add(new ImportReport.Skip(
                            row.name(),
                            "line " + row.line() + ": Twitch has no such user. They may have been renamed"));
                } else if (byId.putIfAbsent(id, new Balances.Balance(row.line(), row.login(), id, row.points()))
                        != null) {
                    skipped.add(new ImportReport.Skip(
                            row.name(), "line " + row.line() + ": an earlier line is for the same Twitch id"));
                }
            }
            if (++batches % LOOK_UPS_PER_REPORT == 0) {
                await(log.advance(
                        order.channel().id(), order.id(), Math.min(rows.size(), batches * TwitchLookup.MOST_AT_ONCE)));
            }
        }
        return List.copyOf(byId.values());
    }

    private Map<String, String> lookUp(Order order, List<Balances.Balance> batch) {
        List<String> logins = batch.stream()
                .filter(row -> needsLookUp(order, row) && !row.login().isEmpty())
                .map(Balances.Balance::login)
                .toList();
        List<Viewer> found = logins.isEmpty()
                ? List.of()
                : await(twitch.usersWithLogins(order.channel().id(), logins));
        if (!order.preview() && !order.channel().bridged()) {
            await(names.keep(found));
        }
        return found.stream().collect(Collectors.toMap(Viewer::login, Viewer::id));
    }

    private static boolean needsLookUp(Order order, Balances.Balance row) {
        return row.id().isEmpty() || order.channel().bridged();
    }

    private Tally apply(Order order, List<Balances.Balance> rows) {
        String channelId = order.channel().id();
        List<List<Balances.Balance>> chunks = BulkMoves.chunksOf(rows, BulkMoves.CHUNK);
        if (order.preview()) {
            return await(Transaction.runLong(pool, transaction -> tally(transaction, order, chunks)));
        }
        // Apart from the rest, since the loop would wait for an account that is made but not committed.
        chunks.forEach(chunk -> await(Transaction.single(
                pool, transaction -> transaction.execute(OPEN, channelId, accountsOf(chunk), order.id()))));
        if (chunks.size() > 1) {
            // A plan that was made for an empty table would read all of it for each transfer's foreign key.
            await(Transaction.runLong(pool, transaction -> transaction.execute("ANALYZE accounts")));
        }
        BulkMoves.Heading heading =
                new BulkMoves.Heading("import:" + order.id() + ":", "import", order.author(), clock.instant());
        return await(Transaction.runLong(
                pool,
                transaction -> new Books(transaction, channelId)
                        .takeTurn()
                        .chain(() -> ImportLog.markApplied(transaction, channelId, order.id()))
                        .chain(exists -> exists
                                ? tally(transaction, order, chunks)
                                : Uni.createFrom()
                                        .failure(Problem.about(409, "channel", "was deleted during the import")
                                                .refusal()))
                        .call(tally -> BulkMoves.write(transaction, channelId, heading, tally.moves()))));
    }

    private static Uni<Tally> tally(Transaction transaction, Order order, List<List<Balances.Balance>> chunks) {
        Tally tally = new Tally(order.replace());
        return Flow.each(
                        chunks,
                        chunk -> transaction
                                .query(STORED, order.channel().id(), accountsOf(chunk))
                                .invoke(stored -> {
                                    for (int i = 0; i < chunk.size(); i++) {
                                        tally.add(
                                                chunk.get(i),
                                                stored.get(i).getLong("balance"),
                                                stored.get(i).getLong("imported"));
                                    }
                                }))
                .replaceWith(tally);
    }

    private static String[] accountsOf(List<Balances.Balance> rows) {
        return Transaction.texts(rows, row -> Account.viewer(row.id()).id());
    }

    private static <T> T await(Uni<T> work) {
        return work.await().indefinitely();
    }
}
