package dev.hotsauce.dashboard.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.dashboard.activity.ChangeLog;
import dev.hotsauce.dashboard.api.Api;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.api.Trees;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.dashboard.form.FormLayout;
import dev.hotsauce.dashboard.form.FormReader;
import dev.hotsauce.dashboard.form.Input;
import dev.hotsauce.dashboard.page.Notice;
import dev.hotsauce.dashboard.page.Reply;
import dev.hotsauce.dashboard.page.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A section's form, for one request. */
record Editor(Section section, Visit visit) {
    /**
     * What is being edited.
     *
     * @param revision the newest change that its editor has been shown
     */
    private record Draft(String name, boolean isNew, long revision, JsonNode json) {}

    /** With no name, a list's form is for a new item. */
    Reply open(String name) {
        if (name.isEmpty() && section.shape() != Section.Shape.ONE_FORM) {
            if (section.shape() != Section.Shape.OWN_ITEMS || !section.isEditableBy(visit)) {
                throw Problem.of(
                                403, "You cannot add " + section.words().title().toLowerCase(Locale.ROOT) + " here.")
                        .refusal();
            }
            return page("New " + section.words().thing(), new Draft("", true, 0, FormReader.blank(section.fields())));
        }
        Route route = section.routeOf(visit, name);
        // Before the item, so that a change between the two reads is a conflict and not a loss.
        long revision = ChangeLog.revisionBefore(visit, route);
        JsonNode item = visit.api().get(route);
        String stored = item.path(section.key()).asText("");
        return page(stored.isEmpty() ? section.words().title() : stored, new Draft(stored, false, revision, item));
    }

    Reply posted() {
        String request = visit.field("~do");
        Draft draft = new Draft(
                visit.field("~name").strip(),
                visit.field("~new").equals("true"),
                FormReader.number(visit.field("~revision")).asLong(),
                new FormReader(visit::fields, request).read(section.fields()));
        try {
            return switch (request) {
                case "save" -> save(draft);
                case "delete" -> delete(draft);
                default -> form(Reply.fragment("editor/form"), draft, true, List.of());
            };
        } catch (Refusal refusal) {
            return refused(draft, refusal);
        }
    }

    private Reply save(Draft draft) {
        Api api = draft.isNew() ? visit.api().onlyIfNew() : visit.api().unlessChangedSince(draft.revision());
        Route route = section.routeOf(visit, draft.name());
        // A form shows the values in force. Those that are the defaults must go on following them.
        if (section.equals(ChannelSections.STRINGS)
                && draft.json().path("text").equals(api.get(route).path("standard"))) {
            api.delete(route);
        } else if (section.equals(ChannelSections.GAME)) {
            JsonNode defaults = api.get(route.then("defaults"));
            api.put(
                    route,
                    draft.json()
                            .propertyStream()
                            .filter(field -> !field.getValue()
                                    .asText()
                                    .equals(defaults.path(field.getKey()).asText()))
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        } else {
            api.put(route, draft.json());
        }
        return Reply.to(visit.link(section.page()), Notice.SAVED);
    }

    private Reply delete(Draft draft) {
        if (removal().isEmpty()) {
            throw Problem.of(400, "There is nothing to remove here.").refusal();
        }
        visit.api().unlessChangedSince(draft.revision()).delete(section.routeOf(visit, draft.name()));
        return Reply.to(
                visit.link(section.page()),
                section.shape() == Section.Shape.OWN_ITEMS ? Notice.REMOVED : Notice.RESTORED);
    }

    private Reply refused(Draft draft, Refusal refusal) {
        Problem problem = refusal.problem();
        Reply.View view = Reply.fragment("editor/form").withStatus(problem.status());
        if (problem.status() == 412 && !draft.isNew()) {
            Route route = section.routeOf(visit, draft.name());
            long revision = ChangeLog.revisionBefore(visit, route);
            return form(view, new Draft(draft.name(), false, revision, draft.json()), true, List.of())
                    .with("conflict", true)
                    .with(
                            "theirs",
                            ChangeLog.since(
                                    visit,
                                    route.owner(),
                                    draft.revision(),
                                    setting -> section.isLoggedAs(setting, draft.name())));
        }
        if (problem.errors().isEmpty()) {
            throw refusal;
        }
        return form(view, draft, true, problem.errors());
    }

    private Reply page(String title, Draft draft) {
        return form(Reply.page("editor/edit", title), draft, section.isEditableBy(visit, draft.json()), List.of())
                .with(
                        "about",
                        draft.json().path("description").asText(section.words().about()))
                .with("standard", draft.json().path("standard").asText(""))
                .with("isFilter", section.equals(ChatSections.FILTERS))
                .with("isListed", section.shape() != Section.Shape.ONE_FORM)
                .with(
                        "triesDraft",
                        section.isEditableBy(visit, draft.json())
                                && !section.draft()
                                        .apply(draft.name(), draft.json())
                                        .isEmpty());
    }

    private Reply.View form(Reply.View view, Draft draft, boolean editable, List<Problem.FieldError> errors) {
        Map<Boolean, List<Problem.FieldError>> aboutName = errors.stream()
                .collect(Collectors.partitioningBy(
                        error -> draft.isNew() && Set.of("name", "user").contains(error.field())));
        FormLayout layout =
                new FormLayout(section.fields(), draft.json(), visit.level(), aboutName.getOrDefault(false, List.of()));
        List<Input> inputs = new ArrayList<>(layout.inputs());
        if (draft.isNew()) {
            inputs.addAll(
                    0,
                    new FormLayout(
                                    List.of(Field.text("~name", section.words().nameLabel())),
                                    Trees.of(Map.of("~name", draft.name())),
                                    visit.level(),
                                    aboutName.getOrDefault(true, List.of()).stream()
                                            .map(error -> new Problem.FieldError("~name", error.message()))
                                            .toList())
                            .inputs());
        }
        return view.with("words", section.words())
                .with("page", visit.link(section.page()))
                .with(
                        "again",
                        visit.link(section.page())
                                + (draft.name().isEmpty() ? "" : "/edit?name=" + Route.encode(draft.name())))
                .with("postTo", visit.link(section.page()) + "/edit")
                .with("name", draft.name())
                .with("isNew", draft.isNew())
                .with("revision", draft.revision())
                .with("editable", editable)
                .with("saves", draft.isNew() || !section.fields().isEmpty())
                .with("removal", draft.isNew() ? "" : removal())
                .with("inputs", inputs)
                .with("errors", layout.otherErrors())
                .with("conflict", false);
    }

    /** The label of the button that deletes, if there is one. Deleting the channel's settings would delete the channel. */
    private String removal() {
        if (section.route().isEmpty()) {
            return "";
        }
        return section.shape() == Section.Shape.OWN_ITEMS ? "Remove" : "Restore the default";
    }
}
