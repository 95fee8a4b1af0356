package dev.hotsauce.ingest.channel;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.wire.Json;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A channel as it is stored. */
@Entity
@Table(name = "channels")
public class ChannelRow extends PanacheEntityBase {
    /** Opens the stand-in login of a channel whose own has passed to someone else. No route can name it. */
    static final String NAMELESS = "~";

    record Switches(Map<String, Boolean> modules) {}

    @Id
    String id;

    String login;
    long version;
    long lastDeletedVersion;
    boolean enabled;
    boolean shadow;
    String prefix;
    String timeZone;
    String botAccountId;
    String botLogin;
    String switches;
    String language;
    String strings;

    static ChannelRow blank(String id) {
        ChannelRow row = new ChannelRow();
        row.id = id;
        row.language = ChannelSettings.ENGLISH;
        row.switchModules(Map.of());
        row.reword(Map.of());
        return row;
    }

    static Uni<Optional<ChannelRow>> withId(String id) {
        return ChannelRow.<ChannelRow>findById(id).map(Optional::ofNullable);
    }

    static Uni<Optional<ChannelRow>> withLogin(String login) {
        return ChannelRow.<ChannelRow>find("login = ?1 and version <> lastDeletedVersion", login)
                .firstResult()
                .map(Optional::ofNullable);
    }

    static Uni<List<ChannelRow>> after(String login, String part, int most) {
        return ChannelRow.<ChannelRow>find(
                        "login > ?1 and locate(?2, login) > 0 and version <> lastDeletedVersion order by login",
                        login,
                        part)
                .range(0, most - 1)
                .list();
    }

    static Uni<List<ChannelRow>> includingDeleted() {
        return ChannelRow.listAll();
    }

    void switchModules(Map<String, Boolean> modules) {
        switches = Json.write(new Switches(new TreeMap<>(modules)));
    }

    void reword(Map<String, String> overrides) {
        strings = Json.write(new TreeMap<>(overrides));
    }

    boolean isServedBy(Viewer bot) {
        return botAccountId.equals(bot.id()) && botLogin.equals(bot.login());
    }

    void handTo(Viewer bot) {
        botAccountId = bot.id();
        botLogin = bot.login();
    }

    ChannelSettings settings() {
        Map<String, Boolean> modules = Json.read(switches, Switches.class).modules();
        return new ChannelSettings(
                id,
                login,
                version,
                lastDeletedVersion,
                enabled,
                prefix,
                timeZone,
                botAccountId,
                botLogin,
                modules,
                Json.readTexts(strings),
                language,
                shadow);
    }
}
