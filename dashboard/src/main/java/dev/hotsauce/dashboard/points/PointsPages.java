package dev.hotsauce.dashboard.points;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.dashboard.form.FormLayout;
import dev.hotsauce.dashboard.form.FormReader;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

@Singleton
final class PointsPages implements Pages {
    private static final int PAGE = 50;
    private static final List<Field> ADJUSTMENT = List.of(
            Field.number("amount", "Points").help("A negative number takes points away."),
            Field.text("reason", "Reason").help("It stays in the history, with your name."));

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/channels/:channel/points",
                Guard.MODERATOR,
                visit -> Reply.page("points/leaderboard", "Points")
                        .with("places", visit.listed(visit.route("points"), PAGE)));
        routes.get("/channels/:channel/points/viewer", Guard.MODERATOR, PointsPages::viewer);
        routes.post("/channels/:channel/points/viewer", Guard.MODERATOR, PointsPages::adjust);
        routes.post("/channels/:channel/points/reverse", Guard.MODERATOR, PointsPages::reverse);
        routes.post("/channels/:channel/points/erase", Guard.OWNER, visit -> {
            visit.api().delete(visit.route("viewers").named("user", visit.field("user")));
            return Reply.to(visit.link("points"), Notice.ERASED);
        });
    }

    /** A round's transfers are reversed together. Whoever has spent some gives back what is left, as the page warns. */
    private static Reply reverse(Visit visit) {
        String kind = visit.field("round").isEmpty() ? "transfer" : "round";
        visit.api().post(visit.route("ledger/reversals"), Map.of(kind, visit.field(kind), "partial", true));
        return Reply.to(visit.link("points/viewer?user=" + Route.encode(visit.field("user"))), Notice.REVERSED);
    }

    private static Reply viewer(Visit visit) {
        Route account = visit.route("points").named("user", visit.query("user").strip());
        JsonNode balance = visit.api().get(account);
        String user = balance.path("user").asText();
        return form(Reply.page("points/viewer", user), visit, user, Trees.object(), List.of())
                .with("balance", balance.path("balance"))
                .with("mayAdjust", visit.may("POST", account))
                .with("mayErase", visit.may("DELETE", visit.route("viewers")))
                .with("history", visit.listed(visit.route("ledger/viewers").named("user", user), PAGE));
    }

    /** Each form has a key of its own, so sending it twice adjusts once. */
    private static Reply adjust(Visit visit) {
        String user = visit.field("user");
        ObjectNode adjustment = new FormReader(visit::fields, "").read(ADJUSTMENT);
        if (!visit.field("key").matches("[\\w-]{1,64}")) {
            throw new InvalidField("key", "is missing: reload the page");
        }
        try {
            if (!adjustment.has("reason")) {
                throw Problem.about(400, "reason", "is required").refusal();
            }
            visit.api()
                    .with("Idempotency-Key", visit.field("key"))
                    .post(visit.route("points").named("user", user).then("adjustments"), adjustment);
        } catch (Refusal refusal) {
            if (refusal.problem().status() != 400) {
                throw refusal;
            }
            return form(
                    Reply.fragment("points/adjustment").withStatus(400),
                    visit,
                    user,
                    adjustment,
                    refusal.problem().errors());
        }
        return Reply.to(visit.link("points/viewer?user=" + Route.encode(user)), Notice.ADJUSTED);
    }

    private static Reply.View form(
            Reply.View view, Visit visit, String user, JsonNode adjustment, List<Problem.FieldError> errors) {
        FormLayout layout = new FormLayout(ADJUSTMENT, adjustment, visit.level(), errors);
        return view.with("user", user)
                .with("key", UUID.randomUUID().toString())
                .with("inputs", layout.inputs())
                .with("errors", layout.otherErrors());
    }
}
