package dev.hotsauce.ingest.bridge;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.wire.RecordTypes;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * Hands each action to this replica's clients of its channel. Every replica sees every action. One that has no client
 * for it says so only if no other has one either. One thread uses it.
 */
final class Switchboard {
    private static final int IDS_REMEMBERED = 20_000;

    private final Clients clients;
    private final BridgeChannels channels;
    private final Presence presence;
    private final Punishments punishments;
    private final Outcomes outcomes;
    private final Clock clock;

    /** An outbox may publish a record twice. */
    private final Set<String> recentIds = new LinkedHashSet<>();

    Switchboard(
            Clients clients,
            BridgeChannels channels,
            Presence presence,
            Punishments punishments,
            Outcomes outcomes,
            Clock clock) {
        this.clients = clients;
        this.channels = channels;
        this.presence = presence;
        this.punishments = punishments;
        this.outcomes = outcomes;
        this.clock = clock;
    }

    /** What the other replicas have in the channels where that matters. Blocks, and fails in an outage. */
    List<Presence.Post> askOthersAbout(List<Action> actions) {
        Set<String> channelIds = actions.stream()
                .filter(action ->
                        action.body() instanceof ActionBody.ConfirmReading || !clients.anyStaysIn(action.channelId()))
                .map(Action::channelId)
                .collect(Collectors.toSet());
        return channelIds.isEmpty() ? List.of() : presence.elsewhere(channelIds);
    }

    void route(Action action, List<Presence.Post> others) {
        if (!isNew(action)) {
            return;
        }
        List<Presence.Post> elsewhere = others.stream()
                .filter(post -> post.channelId().equals(action.channelId()))
                .toList();
        if (action.body() instanceof ActionBody.ConfirmReading question) {
            ReadingCheck.answer(question.since(), presence.here(action.channelId()), elsewhere)
                    .ifPresent(answer -> outcomes.add(action, answer, null));
            return;
        }
        Instant now = clock.instant();
        Optional<Translation> translation = Translation.of(action);
        Optional<Ending> obstacle = obstacleTo(action, translation, now);
        List<Client> listeners = clients.listeningTo(action.channelId());
        boolean forOthers = !clients.anyStaysIn(action.channelId())
                && elsewhere.stream().anyMatch(post -> post.live() && post.listening());
        if (obstacle.isEmpty() && (forOthers || !listeners.isEmpty())) {
            punishments.sent(action, now);
        }
        if (obstacle.isEmpty() && !listeners.isEmpty()) {
            send(action, translation.orElseThrow(), listeners, forOthers);
        } else if (!forOthers) {
            outcomes.add(action, obstacle.orElse(Ending.dropped("No chat client is connected")), null);
        }
    }

    private Optional<Ending> obstacleTo(Action action, Optional<Translation> translation, Instant now) {
        if (translation.isEmpty()) {
            return Optional.of(
                    Ending.refused("The bridge's protocol has no " + RecordTypes.ACTIONS.nameOf(action.body())));
        }
        if (channels.isOff(action.channelId())) {
            return Optional.of(Ending.dropped("The channel is off"));
        }
        if (channels.isInShadow(action.channelId())) {
            return Optional.of(Ending.dropped(Outcome.IN_SHADOW));
        }
        if (now.isAfter(Translation.staleAt(action))) {
            return Optional.of(Ending.dropped("It was stale"));
        }
        if ("".equals(translation.get().text())) {
            return Optional.of(Ending.dropped("There was nothing to say"));
        }
        return punishments.objection(action, now).map(Ending::refused);
    }

    /** It is done as soon as the network has taken it for one client that is known to be there. */
    private void send(Action action, Translation translation, List<Client> listeners, boolean othersReport) {
        String line = translation.reply().line();
        AtomicInteger open = new AtomicInteger(listeners.size());
        AtomicBoolean ended = new AtomicBoolean(othersReport);
        AtomicBoolean mayHaveArrived = new AtomicBoolean();
        for (Client client : listeners) {
            client.output().send(line, written -> {
                mayHaveArrived.compareAndSet(false, written);
                boolean done = written && !client.isLeaving();
                boolean last = open.decrementAndGet() == 0;
                if ((done || last) && !ended.getAndSet(true)) {
                    Ending otherwise =
                            new Ending(mayHaveArrived.get() ? Outcome.UNKNOWN : Outcome.DROPPED, "The client left");
                    outcomes.add(action, done ? Ending.DONE : otherwise, mayHaveArrived.get() ? translation : null);
                }
            });
        }
    }

    private boolean isNew(Action action) {
        if (recentIds.size() > IDS_REMEMBERED) {
            recentIds.remove(recentIds.iterator().next());
        }
        return recentIds.add(action.id());
    }
}
