package dev.hotsauce.dashboard.owner;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.dashboard.access.Standings;
import dev.hotsauce.dashboard.access.Ticket;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import dev.hotsauce.dashboard.signin.TwitchTrips;
import jakarta.inject.Singleton;
import java.util.Map;

/** The broadcaster's grant, the channel's own bot, and taking the bot away. */
@Singleton
final class TwitchAccessPages implements Pages {
    private static final String PATH = "/channels/:channel/twitch";

    private final TwitchTrips trips;
    private final Standings standings;

    TwitchAccessPages(TwitchTrips trips, Standings standings) {
        this.trips = trips;
        this.standings = standings;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Guard.OWNER, TwitchAccessPages::show);
        routes.post(PATH + "/grant", Guard.OWNER, this::askForGrant);
        routes.post(
                PATH + "/bot",
                Guard.OWNER,
                visit -> invitation(
                        visit,
                        visit.api().post(visit.route("account/authorization"), Map.of("login", visit.field("login")))));
        routes.post(PATH + "/forget-grant", Guard.OWNER, visit -> forget(visit, "grant"));
        routes.post(PATH + "/forget-bot", Guard.OWNER, visit -> forget(visit, "account"));
        routes.post(PATH + "/delete", Guard.OWNER, this::deleteChannel);
    }

    private static Reply show(Visit visit) {
        boolean bridged = visit.api().get(visit.route("")).path("bridge").asBoolean();
        return Reply.page("owner/twitch", "Twitch access")
                .with("bridged", bridged)
                .with(
                        "grant",
                        bridged ? null : visit.api().find(visit.route("grant")).orElse(null))
                .with("account", bridged ? null : visit.api().get(visit.route("account")));
    }

    /** The broadcaster goes straight to Twitch. An operator gets a link to pass on. */
    private Reply askForGrant(Visit visit) {
        JsonNode invitation = visit.api().post(visit.route("grant/authorization"), Map.of());
        return visit.standing().orElseThrow().channels().get(visit.channel()) == Level.OWNER
                ? Reply.to(trips.expectBack(visit, invitation, visit.link("")))
                : invitation(visit, invitation);
    }

    private Reply invitation(Visit visit, JsonNode invitation) {
        return Reply.fragment("page/invitation")
                .with("url", trips.expectBack(visit, invitation, visit.link("twitch")))
                .with("login", invitation.path("login"));
    }

    private static Reply forget(Visit visit, String route) {
        visit.api().delete(visit.route(route));
        return Reply.to(visit.link("twitch"), Notice.REMOVED);
    }

    private Reply deleteChannel(Visit visit) {
        if (!visit.field("login").strip().equalsIgnoreCase(visit.channel())) {
            throw Problem.of(400, "To delete the channel, type its name: " + visit.channel())
                    .refusal();
        }
        visit.api().delete(visit.route(""));
        visit.ticket().map(Ticket::sessionId).ifPresent(standings::forget);
        return Reply.to("/", Notice.REMOVED);
    }
}
