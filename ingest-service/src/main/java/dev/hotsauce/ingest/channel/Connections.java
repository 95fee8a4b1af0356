package dev.hotsauce.ingest.channel;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.changes.Edit;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.ingest.account.BotAccount;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.twitch.Transport;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Whether channels are being read, and how, from the readers' record. */
@Singleton
public final class Connections {
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private static final Duration LOOK_EVERY = Duration.ofMillis(50);
    private static final String READ = """
            SELECT channel_id FROM live_readings WHERE channel_id = ANY($1)
            UNION SELECT channel_id FROM live_bridge_presence WHERE channel_id = ANY($1) AND listening""";

    /** The reader must have seen this version: one that lags may be about to part the channel. */
    private static final String PROSPECT = """
            SELECT EXISTS (SELECT FROM live_readings WHERE channel_id = $1 AND channel_version >= $2) AS reading,
                   EXISTS (SELECT FROM reading_notes WHERE channel_id = $1 AND problem <> '') AS awaits_irc,
                   (SELECT count(*) FROM spends WHERE account_id = $3 AND meter = $4 AND free_at > $5) AS joins""";

    private static final String STATUS = """
            SELECT (SELECT transport FROM live_readings WHERE channel_id = $1) AS transport,
                   EXISTS (SELECT FROM live_readers) AS has_reader, nullif(why_irc, '') AS why_irc, nullif(problem, '') AS problem
            FROM (SELECT) AS one LEFT JOIN reading_notes ON channel_id = $1""";
    private static final String CHOOSE_IRC = """
            INSERT INTO irc_choices (channel_id, last_deleted_version) VALUES ($1, $2)
            ON CONFLICT (channel_id) DO UPDATE SET last_deleted_version = excluded.last_deleted_version""";

    private final Pool pool;
    private final Allowance allowance;
    private final BotAccounts accounts;
    private final Clock clock;

    Connections(Pool pool, Allowance allowance, BotAccounts accounts, Clock clock) {
        this.accounts = accounts;
        this.pool = pool;
        this.allowance = allowance;
        this.clock = clock;
    }

    Uni<Set<String>> idsBeingRead(List<ChannelSettings> channels) {
        String[] ids = channels.stream()
                .filter(ChannelSettings::active)
                .map(ChannelSettings::id)
                .toArray(String[]::new);
        return Transaction.run(pool, transaction -> transaction.query(READ, (Object) ids))
                .map(rows ->
                        rows.stream().map(row -> row.getString("channel_id")).collect(Collectors.toSet()));
    }

    public Uni<ReadingStatus> statusOf(ChannelSettings channel) {
        if (!channel.active()) {
            return Uni.createFrom().item(new ReadingStatus(false, null, "The channel is switched off", null));
        }
        if (channel.bridged()) {
            return idsBeingRead(List.of(channel))
                    .map(ids -> ids.isEmpty()
                            ? new ReadingStatus(false, null, "No chat client is connected to the bridge", null)
                            : new ReadingStatus(true, "bridge", null, null));
        }
        return Transaction.run(pool, transaction -> transaction.query(STATUS, channel.id()))
                .map(rows -> status(rows.get(0)));
    }

    Uni<Boolean> choseIrc(ChannelSettings channel) {
        return Transaction.run(
                        pool,
                        transaction ->
                                transaction.first("SELECT 1 FROM irc_channels WHERE channel_id = $1", channel.id()))
                .map(Optional::isPresent);
    }

    Uni<Void> chooseIrc(ChannelSettings channel, boolean irc) {
        return Transaction.run(
                pool,
                transaction -> Edit.ofRequest(
                                transaction,
                                () -> irc
                                        ? transaction.execute(CHOOSE_IRC, channel.id(), channel.lastDeletedVersion())
                                        : transaction.execute(
                                                "DELETE FROM irc_choices WHERE channel_id = $1", channel.id()))
                        .chain(() -> transaction.execute("NOTIFY hotsauce_readers, 'look'")));
    }

    /** Waits briefly for the reader, unless the channel is to be on IRC and the account has no join to spare in that time. */
    Uni<Void> awaitReader(ChannelSettings channel) {
        if (!channel.active()) {
            return Flow.done();
        }
        OffsetDateTime deadline = Transaction.timestamp(clock.instant().plus(PATIENCE));
        Supplier<Uni<Row>> prospect = () -> pool.preparedQuery(PROSPECT)
                .execute(Tuple.of(channel.id(), channel.version(), channel.botAccountId(), Allowance.JOINS, deadline))
                .map(rows -> rows.iterator().next());
        // A join that is on its way counts too, and may be this channel's own, so a full budget still gets a moment.
        Instant moment = clock.instant().plusMillis(250);
        return Flow.until(
                        PATIENCE,
                        () -> Flow.done()
                                .onItem()
                                .delayIt()
                                .by(LOOK_EVERY)
                                .chain(prospect::get)
                                .map(row -> row.getBoolean("reading")
                                        || (isHopeless(row, channel)
                                                && clock.instant().isAfter(moment))))
                .replaceWithVoid();
    }

    private boolean isHopeless(Row prospect, ChannelSettings channel) {
        boolean verified = accounts.withId(channel.botAccountId())
                .filter(BotAccount::verified)
                .isPresent();
        return prospect.getBoolean("awaits_irc")
                && allowance.forAccount(verified).join().stream()
                        .anyMatch(limit -> prospect.getLong("joins") >= limit.most());
    }

    private static ReadingStatus status(Row row) {
        String transport = row.getString("transport");
        if (transport != null) {
            Transport used = Transport.valueOf(transport);
            return new ReadingStatus(true, used.label(), null, used == Transport.IRC ? row.getString("why_irc") : null);
        }
        return row.getBoolean("has_reader")
                ? new ReadingStatus(
                        false,
                        null,
                        Objects.requireNonNullElse(row.getString("problem"), "The reader is connecting to Twitch"),
                        row.getString("why_irc"))
                : new ReadingStatus(
                        false, null, "No reader is running. Start ingest-service with the role reader", null);
    }
}
