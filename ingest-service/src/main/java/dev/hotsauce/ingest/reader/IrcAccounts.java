package dev.hotsauce.ingest.reader;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.ingest.account.BotAccount;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.channel.Renames;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** This process's reading over IRC: a connection for each bot account that has a room to be in. Not thread-safe. */
final class IrcAccounts {
    private record Account(Links links, CatchUps checks) {}

    private final Link.Parts parts;
    private final Allowance allowance;
    private final JoinPasses passes;
    private final Map<String, Account> byId = new HashMap<>();
    private Map<String, Map<String, Role>> joined = Map.of();

    IrcAccounts(Link.Parts parts, Allowance allowance, JoinPasses passes) {
        this.parts = parts;
        this.allowance = allowance;
        this.passes = passes;
    }

    /**
     * Gives the reason, by account, if a connection was lost.
     *
     * @param wanted the channels by account. One with none is connected for its whispers.
     * @param takesWhispers the accounts whose whispers are to come this way
     */
    Map<String, ReaderGap> tend(Map<String, List<ChannelSettings>> wanted, Set<String> takesWhispers, Instant now) {
        Map<String, ReaderGap> losses = new HashMap<>();
        Map<String, Map<String, Role>> rooms = new HashMap<>();
        wanted.forEach((accountId, channels) -> {
            Links links = byId.computeIfAbsent(
                            accountId, id -> new Account(new Links(() -> newLink(id)), new CatchUps()))
                    .links();
            Set<String> logins = channels.stream()
                    .filter(Renames::hasLogin)
                    .map(ChannelSettings::login)
                    .collect(Collectors.toCollection(TreeSet::new));
            Set<String> ids = channels.stream().map(ChannelSettings::id).collect(Collectors.toSet());
            links.tend(logins, ids, now).ifPresent(loss -> losses.put(accountId, loss));
            links.takeWhispers(takesWhispers.contains(accountId));
            Map<String, Role> roles = links.joined();
            roles.keySet().retainAll(ids);
            rooms.put(accountId, roles);
        });
        // An idle connection stays, since logins are limited too, unless its account is gone.
        byId.forEach((accountId, account) -> {
            if (!wanted.containsKey(accountId)) {
                account.links().idle(parts.account().withId(accountId).isPresent(), now);
            }
        });
        joined = rooms;
        return losses;
    }

    /** Null unless the channel's own account is in its room. */
    @Nullable
    Role roleIn(ChannelSettings channel) {
        return joined.getOrDefault(channel.botAccountId(), Map.of()).get(channel.id());
    }

    /** Why the channel's account is not in its room. */
    String obstacle(ChannelSettings channel) {
        Account account = byId.get(channel.botAccountId());
        if (!Renames.hasLogin(channel)) {
            return "The channel was renamed, and its new login is not known yet";
        }
        return account == null ? Links.CONNECTING : account.links().obstacle(channel.login());
    }

    void ask(ChannelSettings channel, long check) {
        Account account = byId.get(channel.botAccountId());
        if (account != null) {
            account.checks().ask(channel.id(), check);
        }
    }

    /** Gives the newest check that has just passed, by channel id. */
    Map<String, Long> catchUp() {
        Map<String, Long> passed = new HashMap<>();
        byId.values()
                .forEach(account -> passed.putAll(account.checks()
                        .advance(
                                account.links().ping(account.checks().pingWanted()),
                                parts.feed().counts())));
        return passed;
    }

    /** Whether every connection is as the last {@link #tend} left it. */
    boolean areUnchanged(Instant now) {
        return byId.values().stream().allMatch(account -> account.links().areUnchanged(now));
    }

    boolean isConnected() {
        return byId.values().stream().anyMatch(account -> account.links().isConnected());
    }

    void close(Instant now) {
        byId.values().forEach(account -> account.links().close(now));
        joined = Map.of();
    }

    private Optional<Link> newLink(String accountId) {
        Supplier<Allowance> limits = () -> allowance.forAccount(
                parts.account().withId(accountId).filter(BotAccount::verified).isPresent());
        return parts.account()
                .login(accountId)
                .map(login -> new Link(parts, login, new Rooms(accountId, limits, passes)));
    }
}
