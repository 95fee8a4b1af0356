package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.settings.IngestSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.account.Grants;
import dev.hotsauce.ingest.account.Revocations;
import dev.hotsauce.ingest.background.Chore;
import dev.hotsauce.ingest.background.Sessions;
import dev.hotsauce.ingest.background.Shares;
import dev.hotsauce.ingest.background.Threads;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.channel.Renames;
import dev.hotsauce.ingest.eventsub.Conduit;
import dev.hotsauce.ingest.eventsub.ConduitCalls;
import dev.hotsauce.ingest.eventsub.ConduitKeeper;
import dev.hotsauce.ingest.eventsub.Revocation;
import dev.hotsauce.ingest.eventsub.Subscriber;
import dev.hotsauce.ingest.twitch.Heard;
import dev.hotsauce.ingest.twitch.TwitchAddresses;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Reads the channels of the shares that this process holds, and stands by while it holds none. */
@Singleton
public final class Reader implements Tenure.Listener {
    public enum State {
        /** This process does not have the role. */
        OFF,
        CONNECTING,
        READING,
        STANDING_BY
    }

    private static final Duration TURN_EVERY = Duration.ofMillis(200);

    /** While nothing changes, a round of all the channels may take one part in this many of the time. */
    private static final int REST_PER_ROUND = 100;

    private static final Duration SHORTEST_REST = Duration.ofMillis(150);
    private static final Duration LONGEST_REST = Duration.ofSeconds(4);

    /** Less than the 20 s that the launcher gives a process to stop. */
    private static final Duration LONGEST_HANDOVER = Duration.ofSeconds(15);

    /** Without the database, nobody can take over. */
    private static final Duration LONGEST_WITHOUT_LOOK = Duration.ofSeconds(3);

    private final Link.Parts parts;
    private final Tenure tenure;
    private final StreamPoller streams;
    private final Subscriber subscriber;
    private final ConduitKeeper keeper;
    private final Revocations revocations;
    private final Shift shift;
    private final Chore turns = new Chore("read chat", this::turnAndRest);
    private final AtomicInteger channelsRead = new AtomicInteger();
    private volatile State state = State.OFF;
    private volatile Outlook outlook = Outlook.NONE;
    private final AtomicBoolean stirred = new AtomicBoolean();
    private long roundAt = System.nanoTime();
    private boolean ended;

    Reader(
            TwitchAddresses addresses,
            TwitchSettings twitch,
            IngestSettings settings,
            Allowance allowance,
            BotAccounts accounts,
            Revocations revocations,
            ChannelDirectory channels,
            Intake intake,
            Renames renames,
            Feed feed,
            StreamPoller streams,
            ConduitCalls calls,
            ConduitKeeper keeper,
            Subscriber subscriber,
            Sessions sessions,
            Clock clock) {
        this.parts = new Link.Parts(
                addresses,
                accounts,
                channels,
                intake,
                renames,
                feed,
                clock,
                Executors.newCachedThreadPool(Threads.named("twitch-dial")),
                Executors.newSingleThreadScheduledExecutor(Threads.named("twitch-timers")),
                turns::wake,
                subscriber::retry);
        this.streams = streams;
        this.subscriber = subscriber;
        this.keeper = keeper;
        this.revocations = revocations;
        JoinPasses passes = new JoinPasses();
        this.tenure = new Tenure(sessions, twitch.clientId(), passes, clock, this);
        Conduit conduit =
                new Conduit(addresses, calls, keeper, new ShardNews(), clock, parts.workers(), parts.timers());
        this.shift = new Shift(
                parts,
                settings.ircOnly(),
                new IrcAccounts(parts, allowance, passes),
                new EventSubReading(conduit, keeper, subscriber, feed),
                subscriber);
    }

    public State state() {
        return state;
    }

    /** Whether chat is waiting for a broker that does not take it. */
    public boolean isHeldUp() {
        return parts.feed().isHeldUp();
    }

    void start(@Observes StartupEvent start, IngestSettings settings, Grants grants, MeterRegistry meters) {
        if (!settings.reader()) {
            return;
        }
        state = State.CONNECTING;
        meters.gauge("hotsauce.reader.channels", channelsRead);
        meters.gauge(
                "hotsauce.reader.shares",
                this,
                reader -> reader.outlook.shares().size());
        parts.channels().onChange(channel -> {
            subscriber.retry(channel.id());
            stir();
        });
        grants.onChange(subscriber::retry);
        parts.account().onChange(accountId -> {
            subscriber.retry(accountId);
            stir();
        });
        parts.feed().start();
        streams.start();
        keeper.start();
        subscriber.start(this::stir);
        turns.start();
        // A reader that knew only some channels or accounts would end the subscriptions of the rest.
        Flow.waitingOutOutages("read the channels", parts.channels()::loaded)
                .chain(this::accountsLoaded)
                .subscribe()
                .with(loaded -> tenure.start(), failure -> Log.error("The reader could not start", failure));
    }

    /** Early, so that Kafka is still there to take the last lines and the gaps. */
    void stop(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownEvent stop) {
        if (state == State.OFF) {
            return;
        }
        tenure.withdraw();
        Flow.until(LONGEST_HANDOVER, () -> Uni.createFrom().item(this::mayLeave))
                .await()
                .indefinitely();
        synchronized (this) {
            ended = true;
            shift.end(parts.clock().instant());
        }
        Stream.<Runnable>of(
                        turns::stop, tenure::stop, subscriber::stop, keeper::stop, streams::stop, parts.feed()::stop)
                .forEach(Runnable::run);
    }

    @Override
    public synchronized void see(Outlook fresh, Set<Integer> inherited, Map<String, Instant> orphans) {
        Set<Integer> before = outlook.shares();
        if (!fresh.isLike(outlook) || !inherited.isEmpty() || !orphans.isEmpty()) {
            stirred.set(true);
        }
        outlook = fresh;
        shift.see(fresh, inherited, orphans, parts.clock().instant());
        if (!before.equals(fresh.shares())) {
            Log.infof("This reader holds the shares %s of %d", new TreeSet<>(fresh.shares()), Shares.COUNT);
        }
        if (!fresh.shares().contains(0)) {
            streams.end();
        } else if (!before.contains(0) || inherited.contains(0)) {
            streams.begin();
        }
        // What is stored next must already fit the shares.
        turn();
    }

    @Override
    public void hear(Word word) {
        if (word instanceof Word.Retitled retitled) {
            streams.lookAgain(retitled.channelId());
        } else if (word instanceof Word.CatchUp asked) {
            catchUp(asked);
        } else if (word instanceof Word.Shown shown) {
            subscriber.shown(shown.channelId(), shown.role());
        } else if (word instanceof Word.Revoked revoked) {
            subscriber.revoked(revoked.subscriptionId(), revoked.status());
        }
    }

    @Override
    public void hasPasses() {
        stir();
    }

    private void stir() {
        stirred.set(true);
        turns.wake();
    }

    private synchronized void catchUp(Word.CatchUp asked) {
        shift.catchUp(asked.channelId(), asked.check());
        turns.wake();
    }

    private Uni<Void> accountsLoaded() {
        return parts.account().isLoaded()
                ? Flow.done()
                : Flow.until(
                                Duration.ofMinutes(1),
                                () -> Uni.createFrom().item(parts.account().isLoaded()))
                        .chain(this::accountsLoaded);
    }

    private synchronized boolean mayLeave() {
        return !outlook.hasCompany()
                || shift.hasHandedOver()
                || parts.clock().instant().isAfter(outlook.at().plus(LONGEST_WITHOUT_LOOK));
    }

    /** A turn may go through every channel, so a stream of changes must not make it run without a break. */
    private Duration turnAndRest() {
        long began = System.nanoTime();
        turn();
        LockSupport.parkNanos(Math.min(4 * (System.nanoTime() - began), TURN_EVERY.toNanos()));
        return TURN_EVERY;
    }

    private synchronized void turn() {
        if (ended || outlook.equals(Outlook.NONE)) {
            return;
        }
        long began = System.nanoTime();
        if (stirred.getAndSet(false)
                || began - roundAt >= 0
                || !shift.glance(parts.clock().instant())) {
            shift.round(parts.clock().instant());
            roundAt = began
                    + Math.max(
                            SHORTEST_REST.toNanos(),
                            Math.min(REST_PER_ROUND * (System.nanoTime() - began), LONGEST_REST.toNanos()));
        }
        tenure.record(shift.report());
        channelsRead.set(shift.channelsRead());
        state = outlook.shares().isEmpty()
                ? State.STANDING_BY
                : shift.isConnecting() ? State.CONNECTING : State.READING;
    }

    /** A shard carries channels of every share. */
    private final class ShardNews implements Conduit.Listener {
        private final Set<String> typesWarnedOf = ConcurrentHashMap.newKeySet();

        @Override
        public void missed(String channelId, String type) {
            if (typesWarnedOf.add(type)) {
                Log.warnf(
                        "Twitch sent a %s that cannot be read. If that goes on, set %s=irc",
                        type, IngestSettings.TRANSPORT);
            }
            if (parts.channels()
                    .withId(channelId)
                    .filter(ChannelSettings::active)
                    .isPresent()) {
                parts.feed()
                        .gap(
                                channelId,
                                new ReaderGap(parts.clock().instant(), "Twitch sent an event that could not be read"));
            }
        }

        @Override
        public void told(Heard heard) {
            parts.intake().take(heard, (channel, role) -> tellItsReader(new Word.Shown(channel.id(), role)));
        }

        @Override
        public void revoked(Revocation ended) {
            if (ended.endsChat() && !outlook.holds(ended.channelId())) {
                parts.feed()
                        .gap(
                                ended.channelId(),
                                new ReaderGap(parts.clock().instant(), "Twitch ended the channel's subscription"));
            }
            if (ended.status().equals("authorization_revoked")) {
                Stream.of(ended.channelId(), ended.accountId()).forEach(revocations::report);
            }
            tellItsReader(new Word.Revoked(ended.channelId(), ended.subscriptionId(), ended.status()));
        }

        @Override
        public void changed() {
            turns.wake();
        }

        private void tellItsReader(Word.News news) {
            if (outlook.holds(news.channelId())) {
                hear(news);
            } else {
                tenure.pass(news);
            }
        }
    }
}
