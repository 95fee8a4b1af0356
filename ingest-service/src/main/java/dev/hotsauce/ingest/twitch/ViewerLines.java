package dev.hotsauce.ingest.twitch;

import com.github.twitch4j.chat.events.channel.IRCMessageEvent;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Occasion;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what viewers say and do. A line is left out if it lacks what it needs, or shared chat copied it here. */
final class ViewerLines {

    private static final Pattern RANGE = Pattern.compile("[:,](\\d{1,4})-(\\d{1,4})(?=[,/]|$)");
    private static final int DIGITS_OF_MILLIS = 13;

    private ViewerLines() {}

    static Optional<Heard> chat(IRCMessageEvent line) {
        String text = line.getMessage().orElse("");
        return ownRoom(line)
                .flatMap(roomId -> sender(line, line.getClientName())
                        .map(sender -> new Heard.Chat(
                                roomId,
                                id(line),
                                new ChatMessage(
                                        sender,
                                        ChatText.normalise(text),
                                        badges(line),
                                        subMonths(line),
                                        number(line, "bits", 0),
                                        ChatText.isAction(text),
                                        line.getTagValue("reply-parent-msg-id").orElse(null),
                                        emotes(line, text)),
                                sentAt(line))));
    }

    static Optional<Heard> notice(IRCMessageEvent line) {
        return ownRoom(line)
                .flatMap(roomId -> sender(line, line.getTagValue("login"))
                        .flatMap(sender -> occasion(line, sender))
                        .map(occasion -> new Heard.Notice(roomId, id(line), occasion)));
    }

    /** Without a target the whole room was cleared, which punishes nobody. */
    static Optional<Heard> punishment(IRCMessageEvent line) {
        Duration length = line.getTagValue("ban-duration")
                .map(Long::parseLong)
                .map(Duration::ofSeconds)
                .orElse(null);
        return ownRoom(line)
                .flatMap(roomId -> line.getTagValue("target-user-id")
                        .map(viewerId -> new Heard.Punished(roomId, viewerId, length, null, sentAt(line))));
    }

    /** A whisper is numbered within its thread, and has no id of its own. */
    static Optional<IrcLine> whisper(IRCMessageEvent line) {
        String id = line.getTagValue("thread-id")
                .flatMap(thread -> line.getTagValue("message-id").map(number -> "whisper:" + thread + ":" + number))
                .orElseGet(() -> id(line));
        return sender(line, line.getClientName())
                .map(sender -> new IrcLine.Whisper(id, new Occasion.Whispered(sender, text(line))));
    }

    static Set<String> badges(IRCMessageEvent line) {
        String tag = line.getTagValue("badges").orElse("");
        Set<String> names = new HashSet<>(4);
        for (String badge : tag.split(",", -1)) {
            if (!badge.isEmpty()) {
                names.add(badge.indexOf('/') < 0 ? badge : badge.substring(0, badge.indexOf('/')));
            }
        }
        return names;
    }

    private static Optional<Occasion> occasion(IRCMessageEvent line, Viewer sender) {
        String kind = line.getTagValue("msg-id").orElse("");
        Viewer giver = kind.startsWith("anon") ? Viewers.ANONYMOUS : sender;
        Set<String> badges = giver.equals(Viewers.ANONYMOUS) ? Set.of() : badges(line);
        String plan = line.getTagValue("msg-param-sub-plan").orElse("");
        int tier = switch (plan) {
            case "2000" -> 2;
            case "3000" -> 3;
            default -> 1;
        };
        return switch (kind) {
            case "sub", "resub" ->
                Optional.of(new Occasion.Subscribed(
                        sender,
                        badges,
                        tier,
                        plan.equals("Prime"),
                        Math.max(1, number(line, "msg-param-cumulative-months", 1)),
                        text(line)));
            case "submysterygift", "anonsubmysterygift" ->
                Optional.of(
                        new Occasion.Gifted(giver, badges, tier, number(line, "msg-param-mass-gift-count", 1), null));
            // The parts of a gift to the community were counted with it.
            case "subgift", "anonsubgift" ->
                line.getTagValue("msg-param-community-gift-id").isPresent()
                        ? Optional.empty()
                        : viewer(
                                        line.getTagValue("msg-param-recipient-id"),
                                        line.getTagValue("msg-param-recipient-user-name"),
                                        line.getTagValue("msg-param-recipient-display-name"))
                                .map(recipient -> new Occasion.Gifted(giver, badges, tier, 1, recipient));
            case "raid" -> Optional.of(new Occasion.Raided(sender, number(line, "msg-param-viewerCount", 0)));
            default -> Optional.empty();
        };
    }

    private static Optional<String> ownRoom(IRCMessageEvent line) {
        return line.getTagValue("room-id")
                .filter(roomId ->
                        line.getTagValue("source-room-id").orElse(roomId).equals(roomId));
    }

    private static Optional<Viewer> sender(IRCMessageEvent line, Optional<String> login) {
        return viewer(line.getTagValue("user-id"), login, line.getUserDisplayName());
    }

    private static Optional<Viewer> viewer(Optional<String> id, Optional<String> login, Optional<String> displayName) {
        return Viewers.of(id.orElse(null), login.orElse(null), displayName.orElse(null));
    }

    /** The tag gives ranges of code points, grouped by emote, in the text without the wrapper of {@code /me}. */
    private static List<String> emotes(IRCMessageEvent line, String raw) {
        String tag = line.getTagValue("emotes").orElse("");
        if (tag.isEmpty()) {
            return List.of();
        }
        int[] text = raw.codePoints()
                .skip(ChatText.isAction(raw) ? raw.indexOf(' ') + 1 : 0)
                .toArray();
        Map<Integer, String> byStart = new TreeMap<>();
        for (Matcher range = RANGE.matcher(tag); range.find(); ) {
            int first = Integer.parseInt(range.group(1));
            int last = Integer.parseInt(range.group(2));
            if (first <= last && last < text.length) {
                byStart.put(first, new String(text, first, last - first + 1));
            }
        }
        return List.copyOf(byStart.values());
    }

    private static @Nullable Instant sentAt(IRCMessageEvent line) {
        return line.getTagValue("tmi-sent-ts")
                .filter(millis -> millis.length() == DIGITS_OF_MILLIS && isDigits(millis))
                .map(millis -> Instant.ofEpochMilli(Long.parseLong(millis)))
                .orElse(null);
    }

    private static String id(IRCMessageEvent line) {
        return line.getMessageId().orElseGet(() -> UUID.randomUUID().toString());
    }

    private static String text(IRCMessageEvent line) {
        return ChatText.normalise(line.getMessage().orElse(""));
    }

    private static int subMonths(IRCMessageEvent line) {
        for (String badge : line.getTagValue("badge-info").orElse("").split(",", -1)) {
            String months = badge.substring(badge.indexOf('/') + 1);
            if ((badge.startsWith("subscriber/") || badge.startsWith("founder/"))
                    && months.length() <= 9
                    && isDigits(months)) {
                return Integer.parseInt(months);
            }
        }
        return 0;
    }

    private static int number(IRCMessageEvent line, String tag, int otherwise) {
        return line.getTagValue(tag)
                .filter(digits -> digits.length() <= 9 && isDigits(digits))
                .map(Integer::parseInt)
                .orElse(otherwise);
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
