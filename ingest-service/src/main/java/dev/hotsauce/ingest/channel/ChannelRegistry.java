package dev.hotsauce.ingest.channel;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.account.Trouble;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads and writes channels. Each write raises the version, and ends once it is in the log. Call it on a Vert.x context. */
@Singleton
public final class ChannelRegistry {
    /** A login can move between rows, so writes take turns. They are rare and short. */
    private static final String TAKE_TURN = "SELECT 1 FROM pg_advisory_xact_lock(7300, 0)";

    private static final List<String> TABLES_OF_A_CHANNEL =
            List.of("actions", "grants", "api_tokens", "invitations", "bridge_chatters", "punishments", "changes");

    private final Outbox outbox;
    private final BotAccounts accounts;
    private final Clock clock;

    ChannelRegistry(Outbox outbox, BotAccounts accounts, Clock clock) {
        this.outbox = outbox;
        this.accounts = accounts;
        this.clock = clock;
    }

    /** Fails with a 404 that names the channel. */
    public Uni<ChannelSettings> require(String writtenLogin) {
        String login = Logins.parse("channel", writtenLogin);
        return Panache.withSession(() -> rowOf(login)).map(ChannelRow::settings);
    }

    /** Fails with a 409 for a bridge channel. */
    Uni<ChannelSettings> requireOnTwitch(String writtenLogin) {
        return require(writtenLogin).invoke(channel -> {
            if (channel.bridged()) {
                throw Problem.about(
                                409, "channel", "is a bridge channel, which has no broadcaster or account on Twitch")
                        .refusal();
            }
        });
    }

    Uni<Optional<ChannelSettings>> find(String login) {
        return Panache.withSession(() -> ChannelRow.withLogin(login)).map(row -> row.map(ChannelRow::settings));
    }

    Uni<List<ChannelSettings>> after(String login, String part, int most) {
        return Panache.withSession(() -> ChannelRow.after(login, part, most)).map(ChannelRegistry::settingsOf);
    }

    Uni<List<ChannelSettings>> includingDeleted() {
        return Panache.withSession(ChannelRow::includingDeleted).map(ChannelRegistry::settingsOf);
    }

    /** A bridge channel names its bot. A Twitch channel is given one. */
    Uni<ChannelSettings> put(Viewer broadcaster, ChannelChoices.Checked choices, @Nullable Viewer bot) {
        return write(announce -> heldByTheOtherKind(broadcaster).chain(taken -> {
            if (taken) {
                throw Problem.about(
                                409,
                                "bridge",
                                "cannot change: delete the channel " + InvalidField.quote(broadcaster.login())
                                        + " first, or choose another name")
                        .refusal();
            }
            return store(broadcaster, choices, bot, announce);
        }));
    }

    /** Adds it with the usual settings, unless it is there. One that was deleted comes back empty. */
    public Uni<ChannelSettings> addUnlessPresent(Viewer broadcaster) {
        return Panache.withSession(() -> ChannelRow.withId(broadcaster.id()))
                .chain(stored -> stored.map(ChannelRow::settings)
                        .filter(channel -> !channel.deleted())
                        .map(channel -> Uni.createFrom().item(channel))
                        .orElseGet(() -> put(broadcaster, ChannelChoices.DEFAULTS.check(), null)));
    }

    /** Empty if the channel is or was there, which another process may just have seen to. */
    Uni<Optional<ChannelSettings>> addIfNew(Viewer broadcaster) {
        return write(announce -> ChannelRow.withId(broadcaster.id())
                .chain(stored -> stored.isPresent()
                        ? Uni.createFrom().item(Optional.<ChannelSettings>empty())
                        : store(broadcaster, ChannelChoices.DEFAULTS.check(), null, announce)
                                .map(Optional::of)));
    }

    Uni<Void> delete(String login) {
        return write(announce -> rowOf(login).chain(row -> {
            row.version++;
            row.lastDeletedVersion = row.version;
            row.switchModules(Map.of());
            row.reword(Map.of());
            announce.accept(Wire.write(row.settings()));
            announce.accept(Wire.write(Event.unique(clock.instant(), row.id, new ChannelDeleted(row.version))));
            return Panache.flush()
                    .chain(() -> Flow.each(TABLES_OF_A_CHANNEL, table -> purge(table, "channel_id", row.id)))
                    .chain(() -> purge("bot_accounts", "own_channel_id", row.id));
        }));
    }

    /** Only a switch that differs from the module's default is stored. */
    Uni<ChannelSettings> switchModule(String login, ModuleManifest module, boolean enabled) {
        return write(announce -> rowOf(login).map(row -> {
            Map<String, Boolean> switches = new HashMap<>(row.settings().modules());
            switches.remove(module.name());
            if (enabled == module.ignore()) {
                switches.put(module.name(), enabled);
            }
            row.switchModules(switches);
            return changed(row, announce);
        }));
    }

    /** The edit is given the overridden strings, and may refuse. */
    public Uni<ChannelSettings> reword(String login, Consumer<Map<String, String>> edit) {
        return write(announce -> rowOf(login).map(row -> {
            Map<String, String> overrides = new HashMap<>(row.settings().strings());
            edit.accept(overrides);
            row.reword(overrides);
            return changed(row, announce);
        }));
    }

    /** Brings the channels in line with what Twitch says that this user is called. A bridge channel keeps its name. */
    Uni<Void> follow(Viewer user) {
        return write(announce -> heldByTheOtherKind(user)
                .chain(taken -> taken
                        ? Flow.done()
                        : release(user, announce)
                                .chain(() -> amend(
                                        user.id(),
                                        row -> !row.login.equals(user.login()),
                                        row -> row.login = user.login(),
                                        announce))));
    }

    /** Moves a channel to another account of the pool. */
    Uni<ChannelSettings> handTo(String login, String accountId) {
        return write(announce -> rowOf(login)
                .chain(row -> AccountChoice.best(row.id, accountId, List.of()).map(best -> {
                    row.handTo(best.filter(bot -> bot.id().equals(accountId))
                            .orElseThrow(() -> Problem.about(
                                            409,
                                            "login",
                                            "must be an account of the pool, for a channel that has none of its own")
                                    .refusal()));
                    return changed(row, announce);
                })));
    }

    /** Gives every channel the account that it should have, now that accounts have come, gone or been renamed. */
    Uni<Void> reassign() {
        return write(announce -> AccountChoice.misplaced().call(ids -> Flow.each(ids, id -> reassign(id, announce))))
                .chain(moved -> moved.isEmpty() ? Flow.done() : reassign());
    }

    private Uni<Void> reassign(String channelId, Consumer<WireRecord> announce) {
        return ChannelRow.withId(channelId)
                .chain(stored -> accountFor(channelId, stored))
                .chain(best -> best.map(
                                bot -> amend(channelId, row -> !row.isServedBy(bot), row -> row.handTo(bot), announce))
                        .orElseGet(Flow::done));
    }

    private Uni<Optional<Viewer>> accountFor(String channelId, Optional<ChannelRow> stored) {
        String present = stored.filter(row -> !row.settings().deleted())
                .map(row -> row.botAccountId)
                .orElse("");
        return AccountChoice.best(channelId, present, accounts.impairedIds());
    }

    private Uni<ChannelSettings> store(
            Viewer broadcaster, ChannelChoices.Checked choices, @Nullable Viewer bot, Consumer<WireRecord> announce) {
        return release(broadcaster, announce)
                .chain(() -> ChannelRow.withId(broadcaster.id()))
                .chain(stored -> (bot == null
                                ? accountFor(broadcaster.id(), stored)
                                : Uni.createFrom().item(Optional.of(bot)))
                        .chain(account -> {
                            if (account.isEmpty()
                                    && stored.filter(row -> !row.settings().deleted())
                                            .isEmpty()) {
                                throw Problem.of(
                                                409,
                                                "There is no bot account for a new channel. "
                                                        + Trouble.noAccount().remedy())
                                        .refusal();
                            }
                            ChannelRow row = stored.orElseGet(() -> ChannelRow.blank(broadcaster.id()));
                            row.login = broadcaster.login();
                            row.prefix = choices.prefix();
                            row.timeZone = choices.timeZone();
                            row.enabled = choices.enabled();
                            row.language = choices.language();
                            row.shadow = choices.shadow();
                            account.ifPresent(row::handTo);
                            ChannelSettings settings = changed(row, announce);
                            return row.persist().replaceWith(settings);
                        }));
    }

    private Uni<Void> amend(
            String id, Predicate<ChannelRow> needed, Consumer<ChannelRow> change, Consumer<WireRecord> announce) {
        return ChannelRow.withId(id)
                .invoke(stored -> stored.filter(row -> !row.settings().deleted())
                        .filter(needed)
                        .ifPresent(row -> {
                            change.accept(row);
                            changed(row, announce);
                        }))
                .replaceWithVoid();
    }

    /** Twitch channels and bridge channels share their names, and neither takes one from the other. */
    private static Uni<Boolean> heldByTheOtherKind(Viewer claimant) {
        return ChannelRow.withLogin(claimant.login())
                .map(holder -> holder.filter(row -> BridgeIds.isBridged(row.id) != BridgeIds.isBridged(claimant.id()))
                        .isPresent());
    }

    /** Takes a login from the channel that still has it, if it now belongs to someone else. */
    private Uni<Void> release(Viewer rightfulOwner, Consumer<WireRecord> announce) {
        return ChannelRow.withLogin(rightfulOwner.login())
                .invoke(holder -> holder.filter(row -> !row.id.equals(rightfulOwner.id()))
                        .ifPresent(row -> {
                            row.login = ChannelRow.NAMELESS + row.id;
                            changed(row, announce);
                        }))
                .chain(() -> Panache.flush());
    }

    private ChannelSettings changed(ChannelRow row, Consumer<WireRecord> announce) {
        row.version++;
        ChannelSettings settings = row.settings();
        announce.accept(Wire.write(settings));
        announce.accept(Wire.write(Event.unique(clock.instant(), row.id, new ChannelChanged(settings))));
        return settings;
    }

    private <T> Uni<T> write(Function<Consumer<WireRecord>, Uni<T>> change) {
        return outbox.commit(announce -> Panache.getSession()
                .chain(session ->
                        session.createNativeQuery(TAKE_TURN, Integer.class).getSingleResult())
                .chain(() -> change.apply(announce)));
    }

    private static Uni<Void> purge(String table, String column, String channelId) {
        return Panache.getSession()
                .chain(session -> session.createNativeQuery("DELETE FROM " + table + " WHERE " + column + " = ?1")
                        .setParameter(1, channelId)
                        .executeUpdate())
                .replaceWithVoid();
    }

    private static Uni<ChannelRow> rowOf(String login) {
        return ChannelRow.withLogin(login)
                .map(row -> row.orElseThrow(
                        () -> Problem.about(404, "channel", InvalidField.quote(login) + " has not been added")
                                .refusal()));
    }

    private static List<ChannelSettings> settingsOf(List<ChannelRow> rows) {
        return rows.stream().map(ChannelRow::settings).toList();
    }
}
