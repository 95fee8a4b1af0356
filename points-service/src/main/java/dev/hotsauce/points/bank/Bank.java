package dev.hotsauce.points.bank;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.GamePhase;
import dev.hotsauce.common.event.GamePhaseChanged;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.event.TaskResult;
import dev.hotsauce.common.module.ChannelModule;
import dev.hotsauce.common.module.CommandSpec;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.points.ledger.Account;
import dev.hotsauce.points.ledger.Ledger;
import dev.hotsauce.points.ledger.Posting;
import dev.hotsauce.points.ledger.Teller;
import dev.hotsauce.points.ledger.Transfer;
import dev.hotsauce.points.settings.PointsSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One channel's points. It keeps no balance from one batch to the next, since an adjustment can change any of them. */
public final class Bank implements ChannelModule<BankChange> {
    private static final CommandSpec POINTS =
            new CommandSpec("points", List.of(), Level.VIEWER, "Tells you your balance");

    public static final ModuleManifest MANIFEST = new ModuleManifest(
            "points",
            "Viewers' balances",
            "1",
            /* locked= */ false,
            /* ignore= */ false,
            List.of(POINTS),
            List.of(),
            Line.defaults(BankLine.values()));

    public static final Subscription SUBSCRIPTION = new Subscription(
            List.of(MANIFEST),
            Set.of(ChatMessage.class, LedgerRequest.class, LedgerOrder.class, GamePhaseChanged.class),
            /* commandsOnly= */ true);

    private PointsSettings settings;
    private GamePhase phase;
    private Teller teller = new Teller(new Ledger(Map.of(), List.of()), List.of());
    private List<Stake> richest = List.of();

    public Bank(PointsSettings settings, GamePhase phase) {
        this.settings = settings;
        this.phase = phase;
    }

    /** The account that this event asks about, if it is the points command or another module's question. */
    static Optional<Account> askedAbout(EventBody event, Channel channel) {
        if (event instanceof LedgerOrder.AskBalance question) {
            return Optional.of(Account.viewer(question.viewerId()));
        }
        return event instanceof ChatMessage chat && channel.takesCommandsFrom(chat)
                ? channel.invocation(MANIFEST, POINTS, chat)
                        .map(line -> Account.viewer(chat.sender().id()))
                : Optional.empty();
    }

    public void use(PointsSettings changed) {
        settings = changed;
    }

    /** Gives it what the next events need. */
    public void open(Teller current, List<Stake> richestNow) {
        teller = current;
        richest = richestNow;
    }

    @Override
    public void handle(Event event, Turn<BankChange> turn) {
        if (event.body() instanceof LedgerRequest request) {
            Posting posting = teller.ledger().apply(request, turn.now());
            if (posting.record() != null) {
                turn.keep(new BankChange.Posted(posting.transfers(), posting.record()));
            }
            turn.publish(posting.reply());
        } else if (event.body() instanceof LedgerOrder order) {
            carryOut(order, turn);
        } else if (event.body() instanceof GamePhaseChanged changed) {
            phase = changed.phase();
            turn.keep(new BankChange.PhaseSeen(phase));
        } else if (event.body() instanceof ChatMessage chat && answersNow()) {
            askedAbout(chat, turn.channel())
                    .ifPresent(account -> tell(chat.sender(), teller.ledger().balanceOf(account), turn));
        }
    }

    private void carryOut(LedgerOrder order, Turn<BankChange> turn) {
        if (order instanceof LedgerOrder.AskRichest question) {
            answer(question, new LedgerOrder.Receipt(true, 0, richest), turn);
        } else if (order instanceof LedgerOrder.AskBalance question) {
            answer(
                    question,
                    new LedgerOrder.Receipt(true, teller.ledger().balanceOf(Account.viewer(question.viewerId()))),
                    turn);
        } else if (order instanceof LedgerOrder.Move move && turn.settings().shadow()) {
            answer(move, teller.rehearse(move), turn);
        } else if (order instanceof LedgerOrder.Move move) {
            keep(teller.carryOut(move, turn.now()), move.author(), turn);
            answer(move, teller.receiptFor(move), turn);
        } else {
            keep(teller.carryOut(order, turn.now()), null, turn);
        }
    }

    private static void keep(List<Transfer> transfers, @Nullable String author, Turn<BankChange> turn) {
        if (!transfers.isEmpty()) {
            turn.keep(new BankChange.Moved(transfers, author));
        }
    }

    private static void answer(LedgerOrder.Answered order, LedgerOrder.Receipt receipt, Turn<BankChange> turn) {
        turn.publish(new TaskResult(order.module(), order.id(), true, Json.write(receipt)));
    }

    private boolean answersNow() {
        return settings.answerDuringRounds() || phase == GamePhase.WAIT || phase == GamePhase.COOLDOWN;
    }

    private void tell(Viewer viewer, long balance, Turn<BankChange> turn) {
        String inChat = turn.text(BankLine.BALANCE_CHAT, viewer.displayName(), balance);
        ActionBody answer = settings.answerInChat()
                ? new ActionBody.Say(inChat)
                : new ActionBody.Whisper(
                        viewer,
                        turn.text(BankLine.BALANCE_WHISPER, turn.settings().login(), balance),
                        inChat);
        turn.act(POINTS.name(), Priority.REPLY, answer);
    }
}
