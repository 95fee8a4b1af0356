package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.settings.IngestSettings;
import dev.hotsauce.ingest.account.BotAccount;
import dev.hotsauce.ingest.eventsub.Cover;
import dev.hotsauce.ingest.eventsub.Subscriber;
import dev.hotsauce.ingest.eventsub.Wish;
import dev.hotsauce.ingest.twitch.Transport;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reader's round of its channels: it routes each, tends both transports, and finds the gaps. Not thread-safe. */
final class Shift {
    /** Turns come several times a second, so a longer wait means that the process was frozen or the machine slept. */
    private static final Duration LONGEST_TURN = Duration.ofSeconds(5);

    private final Link.Parts parts;
    private final boolean ircOnly;
    private final IrcAccounts irc;
    private final EventSubReading eventSub;
    private final Subscriber subscriber;
    private final Coverage coverage;
    private final Charges charges = new Charges();
    private final Map<String, Route> routes = new HashMap<>();

    // What a glance found is kept for the round that must deal with it.
    private final Map<String, Long> passedOnIrc = new HashMap<>();
    private final Map<String, Long> passedOnEventSub = new HashMap<>();
    private Optional<ReaderGap> conduitLoss = Optional.empty();

    private Outlook outlook = Outlook.NONE;
    private Map<String, BotAccount> accounts = Map.of();
    private Map<String, String> accountBars = Map.of();
    private @Nullable Instant lastTurnAt;
    private boolean triesAny;
    private Set<String> ids = Set.of();
    private Map<String, Report.Note> notes = Map.of();

    Shift(Link.Parts parts, boolean ircOnly, IrcAccounts irc, EventSubReading eventSub, Subscriber subscriber) {
        this.parts = parts;
        this.ircOnly = ircOnly;
        this.irc = irc;
        this.eventSub = eventSub;
        this.subscriber = subscriber;
        this.coverage = new Coverage(parts.feed()::gap);
    }

    void see(Outlook fresh, Set<Integer> inherited, Map<String, Instant> orphans, Instant now) {
        outlook = fresh;
        inherited.forEach(share -> eventSub.startAfresh(share, now));
        orphans.forEach((channelId, since) -> parts.channels()
                .withId(channelId)
                .filter(ChannelSettings::active)
                .ifPresent(channel -> coverage.inherit(channelId, since)));
    }

    /**
     * Passes the checks that are due, at a cost that does not grow with the channels. If it finds that anything has
     * changed, it leaves them to a whole round, and says so.
     */
    boolean glance(Instant now) {
        boolean wasWhole = eventSub.isWhole();
        tendConduit(now);
        boolean ircIsUnchanged = irc.areUnchanged(now);
        Set<String> passed = catchUp();
        if (!ircIsUnchanged || conduitLoss.isPresent() || wasWhole != eventSub.isWhole() || coverage.isInterrupted()) {
            return false;
        }
        return passed.stream().filter(ids::contains).allMatch(this::confirm);
    }

    Report report() {
        return new Report(coverage.readings(), notes, eventSub.shards());
    }

    /** Goes through every channel. */
    void round(Instant now) {
        List<ChannelSettings> mine = charges.among(
                parts.channels().all(), outlook, coverage.readings().keySet(), now);
        ids = mine.stream().map(ChannelSettings::id).collect(Collectors.toSet());
        routes.keySet().retainAll(ids);
        tendConduit(now);
        route(mine, now);
        Map<String, ReaderGap> linkLosses = tendIrc(mine, now);
        catchUp();
        Map<String, Reading.Presence> present = new HashMap<>();
        Map<String, Report.Note> newNotes = new HashMap<>();
        Map<String, ReaderGap> losses = new HashMap<>();
        Map<String, Reading> before = coverage.readings();
        for (ChannelSettings channel : mine) {
            String id = channel.id();
            Optional<Reading.Presence> presence = Route.presence(facts(channel));
            presence.ifPresent(how -> {
                present.put(id, how);
                takeCheck(id, how);
            });
            Optional.ofNullable(before.get(id))
                    .flatMap(was -> was.presence().transport() == Transport.IRC
                            ? Optional.ofNullable(linkLosses.get(channel.botAccountId()))
                            : conduitLoss)
                    .ifPresent(loss -> losses.put(id, loss));
            noteOn(channel, presence.isPresent()).ifPresent(note -> newNotes.put(id, note));
        }
        // A conduit that failed and was mended between two looks, or a failure in the middle of a move.
        losses.forEach((id, loss) -> {
            Reading.Presence how = present.get(id);
            Reading was = before.get(id);
            if (how != null
                    && was != null
                    && (how.transport() == Transport.EVENTSUB || was.presence().transport() == Transport.EVENTSUB)) {
                coverage.interrupt(id, loss);
            }
        });
        coverage.update(
                mine,
                present,
                id -> losses.getOrDefault(id, new ReaderGap(now, "The reader is no longer in the room")),
                now);
        triesAny = mine.stream()
                .anyMatch(channel -> accounts.containsKey(channel.botAccountId())
                        && ircBar(channel).isEmpty());
        notes = newNotes.equals(notes) ? notes : newNotes;
        conduitLoss = Optional.empty();
        passedOnIrc.clear();
        passedOnEventSub.clear();
    }

    void catchUp(String channelId, long check) {
        eventSub.ask(channelId, check);
        parts.channels()
                .withId(channelId)
                .filter(channel -> routes.containsKey(channelId))
                .ifPresent(channel -> irc.ask(channel, check));
    }

    void end(Instant now) {
        irc.close(now);
        eventSub.close();
        coverage.readings().keySet().forEach(id -> parts.feed().gap(id, new ReaderGap(now, "The reader stopped")));
    }

    /** Whether it has channels that it could read, and is through to Twitch for none. */
    boolean isConnecting() {
        return triesAny && channelsRead() == 0 && !irc.isConnected() && !eventSub.isWhole();
    }

    boolean hasHandedOver() {
        return outlook.shares().isEmpty() && channelsRead() == 0 && !eventSub.hasSessions();
    }

    int channelsRead() {
        return coverage.readings().size();
    }

    private void tendConduit(Instant now) {
        learnAccounts();
        noticePause(now);
        Optional<ReaderGap> loss = eventSub.tend(outlook, !ircOnly && accountBars.containsValue(""), now);
        conduitLoss = conduitLoss.or(() -> loss);
    }

    /** Gives the channels for which a check has just passed on either transport. */
    private Set<String> catchUp() {
        subscriber.takeDrift().forEach(coverage::interrupt);
        Map<String, Long> onIrc = irc.catchUp();
        Map<String, Long> onEventSub = eventSub.catchUp(this::reportInterruptions);
        passedOnIrc.putAll(onIrc);
        passedOnEventSub.putAll(onEventSub);
        return Stream.concat(onIrc.keySet().stream(), onEventSub.keySet().stream())
                .collect(Collectors.toSet());
    }

    private boolean confirm(String channelId) {
        Optional<Reading.Presence> presence =
                parts.channels().withId(channelId).flatMap(channel -> Route.presence(facts(channel)));
        presence.ifPresent(how -> takeCheck(channelId, how));
        return presence.filter(how -> coverage.confirm(channelId, how)).isPresent();
    }

    private void takeCheck(String channelId, Reading.Presence how) {
        Long check = (how.transport() == Transport.IRC ? passedOnIrc : passedOnEventSub).remove(channelId);
        if (check != null) {
            coverage.caughtUp(channelId, check);
        }
    }

    /** A shard brings the lines of other readers' channels too. */
    private void reportInterruptions() {
        parts.feed().takeInterruptions().forEach((id, gap) -> {
            if (ids.contains(id)) {
                coverage.interrupt(id, gap);
            } else {
                parts.feed().gap(id, gap);
            }
        });
    }

    private void learnAccounts() {
        accounts = parts.account().all().stream().collect(Collectors.toMap(BotAccount::id, account -> account));
        accountBars = accounts.values().stream().collect(Collectors.toMap(BotAccount::id, Bars::toEventSub));
    }

    private void noticePause(Instant now) {
        if (lastTurnAt != null && now.isAfter(lastTurnAt.plus(LONGEST_TURN))) {
            ReaderGap pause = new ReaderGap(lastTurnAt, "The reader was paused");
            ids.forEach(id -> coverage.interrupt(id, pause));
            eventSub.interrupt(now);
        }
        lastTurnAt = now;
    }

    /** A channel that is being handed over stays as it is. */
    private void route(List<ChannelSettings> mine, Instant now) {
        List<Wish> wishes = new ArrayList<>();
        for (ChannelSettings channel : mine) {
            Route route = routes.computeIfAbsent(channel.id(), id -> new Route());
            if (outlook.holds(channel.id()) && accounts.containsKey(channel.botAccountId())) {
                Route.Facts facts = facts(channel);
                route.decide(facts, now);
                if (route.subscribes()) {
                    wishes.add(new Wish(
                            channel.id(),
                            channel.botAccountId(),
                            accounts.containsKey(channel.id()),
                            !facts.bar().isEmpty()));
                }
            }
        }
        eventSub.wish(outlook.shares(), wishes);
    }

    private Map<String, ReaderGap> tendIrc(List<ChannelSettings> mine, Instant now) {
        Map<String, List<ChannelSettings>> wanted = new HashMap<>();
        Set<String> takesWhispers = new HashSet<>();
        for (ChannelSettings channel : mine) {
            Route route = routeOf(channel);
            if (route.joins()
                    && accounts.containsKey(channel.botAccountId())
                    && ircBar(channel).isEmpty()) {
                wanted.computeIfAbsent(channel.botAccountId(), id -> new ArrayList<>())
                        .add(channel);
            }
            // A whisper has another id on each transport, so only one may bring it.
            BotAccount owner = accounts.get(channel.id());
            if (owner != null && Bars.toIrc(owner).isEmpty()) {
                Cover whispers = subscriber.whispers(owner.id());
                if (whispers instanceof Cover.Refused
                        || (route.joins() && !(eventSub.isWhole() && whispers instanceof Cover.Live))) {
                    takesWhispers.add(owner.id());
                    wanted.computeIfAbsent(owner.id(), id -> new ArrayList<>());
                }
            }
        }
        return irc.tend(wanted, takesWhispers, now);
    }

    private Route.Facts facts(ChannelSettings channel) {
        return new Route.Facts(
                eventSubBar(channel),
                subscriber.cover(channel.id(), channel.botAccountId()),
                eventSub.isWhole(),
                irc.roleIn(channel));
    }

    private String eventSubBar(ChannelSettings channel) {
        if (ircOnly) {
            return IngestSettings.TRANSPORT + " is irc";
        }
        if (outlook.ircChoices().contains(channel.id())) {
            return "The channel's transport is set to irc";
        }
        String bar = accountBars.getOrDefault(channel.botAccountId(), Bars.NO_ACCOUNT);
        return bar.isEmpty() ? eventSub.bar() : bar;
    }

    private String ircBar(ChannelSettings channel) {
        BotAccount account = accounts.get(channel.botAccountId());
        return account == null ? Bars.NO_ACCOUNT : Bars.toIrc(account);
    }

    private Optional<Report.Note> noteOn(ChannelSettings channel, boolean isRead) {
        if (!accounts.containsKey(channel.botAccountId())) {
            return Optional.of(new Report.Note("", Bars.NO_ACCOUNT));
        }
        String whyIrc = routeOf(channel).whyIrc();
        if (whyIrc.isEmpty()) {
            return Optional.empty();
        }
        String bar = ircBar(channel);
        return Optional.of(new Report.Note(whyIrc, isRead ? "" : bar.isEmpty() ? irc.obstacle(channel) : bar));
    }

    private Route routeOf(ChannelSettings channel) {
        return Objects.requireNonNull(routes.get(channel.id()));
    }
}
