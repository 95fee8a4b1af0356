package dev.hotsauce.dashboard.owner;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.dashboard.form.FormLayout;
import dev.hotsauce.dashboard.form.FormReader;
import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;

@Singleton
final class TokenPages implements Pages {
    private static final String PATH = "/channels/:channel/tokens";
    private static final List<Field> WISH = List.of(
            Field.text("name", "What it is for"),
            Field.oneOf(
                    "level",
                    "Level",
                    Field.option("viewer", "Viewer: reads the game, points and counters"),
                    Field.option("moderator", "Moderator"),
                    Field.option("admin", "Admin"),
                    Field.option("owner", "Owner")),
            Field.toggle("relaysChat", "It may relay chat over the bridge", false));

    @Override
    public void addTo(Routes routes) {
        routes.get(
                PATH,
                Guard.OWNER,
                visit -> tokens(Reply.page("owner/tokens", "API tokens"), visit, FormReader.blank(WISH), List.of()));
        routes.post(PATH, Guard.OWNER, TokenPages::mint);
        routes.post(PATH + "/revoke", Guard.OWNER, visit -> {
            visit.api().delete(visit.route("tokens").named("id", visit.field("id")));
            return Reply.to(visit.link("tokens"), Notice.REMOVED);
        });
    }

    /** The secret is in this one answer, and so in no address and no history. */
    private static Reply mint(Visit visit) {
        ObjectNode wish = new FormReader(visit::fields, "").read(WISH);
        Reply.View view = Reply.fragment("owner/token-list");
        try {
            JsonNode secret = visit.api().post(visit.route("tokens"), wish).path("token");
            return tokens(view, visit, FormReader.blank(WISH), List.of()).with("secret", secret);
        } catch (Refusal refusal) {
            if (refusal.problem().errors().isEmpty()) {
                throw refusal;
            }
            return tokens(
                    view.withStatus(refusal.problem().status()),
                    visit,
                    wish,
                    refusal.problem().errors());
        }
    }

    private static Reply.View tokens(Reply.View view, Visit visit, JsonNode wish, List<Problem.FieldError> errors) {
        FormLayout layout = new FormLayout(WISH, wish, visit.level(), errors);
        return view.with("inputs", layout.inputs())
                .with("errors", layout.otherErrors())
                .with("secret", "")
                .with(
                        "tokens",
                        visit.api().all(visit.route("tokens")).stream()
                                .sorted(Comparator.comparing(
                                        token -> token.path("createdAt").asText()))
                                .toList());
    }
}
