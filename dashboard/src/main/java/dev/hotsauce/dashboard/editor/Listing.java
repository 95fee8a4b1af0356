package dev.hotsauce.dashboard.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.request.Search;
import dev.hotsauce.dashboard.activity.ChangeLog;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import java.util.Comparator;
import java.util.List;

/** A section's list, for one request. */
record Listing(Section section, Visit visit) {
    private static final int PAGE = 50;
    private static final int LONGEST_SUMMARY = 220;

    /** Its id stays the same when the line is drawn again, which lets the switch keep the focus. */
    record Line(
            String id,
            String name,
            String title,
            String text,
            List<String> tags,
            boolean hasSwitch,
            boolean on,
            boolean editable) {}

    Reply show() {
        List<Line> lines;
        String next = "";
        if (section.shape() == Section.Shape.GIVEN_ITEMS) {
            Search search = new Search(visit.query("q"));
            lines = visit.api().all(visit.route(section.route())).stream()
                    .sorted(Comparator.comparing(Listing::rankOf))
                    .map(this::lineOf)
                    .filter(line -> search.finds(
                            line.name() + " " + line.title() + " " + line.text() + " " + String.join(" ", line.tags())))
                    .toList();
        } else {
            JsonNode page = visit.listed(visit.route(section.route()), PAGE);
            lines = page.path("items").valueStream().map(this::lineOf).toList();
            next = page.path("next").asText("");
        }
        return Reply.page("editor/list", section.words().title())
                .with("words", section.words())
                .with("page", visit.link(section.page()))
                .with("mayAdd", section.shape() == Section.Shape.OWN_ITEMS && section.isEditableBy(visit))
                .with("lines", lines)
                .with("next", next);
    }

    /** The API replaces an item whole, so this writes back what is stored now, unless that changes meanwhile. */
    Reply flip() {
        Route route = section.routeOf(visit, visit.field("name"));
        long revision = ChangeLog.revisionBefore(visit, route);
        ObjectNode item = (ObjectNode) visit.api().get(route);
        item.put("enabled", visit.field("on").equals("true"));
        return Reply.fragment("editor/switch")
                .with("page", visit.link(section.page()))
                .with("line", lineOf(visit.api().unlessChangedSince(revision).put(route, item)));
    }

    /** What the channel has reworded comes first. What is locked, or is only a command's description, comes last. */
    private static int rankOf(JsonNode item) {
        if (item.path("overridden").asBoolean()) {
            return 0;
        }
        return item.path("locked").asBoolean() || item.path("key").asText().contains("-about-") ? 2 : 1;
    }

    private Line lineOf(JsonNode item) {
        Section.Summary summary = section.summary().apply(item);
        String name = item.path(section.key()).asText();
        return new Line(
                Integer.toHexString(name.hashCode()),
                name,
                item.path("name").asText(name),
                ChatText.shorten(summary.text(), LONGEST_SUMMARY),
                summary.tags(),
                item.has("enabled"),
                item.path("enabled").asBoolean(true),
                section.isEditableBy(visit, item));
    }
}
