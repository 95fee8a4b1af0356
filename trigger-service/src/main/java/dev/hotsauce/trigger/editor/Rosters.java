package dev.hotsauce.trigger.editor;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.trigger.state.People;
import dev.hotsauce.trigger.storage.EngineLoader;
import dev.hotsauce.trigger.storage.Stored;
import dev.hotsauce.trigger.storage.Tables;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Stores lists of people by Twitch id, so that a place on one follows the person and not the name. */
@Singleton
final class Rosters {

    /** The login is the one that they had when they were added. */
    public record Person(String id, String login) {}

    private final Config config;
    private final TwitchLookup twitch;

    Rosters(Config config, TwitchLookup twitch) {
        this.config = config;
        this.twitch = twitch;
    }

    Uni<String> channelId(String login) {
        return config.channelId(login);
    }

    Uni<Page<Person>> list(String channelId, People list, Paging paging, Search search) {
        String sql = "SELECT user_id, login FROM people WHERE channel_id = $1 AND list = $2 AND user_id > $3 AND "
                + Search.within("login", 5) + " ORDER BY user_id LIMIT $4";
        return config.query(sql, channelId, list.label(), paging.afterName(), paging.rowsToFetch(), search.text())
                .map(rows -> paging.page(
                        rows,
                        row -> row.getString("user_id"),
                        row -> new Person(row.getString("user_id"), row.getString("login"))));
    }

    Uni<Person> show(String channelId, People list, String user) {
        String login = TwitchLookup.loginIn(channelId, user);
        return idOf(channelId, list, login)
                .call(id -> config.query(
                                "SELECT 1 FROM people WHERE channel_id = $1 AND list = $2 AND user_id = $3",
                                channelId,
                                list.label(),
                                id)
                        .invoke(rows -> Config.found(rows, "user", login, "listed")))
                .map(id -> new Person(id, login));
    }

    Uni<Person> add(String channelId, People list, String user) {
        String others = "SELECT count(*) FROM people WHERE channel_id = $1 AND list = $2 AND user_id <> $3";
        return twitch.user(channelId, user)
                .chain(viewer -> write(
                                channelId,
                                list,
                                viewer.id(),
                                transaction -> transaction
                                        .query(others, channelId, list.label(), viewer.id())
                                        .invoke(rows ->
                                                Config.requireRoom(rows.get(0).getLong(0), People.MOST, list.label()))
                                        .chain(() -> transaction.execute(
                                                Tables.ADD_PERSON,
                                                channelId,
                                                list.label(),
                                                viewer.id(),
                                                viewer.login())))
                        .replaceWith(new Person(viewer.id(), viewer.login())));
    }

    Uni<Void> remove(String channelId, People list, String user) {
        String login = TwitchLookup.loginIn(channelId, user);
        return idOf(channelId, list, login)
                .chain(id -> write(
                        channelId,
                        list,
                        id,
                        transaction -> transaction
                                .query(Tables.REMOVE_PERSON, channelId, list.label(), id)
                                .invoke(rows -> Config.found(rows, "user", login, "listed"))));
    }

    /** Goes by the listed login first, so that someone who has since been renamed or left Twitch can be found. */
    private Uni<String> idOf(String channelId, People list, String login) {
        return config.query(
                        "SELECT user_id FROM people WHERE channel_id = $1 AND list = $2 AND login = $3",
                        channelId,
                        list.label(),
                        login)
                .chain(rows -> rows.isEmpty()
                        ? twitch.user(channelId, login).map(Viewer::id)
                        : Uni.createFrom().item(rows.get(0).getString("user_id")));
    }

    private Uni<Void> write(String channelId, People list, String userId, Function<Transaction, Uni<?>> write) {
        // Admins reach the engine as they reach every service, with the channel's access.
        return config.write(
                channelId,
                list == People.ADMINS ? null : EngineLoader.itemOf(Stored.PERSON, list.label() + "/" + userId),
                write);
    }
}
