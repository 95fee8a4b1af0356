package dev.hotsauce.points.bank;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.loop.ModuleStore;
import dev.hotsauce.points.books.Books;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.RoundRecord;
import dev.hotsauce.points.settings.PointsSettings;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;

/** Locks and reads what a batch needs of a channel's ledger, and writes what the batch did. */
public final class PostgresBanks implements ModuleStore<Bank, BankChange> {
    private static final String SAVE_PHASE =
            "INSERT INTO game_phases (channel_id, phase) VALUES ($1, $2) ON CONFLICT (channel_id) DO UPDATE SET phase = $2";

    @Override
    public Uni<Bank> load(Transaction transaction, String channelId) {
        return transaction
                .first("SELECT phase FROM game_phases WHERE channel_id = $1", channelId)
                .map(row -> row.map(stored -> GamePhase.valueOf(stored.getString("phase")))
                        .orElse(GamePhase.WAIT))
                .chain(phase -> settingsOf(transaction, channelId).map(settings -> new Bank(settings, phase)));
    }

    @Override
    public Uni<Void> prepare(Transaction transaction, Bank bank, Channel channel, List<Event> events) {
        List<EventBody> bodies = events.stream().map(Event::body).toList();
        List<LedgerRequest> requests = bodies.stream()
                .filter(LedgerRequest.class::isInstance)
                .map(LedgerRequest.class::cast)
                .toList();
        List<Account> askedAbout = bodies.stream()
                .flatMap(body -> Bank.askedAbout(body, channel).stream())
                .toList();
        List<LedgerOrder> orders = bodies.stream()
                .filter(LedgerOrder.class::isInstance)
                .map(LedgerOrder.class::cast)
                .toList();
        Books books = new Books(transaction, channel.settings().id());
        Uni<List<Stake>> richest = orders.stream().anyMatch(LedgerOrder.AskRichest.class::isInstance)
                ? books.richest(LedgerOrder.AskRichest.PLACES)
                : Uni.createFrom().item(List.of());
        return books.open(requests, orders, askedAbout)
                .call(teller -> richest.invoke(places -> bank.open(teller, places)))
                .call(() -> bodies.stream().anyMatch(ConfigChanged.class::isInstance)
                        ? settingsOf(transaction, channel.settings().id()).invoke(bank::use)
                        : Flow.done())
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> save(Transaction transaction, String channelId, List<BankChange> changes) {
        List<Books.Signed> transfers = new ArrayList<>();
        List<RoundRecord> rounds = new ArrayList<>();
        List<GamePhase> phases = new ArrayList<>();
        for (BankChange change : changes) {
            if (change instanceof BankChange.Posted posted) {
                posted.transfers().forEach(transfer -> transfers.add(new Books.Signed(transfer, null)));
                rounds.add(posted.round());
            } else if (change instanceof BankChange.Moved moved) {
                moved.transfers().forEach(transfer -> transfers.add(new Books.Signed(transfer, moved.author())));
            } else if (change instanceof BankChange.PhaseSeen seen) {
                phases.add(seen.phase());
            }
        }
        Books books = new Books(transaction, channelId);
        return books.write(transfers)
                .chain(() -> books.keep(rounds))
                .chain(() -> transaction.executeEach(SAVE_PHASE, phases, phase -> List.of(channelId, phase.name())));
    }

    @Override
    public Uni<Void> purge(Transaction transaction, String channelId) {
        return new Books(transaction, channelId)
                .purge()
                .chain(() -> transaction.execute("DELETE FROM game_phases WHERE channel_id = $1", channelId))
                .chain(() -> transaction.execute("DELETE FROM points_settings WHERE channel_id = $1", channelId));
    }

    private static Uni<PointsSettings> settingsOf(Transaction transaction, String channelId) {
        return transaction
                .first("SELECT * FROM points_settings WHERE channel_id = $1", channelId)
                .map(row -> row.map(stored -> new PointsSettings(
                                stored.getBoolean("answer_in_chat"), stored.getBoolean("answer_during_rounds")))
                        .orElse(PointsSettings.STOCK));
    }
}
