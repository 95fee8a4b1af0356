package dev.hotsauce.common.wire;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.event.AccessChanged;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.GameEnded;
import dev.hotsauce.common.event.GamePhaseChanged;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Occasion;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.event.TaskResult;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The names of the kinds of record on one topic. Other programs rely on them, so none may change. */
public final class RecordTypes<T> {
    public static final RecordTypes<EventBody> EVENTS = new RecordTypes<EventBody>()
            .with("chat.message", ChatMessage.class)
            .with("chat.whisper", Occasion.Whispered.class)
            .with("channel.sub", Occasion.Subscribed.class)
            .with("channel.gift", Occasion.Gifted.class)
            .with("channel.raid", Occasion.Raided.class)
            .with("stream.state", StreamState.class)
            .with("channel.changed", ChannelChanged.class)
            .with("access.changed", AccessChanged.class)
            .with("channel.deleted", ChannelDeleted.class)
            .with("config.changed", ConfigChanged.class)
            .with("deadline", Deadline.class)
            .with("reader.gap", ReaderGap.class)
            .with("action.outcome", ActionOutcome.class)
            .with("task.result", TaskResult.class)
            .with("game.phase", GamePhaseChanged.class)
            .with("game.ended", GameEnded.class)
            .with("ledger.hold", LedgerRequest.Hold.class)
            .with("ledger.settle", LedgerRequest.Settle.class)
            .with("ledger.refund", LedgerRequest.Refund.class)
            .with("ledger.held", LedgerReply.Held.class)
            .with("ledger.settled", LedgerReply.Settled.class)
            .with("ledger.refunded", LedgerReply.Refunded.class)
            .with("ledger.move", LedgerOrder.Move.class)
            .with("ledger.credit", LedgerOrder.Credit.class)
            .with("ledger.undo", LedgerOrder.Undo.class)
            .with("ledger.ask-balance", LedgerOrder.AskBalance.class)
            .with("ledger.ask-richest", LedgerOrder.AskRichest.class);

    public static final RecordTypes<ActionBody> ACTIONS = new RecordTypes<ActionBody>()
            .with("say", ActionBody.Say.class)
            .with("whisper", ActionBody.Whisper.class)
            .with("timeout", ActionBody.Timeout.class)
            .with("ban", ActionBody.Ban.class)
            .with("unban", ActionBody.Unban.class)
            .with("delete", ActionBody.Delete.class)
            .with("clip", ActionBody.Clip.class)
            .with("commercial", ActionBody.Commercial.class)
            .with("set-title", ActionBody.SetTitle.class)
            .with("set-category", ActionBody.SetCategory.class)
            .with("confirm-reading", ActionBody.ConfirmReading.class);

    private final Map<String, Class<? extends T>> byName = new LinkedHashMap<>();
    private final Map<Class<?>, String> names = new HashMap<>();

    private RecordTypes() {}

    private RecordTypes<T> with(String name, Class<? extends T> type) {
        byName.put(name, type);
        names.put(type, name);
        return this;
    }

    public String nameOf(T body) {
        return nameOfKind(body.getClass());
    }

    public String nameOfKind(Class<?> kind) {
        return Objects.requireNonNull(names.get(kind), kind.getName());
    }

    /** Empty for a kind that a later release added. */
    public Optional<Class<? extends T>> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public Collection<Class<? extends T>> all() {
        return List.copyOf(byName.values());
    }
}
