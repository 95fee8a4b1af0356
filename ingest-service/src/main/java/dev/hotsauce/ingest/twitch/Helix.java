package dev.hotsauce.ingest.twitch;

import com.github.twitch4j.helix.TwitchHelix;
import com.github.twitch4j.helix.domain.BanUserInput;
import com.github.twitch4j.helix.domain.ChatDropReason;
import com.github.twitch4j.helix.domain.ChatMessage;
import com.github.twitch4j.helix.domain.ModeratedChannel;
import com.github.twitch4j.helix.domain.ModeratedChannelList;
import com.github.twitch4j.helix.domain.SentChatMessage;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Viewer;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** The Helix calls that Hotsauce makes. Each goes out once, at once: pacing and retries are the caller's. */
public final class Helix {
    public static final Duration LONGEST_CALL = Duration.ofSeconds(10);
    public static final int MOST_USERS_PER_CALL = 100;

    private static final Pattern ABOUT_PARENT = Pattern.compile("parent|repl(y|ied)", Pattern.CASE_INSENSITIVE);

    private static final int MOST_PAGES = 100;

    private final ChatPoints chatPoints = new ChatPoints();
    private final TwitchHelix api;

    public Helix(TwitchAddresses addresses, String clientId) {
        this.api = HelixClient.connect(addresses.helix(), clientId, chatPoints);
    }

    public Broadcasts broadcasts() {
        return new Broadcasts(api);
    }

    public Answer say(String token, String accountId, String channelId, String text, @Nullable String replyTo) {
        ChatMessage line = ChatMessage.builder()
                .broadcasterId(channelId)
                .senderId(accountId)
                .message(text)
                .replyParentMessageId(replyTo)
                .build();
        return attempt(
                () -> {
                    SentChatMessage sent =
                            api.sendChatMessage(token, line).execute().get();
                    if (sent.isSent()) {
                        return Answer.TAKEN;
                    }
                    ChatDropReason drop = sent.getDropReason();
                    return drop == null
                            ? new Answer.Dropped(Drop.THIS_LINE, "Twitch dropped the line")
                            : new Answer.Dropped(
                                    Drop.of(String.valueOf(drop.getCode())),
                                    tidy(drop.getCode() + ": " + drop.getMessage()));
                },
                refused -> {
                    if (replyTo != null
                            && ABOUT_PARENT.matcher(refused.reason()).find()) {
                        return new Answer.ParentGone(refused.reason());
                    }
                    return refused.status() == 403 ? new Answer.Dropped(Drop.ROOM_CLOSED, refused.reason()) : refused;
                });
    }

    /** Going by Twitch's last answer to a line with that token. */
    public boolean hasFewerChatPointsThan(int least, String token) {
        return chatPoints.areBelow(least, token);
    }

    public Answer whisper(String token, String accountId, String viewerId, String text) {
        return attempt(
                () -> {
                    api.sendWhisper(token, accountId, viewerId, HelixClient.hidePercentSigns(text))
                            .execute();
                    return Answer.TAKEN;
                },
                refused -> refused.status() == 403
                        ? new Answer.Refused("That user does not take whispers from the bot")
                        : refused);
    }

    /** Times the viewer out, or bans for good if seconds is null. Either is "already so" over a ban. */
    public Answer ban(
            String token, String accountId, String channelId, Viewer viewer, @Nullable Integer seconds, String reason) {
        BanUserInput ban = BanUserInput.builder()
                .userId(viewer.id())
                .duration(seconds)
                .reason(HelixClient.hidePercentSigns(reason))
                .build();
        return moderate(() -> api.banUser(token, channelId, accountId, ban).execute(), refused -> {
            if (refused.reason().contains("already banned")) {
                return new Answer.AlreadySo(viewer.login() + " is already banned");
            }
            return refused.reason().contains("may not be")
                    ? new Answer.Refused(viewer.login() + " cannot be " + (seconds == null ? "banned" : "timed out"))
                    : refused;
        });
    }

    public Answer unban(String token, String accountId, String channelId, Viewer viewer) {
        return moderate(
                () -> api.unbanUser(token, channelId, accountId, viewer.id()).execute(),
                refused -> refused.reason().contains("not banned")
                        ? new Answer.AlreadySo(viewer.login() + " is not banned")
                        : refused);
    }

    public Answer delete(String token, String accountId, String channelId, String messageId) {
        return moderate(
                () -> api.deleteChatMessages(token, channelId, accountId, messageId)
                        .execute(),
                refused -> switch (refused.status()) {
                    case 400 -> new Answer.Refused("That message cannot be deleted");
                    case 404 -> new Answer.AlreadySo("That message is gone, or too old to delete");
                    default -> refused;
                });
    }

    /** Leaves out those whom Twitch does not know. Throws {@link CallFailed}. */
    public List<Viewer> users(String token, List<String> ids, List<String> logins) {
        return read(
                () -> api
                        .getUsers(token, ids.isEmpty() ? null : ids, logins.isEmpty() ? null : logins)
                        .execute()
                        .getUsers()
                        .stream()
                        .map(user -> new Viewer(user.getId(), user.getLogin(), user.getDisplayName()))
                        .toList());
    }

    /** Twitch tells only a moderator, and anyone else that nobody follows. Throws {@link CallFailed}. */
    public Optional<Instant> followedAt(String token, String channelId, String userId) {
        return read(() -> api.getChannelFollowers(token, channelId, userId, null, null).execute().getFollows().stream()
                .map(follow -> follow.getFollowedAt())
                .findFirst());
    }

    /** The ids of up to 10,000 channels. Throws {@link CallFailed}. */
    public Set<String> moderatedChannels(String token, String accountId) {
        Set<String> channelIds = new HashSet<>();
        String cursor = null;
        for (int pages = 0; pages < MOST_PAGES; pages++) {
            String after = cursor;
            ModeratedChannelList page =
                    read(() -> api.getModeratedChannels(token, accountId, MOST_USERS_PER_CALL, after)
                            .execute());
            Objects.requireNonNullElse(page.getChannels(), List.<ModeratedChannel>of())
                    .forEach(channel -> channelIds.add(channel.getBroadcasterId()));
            cursor = page.getPagination() == null ? null : page.getPagination().getCursor();
            if (cursor == null || cursor.isEmpty()) {
                return channelIds;
            }
        }
        throw new CallFailed(new Answer.Refused("The list has over " + MOST_PAGES + " pages"));
    }

    /** Makes Twitch's words fit for a log line or a stored outcome. */
    static String tidy(String text) {
        return ChatText.shorten(ChatText.oneLine(text), 300);
    }

    static <T> T read(Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException e) {
            throw new CallFailed(answerOf(e));
        }
    }

    /** Twitch words its refusals for programmers, so those that chat will hear of are reworded. */
    static Answer attempt(Supplier<Answer> call, Function<Answer.Refused, Answer> reword) {
        Answer answer;
        try {
            answer = call.get();
        } catch (RuntimeException e) {
            answer = answerOf(e);
        }
        return answer instanceof Answer.Refused refused ? reword.apply(refused) : answer;
    }

    private static Answer moderate(Runnable call, Function<Answer.Refused, Answer> reword) {
        return attempt(
                () -> {
                    call.run();
                    return Answer.TAKEN;
                },
                refused -> refused.status() == 403
                        ? new Answer.Refused("The bot is not a moderator here", refused.status())
                        : reword.apply(refused));
    }

    private static Answer answerOf(RuntimeException failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CallFailed failed) {
                return failed.answer();
            }
            if (cause instanceof ConnectException
                    || cause instanceof NoRouteToHostException
                    || cause instanceof UnknownHostException
                    || cause instanceof SSLHandshakeException) {
                return new Answer.NotReached(
                        "Twitch could not be reached (" + cause.getClass().getSimpleName() + ")");
            }
            root = cause;
        }
        return new Answer.Unanswered("Twitch gave no answer (" + root.getClass().getSimpleName() + ")");
    }
}
