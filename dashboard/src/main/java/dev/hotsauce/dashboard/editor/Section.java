package dev.hotsauce.dashboard.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.dashboard.api.Route;
import dev.hotsauce.dashboard.form.Field;
import dev.hotsauce.dashboard.page.Visit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One kind of setting, as its editor shows it.
 *
 * @param page its path below the channel's pages
 * @param route its path below the channel in the API
 * @param key the field of an item that holds its name
 * @param draft gives an unsaved item, by its name and its JSON, as the explain route takes it
 */
record Section(
        String page,
        String route,
        Shape shape,
        Words words,
        String key,
        List<Field> fields,
        Function<JsonNode, Summary> summary,
        BiFunction<String, JsonNode, Map<String, Object>> draft) {
    enum Shape {
        /** Items that are made and removed here. */
        OWN_ITEMS,

        /** A short list that the modules bring. An item can be changed, or put back as it was. */
        GIVEN_ITEMS,
        ONE_FORM
    }

    /**
     * The section's own texts.
     *
     * @param thing one item, in lower case
     * @param example shown while the list is empty
     */
    record Words(String title, String thing, String about, String nameLabel, String example) {}

    /** An item in its list. */
    record Summary(String text, List<String> tags) {
        static Summary of(String text, String... tags) {
            return new Summary(
                    text, Stream.of(tags).filter(tag -> !tag.isEmpty()).toList());
        }
    }

    Route routeOf(Visit visit, String name) {
        return shape == Shape.ONE_FORM ? visit.route(route) : visit.route(route).named("name", name);
    }

    /** Whether the log of changes means this item by that setting. */
    boolean isLoggedAs(String setting, String name) {
        return setting.equalsIgnoreCase(
                shape != Shape.ONE_FORM ? route + "/" + name : route.isEmpty() ? "channel" : route);
    }

    boolean isEditableBy(Visit visit) {
        return visit.may("PUT", visit.route(route));
    }

    /** Nobody edits what is locked, or is for a level above their own. */
    boolean isEditableBy(Visit visit, JsonNode item) {
        boolean outranks = Arrays.stream(Level.values())
                .anyMatch(level -> level.label().equals(item.path("level").asText())
                        && !visit.level().includes(level));
        return isEditableBy(visit) && !outranks && !item.path("locked").asBoolean();
    }
}
