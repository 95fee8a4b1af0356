package dev.hotsauce.common.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Cause;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.module.ModuleManifest;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the records of every topic. Each is a JSON object with {@code v}, {@code type} and {@code data}.
 * Reading gives nothing for a type that this release does not know, and throws {@link UnreadableRecord} for garbage.
 */
public final class Wire {
    private static final int VERSION = 1;
    private static final String CHANNEL = "channel";
    private static final String ACCESS = "access";
    private static final String MODULE = "module";
    private static final String MODULE_REMOVED = "module.removed";
    private static final String DEAD_LETTER = "dead-letter";
    private static final String RETRY = "retry";

    record Plain(int v, String type, Object data) {}

    record EventEnvelope<T>(
            int v,
            String type,
            String id,
            Instant at,
            @MayBeAbsent @Nullable Instant happenedAt,
            String channelId,
            @MayBeAbsent @Nullable T data) {
        Event with(EventBody body) {
            return new Event(id, at, channelId, body, Objects.requireNonNullElse(happenedAt, at));
        }
    }

    record ActionEnvelope(
            int v,
            String type,
            String id,
            String accountId,
            String channelId,
            Priority priority,
            Cause cause,
            boolean reportOutcome,
            @MayBeAbsent Object data) {}

    private Wire() {}

    public static WireRecord write(Event event) {
        if (event.body() instanceof ChatMessage chat) {
            return new WireRecord(
                    Topic.EVENTS,
                    event.channelId(),
                    Map.of(WireRecord.TYPE, ChatJson.TYPE, WireRecord.OPENING, WireRecord.openingOf(chat.ownWords())),
                    ChatJson.write(VERSION, event, chat));
        }
        return new WireRecord(
                Topic.EVENTS,
                event.channelId(),
                Map.of(WireRecord.TYPE, RecordTypes.EVENTS.nameOf(event.body())),
                bind(event));
    }

    static String bind(Event event) {
        Instant happenedAt = event.happenedAt().equals(event.at()) ? null : event.happenedAt();
        String type = RecordTypes.EVENTS.nameOf(event.body());
        return Json.write(new EventEnvelope<>(
                VERSION, type, event.id(), event.at(), happenedAt, event.channelId(), event.body()));
    }

    public static WireRecord write(Action action) {
        String type = RecordTypes.ACTIONS.nameOf(action.body());
        ActionEnvelope envelope = new ActionEnvelope(
                VERSION,
                type,
                action.id(),
                action.accountId(),
                action.channelId(),
                action.priority(),
                action.cause(),
                action.reportOutcome(),
                action.body());
        Map<String, String> headers = Map.of(WireRecord.TYPE, type);
        return BridgeIds.isBridged(action.channelId())
                ? new WireRecord(Topic.BRIDGE_ACTIONS, action.channelId(), headers, Json.write(envelope))
                : new WireRecord(Topic.ACTIONS, action.accountId(), headers, Json.write(envelope));
    }

    public static WireRecord write(ChannelSettings channel) {
        return plain(Topic.CHANNELS, channel.id(), CHANNEL, channel);
    }

    public static WireRecord write(CommandAccess access) {
        return plain(Topic.CHANNELS, access.channelId() + "/" + ACCESS, ACCESS, access);
    }

    public static WireRecord write(ModuleManifest module) {
        return plain(Topic.MODULES, module.name(), MODULE, module);
    }

    /** For writers that cannot send a tombstone, which means the same. */
    public static WireRecord removalOf(String module) {
        return plain(Topic.MODULES, module, MODULE_REMOVED, Map.of());
    }

    public static boolean isModuleRemoval(byte[] value) {
        return typeOf(open(value)).equals(MODULE_REMOVED);
    }

    public static WireRecord write(String sourceKey, DeadLetter letter) {
        return plain(Topic.DEAD_LETTERS, sourceKey, DEAD_LETTER, letter);
    }

    /** Wraps a dead letter for its own topic. It is of a type that only the letter's service opens. */
    public static WireRecord retryOf(String sourceKey, DeadLetter letter) {
        return plain(Topic.named(letter.topic()), sourceKey, RETRY, letter);
    }

    public static boolean isRetry(@Nullable String typeHeader) {
        return RETRY.equals(typeHeader);
    }

    public static Optional<DeadLetter> readRetry(byte[] value) {
        return readPlain(value, RETRY, DeadLetter.class);
    }

    /** Sets the time of an event that waited in an outbox to the moment at which it enters the log. */
    public static WireRecord entering(WireRecord record, Instant now) {
        if (record.topic() != Topic.EVENTS) {
            return record;
        }
        ObjectNode event = (ObjectNode) Json.tree(record.value().getBytes(StandardCharsets.UTF_8));
        return new WireRecord(
                record.topic(), record.key(), record.headers(), Json.write(event.put("at", now.toEpochMilli())));
    }

    /** The same, and quicker for what says that it is chat, which is nearly all. */
    public static Optional<Event> readEvent(@Nullable String typeHeader, byte[] value) {
        return ChatJson.TYPE.equals(typeHeader) ? ChatJson.read(value).or(() -> readEvent(value)) : readEvent(value);
    }

    public static Optional<Event> readEvent(byte[] value) {
        ObjectNode json = open(value);
        return RecordTypes.EVENTS.named(typeOf(json)).map(type -> {
            EventBody body = takeData(json, type);
            return Json.convert(json, EventEnvelope.class).with(body);
        });
    }

    public static Optional<Action> readAction(byte[] value) {
        ObjectNode json = open(value);
        return RecordTypes.ACTIONS.named(typeOf(json)).map(type -> {
            ActionBody body = takeData(json, type);
            ActionEnvelope envelope = Json.convert(json, ActionEnvelope.class);
            return new Action(
                    envelope.id(),
                    envelope.accountId(),
                    envelope.channelId(),
                    envelope.priority(),
                    envelope.cause(),
                    envelope.reportOutcome(),
                    body);
        });
    }

    public static Optional<ChannelSettings> readChannel(byte[] value) {
        return readPlain(value, CHANNEL, ChannelSettings.class);
    }

    public static Optional<CommandAccess> readAccess(byte[] value) {
        return readPlain(value, ACCESS, CommandAccess.class);
    }

    public static Optional<ModuleManifest> readModule(byte[] value) {
        return readPlain(value, MODULE, ModuleManifest.class);
    }

    public static Optional<DeadLetter> readDeadLetter(byte[] value) {
        return readPlain(value, DEAD_LETTER, DeadLetter.class);
    }

    private static WireRecord plain(Topic topic, String key, String type, Object data) {
        return new WireRecord(topic, key, Map.of(WireRecord.TYPE, type), Json.write(new Plain(VERSION, type, data)));
    }

    private static <T> Optional<T> readPlain(byte[] value, String name, Class<T> type) {
        ObjectNode json = open(value);
        return typeOf(json).equals(name) ? Optional.of(takeData(json, type)) : Optional.empty();
    }

    private static ObjectNode open(byte[] value) {
        if (Json.tree(value) instanceof ObjectNode json && json.path("type").isTextual()) {
            return json;
        }
        throw new UnreadableRecord("The value is not a JSON object with a type");
    }

    private static String typeOf(ObjectNode json) {
        return json.path("type").asText();
    }

    private static <T> T takeData(ObjectNode json, Class<T> type) {
        T data = Json.convert(json.path("data"), type);
        json.remove("data");
        return data;
    }
}
