package dev.hotsauce.system.script;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.settings.GameSettings;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.game.potato.Game;
import dev.hotsauce.game.potato.HotPotato;
import dev.hotsauce.game.settings.Overrides;
import dev.hotsauce.points.bank.Bank;
import dev.hotsauce.points.bank.BankChange;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import dev.hotsauce.points.ledger.RoundRecord;
import dev.hotsauce.points.ledger.Teller;
import dev.hotsauce.points.ledger.Transfer;
import dev.hotsauce.points.settings.PointsSettings;
import dev.hotsauce.trigger.rule.Specs;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The real modules of one channel, with maps in place of their tables. */
final class MemoryServices {
    private static final ObjectMapper REQUESTS = Specs.teach(new ObjectMapper());

    private String storedGame = Json.write(Game.IDLE);
    private GameSettings gameSettings = GameSettings.STOCK;
    private final Map<Account, Long> balances = new HashMap<>();
    private final Map<String, String> rounds = new HashMap<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private PointsSettings pointsSettings = PointsSettings.STOCK;
    private GamePhase phase = GamePhase.WAIT;

    private final MemoryLoop<HotPotato, Game> game = new MemoryLoop<>(
            HotPotato.SUBSCRIPTION,
            () -> new HotPotato(storedGame(), gameSettings),
            next -> storedGame = Json.write(next));
    private final MemoryLoop<Bank, BankChange> points =
            new MemoryLoop<>(Bank.SUBSCRIPTION, this::loadBank, this::saveBank);
    private final MemoryTrigger trigger = new MemoryTrigger();

    MemoryTrigger trigger() {
        return trigger;
    }

    List<MemoryLoop<?, ?>> loops() {
        return List.of(game, points, trigger.loop());
    }

    MemoryLoop<?, ?> named(String service) {
        return loops().get(List.of("game", "points", "trigger").indexOf(service));
    }

    Game storedGame() {
        return Json.read(storedGame, Game.class);
    }

    /** Those outside rounds and adjustments. */
    List<Transfer> transfers() {
        return transfers;
    }

    Map<Account, Long> balances() {
        return balances;
    }

    void give(String viewerId, long amount) {
        move(ledger().adjust(UUID.randomUUID().toString(), Account.viewer(viewerId), amount, "", Instant.EPOCH));
        open(points.module());
    }

    void put(String path, String json) {
        if (path.equals("game/settings")) {
            gameSettings = parse(json, Overrides.class).inForce(GameSettings.STOCK);
            game.module().use(gameSettings);
        } else {
            pointsSettings = parse(json, PointsSettings.class);
            points.module().use(pointsSettings);
        }
    }

    static <T> T parse(String json, Class<T> type) {
        try {
            return REQUESTS.readValue(json, type);
        } catch (IOException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private Ledger ledger() {
        return new Ledger(
                balances,
                rounds.values().stream()
                        .map(json -> Json.read(json, RoundRecord.class))
                        .toList());
    }

    private Bank loadBank() {
        Bank bank = new Bank(pointsSettings, phase);
        open(bank);
        return bank;
    }

    private void open(Bank bank) {
        bank.open(
                new Teller(ledger(), transfers),
                balances.entrySet().stream()
                        .filter(each -> each.getKey().isViewer() && each.getValue() > 0)
                        .sorted(Map.Entry.<Account, Long>comparingByValue().reversed())
                        .limit(LedgerOrder.AskRichest.PLACES)
                        .map(each -> new Stake(each.getKey().viewerId(), each.getValue()))
                        .toList());
    }

    private void saveBank(BankChange change) {
        if (change instanceof BankChange.Posted posted) {
            posted.transfers().forEach(this::move);
            rounds.put(posted.round().roundId(), Json.write(posted.round()));
        } else if (change instanceof BankChange.Moved moved) {
            moved.transfers().forEach(this::move);
            transfers.addAll(moved.transfers());
            open(points.module());
        } else if (change instanceof BankChange.PhaseSeen seen) {
            phase = seen.phase();
        }
    }

    private void move(Transfer transfer) {
        balances.merge(transfer.from(), -transfer.amount(), Long::sum);
        balances.merge(transfer.to(), transfer.amount(), Long::sum);
    }
}
