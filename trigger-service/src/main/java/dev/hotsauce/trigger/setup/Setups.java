package dev.hotsauce.trigger.setup;

import com.google.common.collect.Lists;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.editor.Config;
import dev.hotsauce.trigger.outside.Siblings;
import dev.hotsauce.trigger.state.People;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Exports a channel's setup, and imports into it. Its calls block. */
@Singleton
public final class Setups {
    /** One request. The ids in {@code disable} are of built-in commands that may give way. */
    public record Order(Channel channel, Caller caller, boolean preview, Set<String> disable) {}

    private final Config config;
    private final Siblings siblings;
    private final TwitchLookup twitch;
    private final Clock clock;

    Setups(Config config, Siblings siblings, TwitchLookup twitch, Clock clock) {
        this.config = config;
        this.siblings = siblings;
        this.twitch = twitch;
        this.clock = clock;
    }

    public String export(ChannelSettings channel, Caller caller) {
        List<Piece> others = elsewhere(channel, caller).pieces(catalogue(), any -> true);
        return SetupText.of(
                setupOf(config.query(SetupTables.READ, channel.id()).await().indefinitely(), others).values().stream()
                        .filter(piece -> !piece.holdsSql() || caller.level() == Level.OPERATOR)
                        .toList(),
                !channel.bridged());
    }

    public ImportReport importOwn(Order order, byte[] file) {
        order.caller().require(Level.OWNER, "from");
        ChannelSettings channel = order.channel().settings();
        return new SetupFile(file, channel, catalogue(), elsewhere(channel, order.caller())::gameDefaults)
                .use(parcel -> take(order, parcel));
    }

    /** This service's part is one transaction, and comes last. If anything fails, what the others were given is taken back. */
    public ImportReport take(Order order, Parcel parcel) {
        ChannelSettings channel = order.channel().settings();
        identify(channel.id(), parcel);
        Elsewhere elsewhere = elsewhere(channel, order.caller());
        List<Piece> others = elsewhere.pieces(catalogue(), parcel::isAllOf);
        Planner.Terms terms = new Planner.Terms(
                order.channel(),
                catalogue(),
                config.platform().conditions(),
                order.caller().level(),
                order.disable());
        Function<List<Row>, Plan> planning =
                rows -> Planner.plan(setupOf(rows, others), parcel, terms, order.preview());
        Plan first = planning.apply(
                config.query(SetupTables.READ, channel.id()).await().indefinitely());
        if (order.preview()) {
            return first.report();
        }
        AtomicReference<Plan> plan = new AtomicReference<>(first);
        try {
            elsewhere.write(first);
            // Planned again under the lock, since someone may have edited the channel meanwhile.
            config.writeMany(
                            channel.id(),
                            transaction -> transaction
                                    .query(SetupTables.READ, channel.id())
                                    .chain(rows -> Flow.onAWorker(() -> planning.apply(rows)))
                                    .invoke(plan::set)
                                    .chain(last -> SetupTables.write(transaction, channel, last, clock.instant())))
                    .await()
                    .indefinitely();
            return Objects.requireNonNull(plan.get()).report();
        } catch (RuntimeException failure) {
            List<String> stuck = Outbox.isSavedAnyway(failure) ? List.of() : elsewhere.undo();
            throw stuck.isEmpty()
                    ? failure
                    : Problem.of(
                                    503,
                                    "The import failed, and " + String.join(", ", stuck)
                                            + " could not be put back. Import it again.")
                            .refusal();
        }
    }

    private void identify(String channelId, Parcel parcel) {
        List<String> logins = parcel.unidentified();
        if (logins.size() > People.MOST) {
            throw new InvalidField("regulars", "may have " + People.MOST + " people who have no id");
        }
        parcel.identify(Lists.partition(logins, TwitchLookup.MOST_AT_ONCE).stream()
                .flatMap(some -> twitch.usersWithLogins(channelId, some).await().indefinitely().stream())
                .collect(Collectors.toMap(Viewer::login, Viewer::id)));
    }

    private Map<Piece.Place, Piece> setupOf(List<Row> rows, List<Piece> others) {
        Map<Piece.Place, Piece> setup = SetupTables.piecesIn(rows, catalogue());
        others.forEach(piece -> setup.put(piece.place(), piece));
        return setup;
    }

    private Elsewhere elsewhere(ChannelSettings channel, Caller caller) {
        return new Elsewhere(siblings.visit(channel.login(), caller), channel);
    }

    private Catalogue catalogue() {
        return config.platform().modules().now();
    }
}
