package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.ingest.background.BackOff;
import dev.hotsauce.ingest.budget.Role;
import io.quarkus.logging.Log;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one of an account's connections open. When Twitch asks for a reconnect, the old one goes on reading until the new one
 * is in all its rooms, so no line is missed. Not thread-safe.
 */
final class Links {
    static final String CONNECTING = "The reader is connecting to Twitch";

    private final Supplier<Optional<Link>> newLink;
    private final List<Link> leaving = new ArrayList<>();
    private final BackOff backOff = new BackOff();
    private @Nullable Link current;
    private Instant currentSince = Instant.EPOCH;
    private Instant leavingNeededAt = Instant.EPOCH;

    /** The supplier gives nothing while the bot has no live token. */
    Links(Supplier<Optional<Link>> newLink) {
        this.newLink = newLink;
    }

    /** Gives the reason if a connection was lost. */
    Optional<ReaderGap> tend(Set<String> wantedLogins, Set<String> wantedIds, Instant now) {
        Optional<ReaderGap> loss = tendOpen(wantedLogins, wantedIds, now);
        if (current == null && backOff.allows(now)) {
            current = newLink.get().orElse(null);
            currentSince = now;
            Optional.ofNullable(current).ifPresent(Link::open);
        }
        return loss;
    }

    /** Leaves every room, and opens no new connection. */
    void idle(boolean staysOpen, Instant now) {
        takeWhispers(false);
        tendOpen(Set.of(), Set.of(), now);
        if (!staysOpen || current == null) {
            close(now);
        }
    }

    void takeWhispers(boolean takes) {
        all().forEach(link -> link.takeWhispers(takes));
    }

    /** Why the account is not in that room. */
    String obstacle(String login) {
        return current != null && current.isWelcomed() ? current.obstacle(login) : CONNECTING;
    }

    private Optional<ReaderGap> tendOpen(Set<String> wantedLogins, Set<String> wantedIds, Instant now) {
        Optional<ReaderGap> loss = Optional.empty();
        for (Link link : all()) {
            link.tend(now);
            if (link.loss().isPresent()) {
                loss = link.loss();
                Log.warnf(
                        "%s. The reader will connect again", loss.orElseThrow().reason());
                link.close(now);
                leaving.remove(link);
            }
        }
        Link link = current;
        if (link != null && (link.loss().isPresent() || link.isAskedToLeave())) {
            replace(link, now);
        } else if (link != null && link.isWelcomed()) {
            link.moveTo(wantedLogins, now);
        }
        closeThoseReplaced(wantedIds, now);
        return loss;
    }

    /** Has every connection send that ping, and gives the newest that all of them have had an answer to. */
    long ping(long number) {
        return all().stream()
                .filter(Link::isWelcomed)
                .mapToLong(link -> link.ping(number))
                .min()
                .orElse(number);
    }

    boolean areUnchanged(Instant now) {
        return all().stream().allMatch(link -> link.isUnchanged(now));
    }

    boolean isConnected() {
        return all().stream().anyMatch(Link::isWelcomed);
    }

    /** The bot's role by room id. Of two connections, the newer is believed. */
    Map<String, Role> joined() {
        Map<String, Role> roles = new HashMap<>();
        all().forEach(link -> roles.putAll(link.joined()));
        return roles;
    }

    void close(Instant now) {
        all().forEach(link -> link.close(now));
        leaving.clear();
        current = null;
    }

    private void replace(Link link, Instant now) {
        if (link.loss().isEmpty()) {
            leaving.add(link);
        }
        if (link.isWelcomed()) {
            backOff.connected(currentSince);
        }
        backOff.failed(now);
        current = null;
    }

    private void closeThoseReplaced(Set<String> wantedIds, Instant now) {
        if (leaving.isEmpty()) {
            return;
        }
        Set<String> taken = current == null ? Set.of() : current.joined().keySet();
        if (current == null
                || leaving.stream()
                        .flatMap(old -> old.joined().keySet().stream())
                        .anyMatch(id -> wantedIds.contains(id) && !taken.contains(id))) {
            leavingNeededAt = now;
        } else if (now.isAfter(leavingNeededAt.plus(Route.OVERLAP))) {
            leaving.forEach(old -> old.close(now));
            leaving.clear();
        }
    }

    private List<Link> all() {
        return Stream.concat(leaving.stream(), Stream.ofNullable(current)).toList();
    }
}
