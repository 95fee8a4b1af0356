package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.account.Login;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.channel.Renames;
import dev.hotsauce.ingest.twitch.CallFailed;
import dev.hotsauce.ingest.twitch.Heard;
import dev.hotsauce.ingest.twitch.IrcLine;
import dev.hotsauce.ingest.twitch.IrcSocket;
import dev.hotsauce.ingest.twitch.TwitchAddresses;
import io.quarkus.logging.Log;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection and its rooms. Chat goes straight on from the socket's thread; all else waits for {@link #tend}. */
final class Link implements IrcSocket.Listener {
    private static final Duration PING_AFTER = Duration.ofSeconds(2);
    private static final Duration ANSWER_WITHIN = Duration.ofSeconds(5);
    private static final Duration WELCOME_WITHIN = Duration.ofSeconds(15);

    /** What every connection shares. The workers take the calls that block. */
    record Parts(
            TwitchAddresses addresses,
            BotAccounts account,
            ChannelDirectory channels,
            Intake intake,
            Renames renames,
            Feed feed,
            Clock clock,
            ExecutorService workers,
            ScheduledExecutorService timers,
            Runnable wakeReader,
            Consumer<String> promotedIn) {}

    private final Parts parts;
    private final Login login;
    private final Rooms rooms;
    private final IrcSocket socket;
    private final Instant openedAt;
    private final Queue<IrcLine> news = new ConcurrentLinkedQueue<>();
    private volatile Instant heardAt;
    private volatile boolean takesWhispers;
    private volatile @Nullable String failure;

    // Touched by the reader's thread only.
    private @Nullable Instant pingedAt;
    private long pingSent;
    private long pingAnswered;
    private boolean welcomed;
    private boolean askedToLeave;
    private boolean changed;

    Link(Parts parts, Login login, Rooms rooms) {
        this.parts = parts;
        this.login = login;
        this.rooms = rooms;
        this.openedAt = parts.clock().instant();
        this.heardAt = openedAt;
        this.socket = new IrcSocket(parts.addresses(), parts.timers(), this);
    }

    void open() {
        parts.workers().execute(() -> socket.open(login.userLogin(), login.accessToken()));
    }

    void close(Instant now) {
        fail("The connection was closed");
        rooms.abandon(now);
        parts.workers().execute(socket::close);
    }

    @Override
    public void heard() {
        heardAt = parts.clock().instant();
    }

    @Override
    public void line(IrcLine line) {
        if (line instanceof IrcLine.Told told) {
            take(told.heard());
        } else if (line instanceof IrcLine.Whisper whisper) {
            if (takesWhispers) {
                take(new Heard.Notice(login.accountId(), whisper.id(), whisper.whispered()));
            }
        } else if (line instanceof IrcLine.LoginRefused) {
            fail("Twitch refused the login");
            parts.workers().execute(this::checkToken);
        } else {
            tell(line);
        }
    }

    @Override
    public void lost() {
        fail("The connection to Twitch failed");
    }

    void tend(Instant now) {
        listen(now);
        changed = false;
    }

    /** Whether it is as the last {@link #tend} left it. */
    boolean isUnchanged(Instant now) {
        listen(now);
        return !changed && failure == null;
    }

    /** Takes in what the socket reported, and watches for silence. */
    private void listen(Instant now) {
        for (IrcLine line = news.poll(); line != null; line = news.poll()) {
            apply(line, now);
        }
        if (!welcomed) {
            if (now.isAfter(openedAt.plus(WELCOME_WITHIN))) {
                fail("Twitch did not answer the login");
            }
        } else if (pingedAt != null && heardAt.isBefore(pingedAt)) {
            if (now.isAfter(pingedAt.plus(ANSWER_WITHIN))) {
                fail("The connection to Twitch went silent");
            }
        } else if (now.isAfter(heardAt.plus(PING_AFTER))) {
            pingedAt = now;
            socket.ping(Long.toString(pingSent));
        }
    }

    /** Sends that ping unless it has been sent, and gives the newest that Twitch has answered. */
    long ping(long number) {
        if (number > pingSent) {
            pingSent = number;
            socket.ping(Long.toString(number));
        }
        return pingAnswered;
    }

    void moveTo(Set<String> wantedLogins, Instant now) {
        Rooms.Moves moves = rooms.plan(wantedLogins, now);
        moves.part().forEach(socket::part);
        moves.join().forEach(socket::join);
        for (String silent : moves.unanswered()) {
            Log.warnf(
                    "Twitch did not answer the join to #%s. The channel may be suspended or renamed, or the bot banned there",
                    silent);
            parts.renames().suspectLogin(silent);
        }
    }

    void takeWhispers(boolean takes) {
        takesWhispers = takes;
    }

    String obstacle(String roomLogin) {
        return rooms.obstacle(roomLogin);
    }

    Map<String, Role> joined() {
        return rooms.joined();
    }

    /** Present once the connection is of no more use. */
    Optional<ReaderGap> loss() {
        return Optional.ofNullable(failure).map(reason -> new ReaderGap(heardAt, reason));
    }

    boolean isWelcomed() {
        return welcomed;
    }

    boolean isAskedToLeave() {
        return askedToLeave;
    }

    private void take(Heard heard) {
        parts.intake().take(heard, (channel, role) -> tell(new IrcLine.OwnRole(channel.login(), role)));
    }

    private void apply(IrcLine line, Instant now) {
        changed |= !(line instanceof IrcLine.Pong || line instanceof IrcLine.OwnRole);
        if (line instanceof IrcLine.Welcome) {
            welcomed = true;
        } else if (line instanceof IrcLine.Pong pong && pong.token().matches("\\d{1,18}")) {
            pingAnswered = Long.parseLong(pong.token());
        } else if (line instanceof IrcLine.Reconnect) {
            askedToLeave = true;
        } else if (line instanceof IrcLine.OwnRole own) {
            boolean isNews = rooms.roleByLogin(own.login(), own.role());
            changed |= isNews;
            if (isNews && own.role() == Role.MODERATOR && rooms.isIn(own.login())) {
                parts.channels().withLogin(own.login()).map(ChannelSettings::id).ifPresent(parts.promotedIn());
            }
        } else if (line instanceof IrcLine.Parted parted && parted.who().equals(login.userLogin())) {
            rooms.putOut(parted.login(), now);
        } else if (line instanceof IrcLine.JoinRefused refused) {
            rooms.refused(refused.login(), refused.cause(), now);
        } else if (line instanceof IrcLine.InRoom room) {
            rooms.confirmed(room.login(), room.roomId(), now);
            if (parts.channels()
                    .withLogin(room.login())
                    .filter(channel -> !channel.id().equals(room.roomId()))
                    .isPresent()) {
                parts.renames().suspectLogin(room.login());
            }
        }
    }

    private void checkToken() {
        try {
            parts.account().provesDead(login);
        } catch (CallFailed outage) {
            Log.warnf("Could not check the bot's token: %s", outage.getMessage());
        }
    }

    private void tell(IrcLine line) {
        news.add(line);
        parts.wakeReader().run();
    }

    private synchronized void fail(String reason) {
        if (failure == null) {
            failure = reason;
            parts.wakeReader().run();
        }
    }
}
