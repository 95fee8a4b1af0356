package dev.hotsauce.dashboard.home;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.dashboard.access.Cookies;
import dev.hotsauce.dashboard.access.Standing;
import dev.hotsauce.dashboard.access.Standings;
import dev.hotsauce.dashboard.access.Ticket;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Services;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import dev.hotsauce.dashboard.signin.TwitchTrips;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

@Singleton
final class HomePages implements Pages {
    private static final int OPERATORS_FIRST_CHANNELS = 12;

    record Card(String login, String level) {}

    private final Services services;
    private final Standings standings;
    private final TwitchTrips trips;
    private final Cookies cookies;
    private final boolean simulated;

    HomePages(Services services, Standings standings, TwitchTrips trips, Cookies cookies, Environment environment) {
        this.cookies = cookies;
        this.services = services;
        this.standings = standings;
        this.trips = trips;
        this.simulated = environment.text(TwitchSettings.SIMULATOR_URL).isPresent();
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/",
                Guard.ANYONE,
                visit -> visit.standing()
                        .map(standing -> home(visit, standing))
                        .orElseGet(() -> Reply.page("home/welcome", "Sign in").with("next", visit.query("next")))
                        .with("simulated", simulated));
        routes.post("/add-my-channel", Guard.SIGNED_IN, this::addOwnChannel);
    }

    private static Reply.View home(Visit visit, Standing standing) {
        Map<String, Level> channels = new TreeMap<>(standing.channels());
        String trouble = standing.doubt();
        if (standing.operator()) {
            try {
                visit.api()
                        .get(Route.of("channels").with("limit", OPERATORS_FIRST_CHANNELS))
                        .path("items")
                        .forEach(channel ->
                                channels.putIfAbsent(channel.path("login").asText(), Level.OPERATOR));
            } catch (Refusal outage) {
                trouble = outage.problem().detail();
            }
        }
        return Reply.page("home/home", "Your channels")
                .with(
                        "channels",
                        channels.entrySet().stream()
                                .map(each ->
                                        new Card(each.getKey(), each.getValue().label()))
                                .toList())
                .with("mayAdd", standing.mayAddChannel())
                .with("trouble", trouble);
    }

    /** The first of two clicks. The second is at Twitch, and gives the broadcaster's grant. */
    private Reply addOwnChannel(Visit visit) {
        Ticket ticket = visit.ticket().orElseThrow();
        String sessionId = Optional.ofNullable(ticket.sessionId())
                .orElseThrow(() -> Problem.of(403, "Sign in with Twitch to add your own channel.")
                        .refusal());
        // With their name on it, for the log of changes. The service decides whether they may.
        Caller asking = new Caller(visit.standing().orElseThrow().name(), Level.OPERATOR, null, null, Via.DASHBOARD);
        Standing owner = standings.learn(services.as(asking)
                .post(Route.of("sessions").named("id", sessionId).then("channel"), Map.of()));
        String channel = owner.ownChannel().orElseThrow();
        cookies.give(visit.exchange(), ticket.owning(channel));
        JsonNode invitation = services.as(owner.callerIn(channel))
                .post(Route.inChannel(channel).then("grant/authorization"), Map.of());
        return Reply.to(trips.expectBack(visit, invitation, "/channels/" + channel));
    }
}
