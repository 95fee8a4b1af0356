package dev.hotsauce.dashboard.editor;

import dev.hotsauce.dashboard.page.Guard;
import dev.hotsauce.dashboard.page.Pages;
import dev.hotsauce.dashboard.page.Reply;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Gives each section its routes. */
@Singleton
final class EditorPages implements Pages {
    static final List<Section> SECTIONS = Stream.concat(ChatSections.ALL.stream(), ChannelSections.ALL.stream())
            .toList();

    @Override
    public void addTo(Routes routes) {
        for (Section section : SECTIONS) {
            String path = "/channels/:channel/" + section.page();
            if (section.shape() == Section.Shape.ONE_FORM) {
                routes.get(
                        path,
                        section.route().isEmpty() ? Guard.OWNER : Guard.MODERATOR,
                        visit -> new Editor(section, visit).open(""));
            } else {
                routes.get(path, Guard.MODERATOR, visit -> new Listing(section, visit).show());
                routes.get(
                        path + "/edit", Guard.MODERATOR, visit -> new Editor(section, visit).open(visit.query("name")));
                routes.post(path + "/switch", Guard.MODERATOR, visit -> new Listing(section, visit).flip());
            }
            routes.post(path + "/edit", Guard.MODERATOR, visit -> new Editor(section, visit).posted());
            routes.post(path + "/try", Guard.MODERATOR, visit -> new Trial(section, visit).explain());
        }
        routes.post(
                "/channels/:channel/filters/replay",
                Guard.MODERATOR,
                visit -> new Trial(ChatSections.FILTERS, visit).replay());
        routes.get(
                "/channels/:channel/filters/hits",
                Guard.MODERATOR,
                visit -> Reply.fragment("editor/hits")
                        .with(
                                "hits",
                                visit.api()
                                        .get(ChatSections.FILTERS
                                                .routeOf(visit, visit.query("name"))
                                                .then("hits")
                                                .with("limit", 20))
                                        .path("items")));
    }
}
