package dev.hotsauce.common.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The record of a line of chat, written and read field by field. Nearly every record is one, and binding by reflection
 * costs it twice as much. It gives the same text as {@link Json}, and reads only that layout.
 */
final class ChatJson {
    static final String TYPE = "chat.message";

    private static final JsonFactory PARSERS = new JsonFactory();

    private enum Field {
        V("v"),
        TYPE("type"),
        ID("id"),
        AT("at"),
        HAPPENED_AT("happenedAt"),
        CHANNEL_ID("channelId"),
        DATA("data"),
        SENDER("sender"),
        LOGIN("login"),
        DISPLAY_NAME("displayName"),
        TEXT("text"),
        BADGES("badges"),
        SUB_MONTHS("subMonths"),
        BITS("bits"),
        ME("me"),
        REPLY_TO("replyTo"),
        EMOTES("emotes");

        @SuppressWarnings("ImmutableEnumChecker") // It only caches its own bytes.
        private final SerializableString spelling;

        Field(String name) {
            this.spelling = new SerializedString(name);
        }
    }

    private final JsonParser in;

    private ChatJson(JsonParser in) {
        this.in = in;
    }

    static String write(int version, Event event, ChatMessage chat) {
        StringBuilder json = new StringBuilder(320 + chat.text().length());
        quote(json.append("{\"v\":").append(version).append(",\"type\":\"" + TYPE + "\",\"id\":"), event.id());
        json.append(",\"at\":").append(event.at().toEpochMilli());
        if (!event.happenedAt().equals(event.at())) {
            json.append(",\"happenedAt\":").append(event.happenedAt().toEpochMilli());
        }
        quote(json.append(",\"channelId\":"), event.channelId());
        quote(json.append(",\"data\":{\"sender\":{\"id\":"), chat.sender().id());
        quote(json.append(",\"login\":"), chat.sender().login());
        quote(json.append(",\"displayName\":"), chat.sender().displayName());
        quote(json.append("},\"text\":"), chat.text());
        quoteAll(json.append(",\"badges\":"), chat.badges());
        json.append(",\"subMonths\":").append(chat.subMonths());
        json.append(",\"bits\":").append(chat.bits());
        json.append(",\"me\":").append(chat.me());
        if (chat.replyTo() != null) {
            quote(json.append(",\"replyTo\":"), chat.replyTo());
        }
        if (!chat.emotes().isEmpty()) {
            quoteAll(json.append(",\"emotes\":"), chat.emotes());
        }
        return json.append("}}").toString();
    }

    /** Gives nothing, and no reason, for another layout. */
    static Optional<Event> read(byte[] json) {
        try (JsonParser in = PARSERS.createParser(json)) {
            return Optional.of(new ChatJson(in).event());
        } catch (IOException unfit) {
            return Optional.empty();
        }
    }

    private Event event() throws IOException {
        expect(in.nextToken() == JsonToken.START_OBJECT);
        value(Field.V, JsonToken.VALUE_NUMBER_INT).getIntValue();
        expect(text(Field.TYPE).equals(TYPE));
        String id = text(Field.ID);
        Instant at =
                Instant.ofEpochMilli(value(Field.AT, JsonToken.VALUE_NUMBER_INT).getLongValue());
        Instant happenedAt = at;
        if (!in.nextFieldName(Field.CHANNEL_ID.spelling)) {
            expect(isAt(Field.HAPPENED_AT) && in.nextToken() == JsonToken.VALUE_NUMBER_INT);
            happenedAt = Instant.ofEpochMilli(in.getLongValue());
            expect(in.nextFieldName(Field.CHANNEL_ID.spelling));
        }
        String channelId = nextText();
        value(Field.DATA, JsonToken.START_OBJECT);
        ChatMessage chat = message();
        expect(in.nextToken() == JsonToken.END_OBJECT && in.nextToken() == null);
        return new Event(id, at, channelId, chat, happenedAt);
    }

    private ChatMessage message() throws IOException {
        value(Field.SENDER, JsonToken.START_OBJECT);
        Viewer sender = new Viewer(text(Field.ID), text(Field.LOGIN), text(Field.DISPLAY_NAME));
        expect(in.nextToken() == JsonToken.END_OBJECT);
        String text = text(Field.TEXT);
        expect(in.nextFieldName(Field.BADGES.spelling));
        List<String> badges = nextTexts();
        int subMonths = value(Field.SUB_MONTHS, JsonToken.VALUE_NUMBER_INT).getIntValue();
        int bits = value(Field.BITS, JsonToken.VALUE_NUMBER_INT).getIntValue();
        expect(in.nextFieldName(Field.ME.spelling));
        in.nextToken();
        boolean me = in.getBooleanValue();
        in.nextToken();
        String replyTo = null;
        if (isAt(Field.REPLY_TO)) {
            replyTo = nextText();
            in.nextToken();
        }
        List<String> emotes = List.of();
        if (isAt(Field.EMOTES)) {
            emotes = nextTexts();
            in.nextToken();
        }
        expect(in.hasToken(JsonToken.END_OBJECT));
        return new ChatMessage(sender, text, setOf(badges), subMonths, bits, me, replyTo, emotes);
    }

    private JsonParser value(Field field, JsonToken kind) throws IOException {
        expect(in.nextFieldName(field.spelling) && in.nextToken() == kind);
        return in;
    }

    private String text(Field field) throws IOException {
        return value(field, JsonToken.VALUE_STRING).getText();
    }

    private String nextText() throws IOException {
        expect(in.nextToken() == JsonToken.VALUE_STRING);
        return in.getText();
    }

    private List<String> nextTexts() throws IOException {
        expect(in.nextToken() == JsonToken.START_ARRAY);
        List<String> texts = new ArrayList<>(2);
        while (in.nextToken() == JsonToken.VALUE_STRING) {
            texts.add(in.getText());
        }
        expect(in.hasToken(JsonToken.END_ARRAY));
        return texts;
    }

    private boolean isAt(Field field) throws IOException {
        return in.hasToken(JsonToken.FIELD_NAME) && in.currentName().equals(field.spelling.getValue());
    }

    private static Set<String> setOf(List<String> texts) {
        return switch (texts.size()) {
            case 0 -> Set.of();
            case 1 -> Set.of(texts.get(0));
            default -> Set.copyOf(texts);
        };
    }

    private static void expect(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("Another layout");
        }
    }

    private static void quoteAll(StringBuilder json, Collection<String> texts) {
        json.append('[');
        String separator = "";
        for (String text : texts) {
            quote(json.append(separator), text);
            separator = ",";
        }
        json.append(']');
    }

    private static void quote(StringBuilder json, String text) {
        json.append('"');
        if (needsEscapes(text)) {
            JsonStringEncoder.getInstance().quoteAsString(text, json);
        } else {
            json.append(text);
        }
        json.append('"');
    }

    private static boolean needsEscapes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                return true;
            }
        }
        return false;
    }
}
