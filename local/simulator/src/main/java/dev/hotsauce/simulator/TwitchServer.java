package dev.hotsauce.simulator;

import dev.hotsauce.simulator.controls.ChatControls;
import dev.hotsauce.simulator.controls.Controls;
import dev.hotsauce.simulator.controls.EventSubControls;
import dev.hotsauce.simulator.controls.FaultControls;
import dev.hotsauce.simulator.controls.FollowControls;
import dev.hotsauce.simulator.controls.GrantControls;
import dev.hotsauce.simulator.controls.HistoryControls;
import dev.hotsauce.simulator.controls.ModeratorControls;
import dev.hotsauce.simulator.controls.OccasionControls;
import dev.hotsauce.simulator.controls.RoomControls;
import dev.hotsauce.simulator.controls.StateControls;
import dev.hotsauce.simulator.description.Conformance;
import dev.hotsauce.simulator.description.Description;
import dev.hotsauce.simulator.eventsub.Conduits;
import dev.hotsauce.simulator.eventsub.EventSubRoute;
import dev.hotsauce.simulator.eventsub.EventSubServer;
import dev.hotsauce.simulator.eventsub.Subscriptions;
import dev.hotsauce.simulator.faults.Faults;
import dev.hotsauce.simulator.faults.MovableClock;
import dev.hotsauce.simulator.helix.ChannelCalls;
import dev.hotsauce.simulator.helix.ClipCalls;
import dev.hotsauce.simulator.helix.CommercialCall;
import dev.hotsauce.simulator.helix.ConduitCalls;
import dev.hotsauce.simulator.helix.FollowerCall;
import dev.hotsauce.simulator.helix.HelixGate;
import dev.hotsauce.simulator.helix.HelixRoutes;
import dev.hotsauce.simulator.helix.LookupCalls;
import dev.hotsauce.simulator.helix.ModerationCalls;
import dev.hotsauce.simulator.helix.SendCall;
import dev.hotsauce.simulator.helix.SubscribeCall;
import dev.hotsauce.simulator.helix.SubscriptionCalls;
import dev.hotsauce.simulator.helix.WhisperCall;
import dev.hotsauce.simulator.history.History;
import dev.hotsauce.simulator.history.Violations;
import dev.hotsauce.simulator.irc.IrcDoor;
import dev.hotsauce.simulator.irc.IrcRoute;
import dev.hotsauce.simulator.irc.IrcServer;
import dev.hotsauce.simulator.limits.Allowance;
import dev.hotsauce.simulator.listings.Categories;
import dev.hotsauce.simulator.listings.Listings;
import dev.hotsauce.simulator.oauth.Application;
import dev.hotsauce.simulator.oauth.ConsentPage;
import dev.hotsauce.simulator.oauth.Grants;
import dev.hotsauce.simulator.oauth.OAuthRoutes;
import dev.hotsauce.simulator.oauth.Tokens;
import dev.hotsauce.simulator.rooms.BotVoice;
import dev.hotsauce.simulator.rooms.Chat;
import dev.hotsauce.simulator.rooms.Follows;
import dev.hotsauce.simulator.rooms.Joins;
import dev.hotsauce.simulator.rooms.Moderation;
import dev.hotsauce.simulator.rooms.Rooms;
import dev.hotsauce.simulator.rooms.Transport;
import dev.hotsauce.simulator.storage.Journal;
import dev.hotsauce.simulator.storage.Sequence;
import dev.hotsauce.simulator.users.Users;
import dev.hotsauce.simulator.web.Exchange;
import dev.hotsauce.simulator.web.Pages;
import dev.hotsauce.simulator.web.Problem;
import io.vertx.core.AbstractVerticle;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wires the parts together. They all run on this verticle's one thread, so none of them needs a lock. */
final class TwitchServer extends AbstractVerticle {
    private static final int TICK_MILLIS = 100;

    private final Settings settings;
    private final Journal journal;
    private final @Nullable Description description;
    private volatile int port;

    TwitchServer(Settings settings, Journal journal, @Nullable Description description) {
        this.description = description;
        this.settings = settings;
        this.journal = journal;
    }

    int port() {
        return port;
    }

    @Override
    public void start(Promise<Void> started) {
        MovableClock clock = new MovableClock(settings.clock, journal);
        Allowance allowance = Allowance.of(settings.verifiedBot, settings.unlimited);
        Users users = new Users(journal);
        Rooms rooms = new Rooms(users, journal, clock);
        Categories categories = new Categories(journal);
        Listings listings = new Listings(journal);
        Violations violations = new Violations(clock);
        History history = new History(journal, clock);
        Chat chat = new Chat(history, clock);
        Moderation moderation = new Moderation(rooms, chat, clock);
        BotVoice voice = new BotVoice(chat, allowance, violations, clock);
        Joins joins = new Joins(rooms, allowance, violations, clock);
        Faults faults = new Faults(clock);
        Application application = new Application(settings.clientId, settings.clientSecret, settings.redirectUris);
        Grants grants = new Grants(journal, users.bot(), settings.botScopes);
        Tokens tokens = new Tokens(journal, grants, clock, settings.tokenLifetime);
        tokens.adopt(settings.refreshToken, users.bot(), settings.botScopes);
        IrcServer irc = new IrcServer(
                rooms,
                voice,
                new IrcDoor(tokens, users, allowance, violations, clock),
                joins,
                faults,
                violations,
                clock);
        Subscriptions subscriptions = new Subscriptions(users, rooms, grants, faults, journal, clock);
        Conduits conduits = new Conduits(subscriptions, journal, clock);
        EventSubServer eventSub = new EventSubServer(settings.clientId, subscriptions, conduits, grants, clock);
        grants.onNarrowed(eventSub::grantNarrowed);
        List<Transport> transports = List.of(irc, eventSub);

        Router router = Router.router(vertx);
        new IrcRoute(irc, faults).mount(router);
        new EventSubRoute(eventSub, faults, violations, clock).mount(router);
        router.route().handler(Exchange::readBody);
        router.get("/health").handler(http -> Exchange.json(http, 200, Map.of("status", "UP")));
        new OAuthRoutes(application, tokens, users, violations, clock).mount(router);
        new ConsentPage(application, tokens, users, violations).mount(router);

        HelixGate gate = new HelixGate(settings.clientId, tokens, grants, users, allowance, clock);
        Conformance conformance = new Conformance(description, violations);
        HelixRoutes helix = new HelixRoutes(gate, faults, violations, conformance);
        new LookupCalls(users, rooms, listings).register(helix);
        Follows follows = new Follows(journal);
        new FollowerCall(users, rooms, follows).register(helix);
        new ChannelCalls(rooms, listings, categories, history).register(helix);
        new CommercialCall(rooms, history, allowance, clock).register(helix);
        new ClipCalls(rooms, listings, history, clock).register(helix);
        new SendCall(rooms, chat, grants, voice).register(helix);
        new ModerationCalls(users, rooms, chat, moderation, history, violations, allowance, clock).register(helix);
        new WhisperCall(users, history, allowance, violations, clock).register(helix);
        new ConduitCalls(conduits, eventSub, faults, allowance).register(helix);
        new SubscriptionCalls(subscriptions, allowance).register(helix);
        new SubscribeCall(
                        settings.clientId,
                        users,
                        rooms,
                        grants,
                        joins,
                        eventSub,
                        conduits,
                        subscriptions,
                        allowance,
                        clock)
                .register(helix);
        helix.mount(router);

        Controls controls = new Controls(router, users, rooms);
        new ChatControls(users, rooms, chat, transports, clock).register(controls);
        new StateControls(users, rooms, listings, categories).register(controls);
        new RoomControls(rooms, listings).register(controls);
        new FollowControls(follows, clock).register(controls);
        new ModeratorControls(chat, moderation).register(controls);
        new OccasionControls(users, chat, transports, new Sequence(journal, "whispers"), clock).register(controls);
        new GrantControls(application, tokens, grants).register(controls);
        new HistoryControls(history, violations, conformance).register(controls);
        new EventSubControls(eventSub, conduits, subscriptions).register(controls);
        new FaultControls(faults, transports, eventSub, tokens, clock).register(controls);
        Pages.mount(router);
        Problem.answerFailures(router);

        vertx.setPeriodic(TICK_MILLIS, timer -> transports.forEach(Transport::tick));
        vertx.createHttpServer(new HttpServerOptions()
                        .setHttp2ClearTextEnabled(false)
                        .setHandle100ContinueAutomatically(true)
                        .setMaxInitialLineLength(16_384)
                        .setWebSocketSubProtocols(List.of(IrcRoute.SUBPROTOCOL))
                        .setPerFrameWebSocketCompressionSupported(false)
                        .setPerMessageWebSocketCompressionSupported(false))
                .requestHandler(router)
                .listen(settings.port, settings.host)
                .onSuccess(server -> port = server.actualPort())
                .<Void>mapEmpty()
                .onComplete(started);
    }
}
