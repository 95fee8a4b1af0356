package dev.hotsauce.system.simulation;

import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.points.bank.Bank;
import dev.hotsauce.points.bank.BankChange;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import dev.hotsauce.points.ledger.RoundRecord;
import dev.hotsauce.points.ledger.Teller;
import dev.hotsauce.points.ledger.Transfer;
import dev.hotsauce.points.settings.PointsSettings;
import dev.hotsauce.system.simulation.model.Promise;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What points-service stores, without PostgreSQL's constraints, which would hide a wrong decision by refusing it. */
final class PointsTables implements ModuleLoop.Tables<Bank, BankChange> {
    private static final class Books {
        private final Map<Account, Long> balances = new HashMap<>();
        /** Read only without {@link Guard#FRESH_BALANCES}. It misses later gifts. */
        private final Map<Account, Long> cached = new HashMap<>();

        private final Map<String, RoundRecord> rounds = new HashMap<>();
        private final Set<String> giftKeys = new HashSet<>();
        private GamePhase phase = GamePhase.WAIT;
    }

    private final World world;
    private final Map<String, Books> byChannel = new HashMap<>();

    PointsTables(World world) {
        this.world = world;
    }

    @Override
    public Bank load(String channelId) {
        return new Bank(PointsSettings.STOCK, booksOf(channelId).phase);
    }

    /** The ledger gets only the accounts that it says it needs. */
    @Override
    public void prepare(Bank bank, String channelId, List<Event> events) {
        Books books = booksOf(channelId);
        List<LedgerRequest> requests = new ArrayList<>();
        List<RoundRecord> rounds = new ArrayList<>();
        Map<Account, Long> read = new HashMap<>();
        for (Event event : events) {
            if (event.body() instanceof LedgerRequest request) {
                requests.add(request);
                Optional.ofNullable(books.rounds.get(request.roundId())).ifPresent(rounds::add);
            } else if (event.body() instanceof ChatMessage chat) {
                Account asker = Account.viewer(chat.sender().id());
                read.put(asker, books.balances.getOrDefault(asker, 0L));
            }
        }
        for (Account account : Ledger.accountsMovedBy(requests, rounds)) {
            if (world.keeps(Guard.ACCOUNT_ROWS)) {
                books.balances.putIfAbsent(account, 0L);
            }
            long balance = books.balances.getOrDefault(account, 0L);
            read.put(
                    account,
                    world.keeps(Guard.FRESH_BALANCES)
                            ? balance
                            : books.cached.computeIfAbsent(account, first -> balance));
        }
        bank.open(new Teller(new Ledger(read, rounds), List.of()), List.of());
    }

    @Override
    public void save(String channelId, BankChange change) {
        Books books = booksOf(channelId);
        if (change instanceof BankChange.Posted posted) {
            for (Transfer transfer : posted.transfers()) {
                write(books, transfer);
                move(books.cached, transfer);
            }
            if (world.keeps(Guard.STORED_CLOSINGS) || posted.round().closing().isEmpty()) {
                books.rounds.put(posted.round().roundId(), posted.round());
            }
        } else if (change instanceof BankChange.PhaseSeen seen) {
            books.phase = seen.phase();
        }
    }

    /** Returns whether the adjustment was accepted, now or before. */
    boolean adjust(String channelId, String key, String viewerId, long amount) {
        Books books = booksOf(channelId);
        if (world.keeps(Guard.GIFT_KEYS) && books.giftKeys.contains(key)) {
            return true;
        }
        Account viewer = Account.viewer(viewerId);
        books.balances.putIfAbsent(viewer, 0L);
        books.balances.putIfAbsent(Account.MINT, 0L);
        try {
            write(
                    books,
                    new Ledger(books.balances, List.of()).adjust(key, viewer, amount, "gift", world.time.instant()));
        } catch (InvalidField overdraft) {
            return false;
        }
        books.giftKeys.add(key);
        return true;
    }

    /** A viewer with nothing is left out. */
    Map<String, Long> balancesIn(String channelId) {
        return holdings(channelId, "viewer:");
    }

    Map<String, Long> potsIn(String channelId) {
        return holdings(channelId, "pot:");
    }

    private Map<String, Long> holdings(String channelId, String prefix) {
        Map<String, Long> holdings = new TreeMap<>();
        booksOf(channelId).balances.forEach((account, balance) -> {
            if (balance != 0 && account.id().startsWith(prefix)) {
                holdings.put(account.id().substring(prefix.length()), balance);
            }
        });
        return holdings;
    }

    private void write(Books books, Transfer transfer) {
        move(books.balances, transfer);
        long sum = books.balances.values().stream().mapToLong(Long::longValue).sum();
        boolean covered = transfer.from().equals(Account.MINT) || books.balances.getOrDefault(transfer.from(), 0L) >= 0;
        world.findings.require(sum == 0, Promise.LEDGER_SUMS_TO_ZERO, "after", transfer);
        world.findings.require(covered, Promise.NO_NEGATIVE_BALANCE, "after", transfer);
    }

    /** Like an UPDATE, it misses an account that has no row. */
    private static void move(Map<Account, Long> balances, Transfer transfer) {
        balances.computeIfPresent(transfer.from(), (account, balance) -> balance - transfer.amount());
        balances.computeIfPresent(transfer.to(), (account, balance) -> balance + transfer.amount());
    }

    private Books booksOf(String channelId) {
        return byChannel.computeIfAbsent(channelId, id -> new Books());
    }
}
