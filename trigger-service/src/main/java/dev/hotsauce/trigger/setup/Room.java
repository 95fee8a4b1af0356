package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.filter.FilterSet;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Counters;
import dev.hotsauce.trigger.state.People;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Holds a setup to the limits that the routes have. */
final class Room {
    private final Map<Piece.Place, Integer> weights = new HashMap<>();
    private final Map<Section, Integer> sizes = new EnumMap<>(Section.class);
    private long ofItems;
    private long ofFilters;

    /** In place of an earlier version of it. */
    void count(Piece piece, int weight) {
        Integer earlier = weights.put(piece.place(), weight);
        int more = weight - Objects.requireNonNullElse(earlier, 0);
        sizes.merge(piece.section(), earlier == null ? 1 : 0, Integer::sum);
        ofFilters += piece.section() == Section.FILTERS ? more : 0;
        ofItems += piece.section().holdsItems() ? more : 0;
    }

    /** Throws {@link InvalidField} if it would not fit. */
    void require(Piece piece, int weight) {
        Section section = piece.section();
        if (!weights.containsKey(piece.place()) && sizes.getOrDefault(section, 0) >= mostOf(section)) {
            throw new InvalidField("name", "would be one past the limit of " + mostOf(section) + " " + section.label());
        }
        int more = weight - weights.getOrDefault(piece.place(), 0);
        boolean filter = section == Section.FILTERS;
        int budget = filter ? FilterSet.MOST_WEIGHT : Item.MOST_WEIGHT;
        if (more > 0 && (filter ? ofFilters : ofItems) + more > budget) {
            throw new InvalidField("phrases", "would take the channel past its matching budget of " + budget);
        }
    }

    private static int mostOf(Section section) {
        return switch (section) {
            case COMMANDS, TRIGGERS, TIMERS, RULES -> Item.mostOf(Kind.labelled(section.noun()));
            case FILTERS -> FilterSet.MOST;
            case COUNTERS -> Counters.MOST;
            case ADMINS, REGULARS, BOTS -> People.MOST;
            default -> Integer.MAX_VALUE;
        };
    }
}
