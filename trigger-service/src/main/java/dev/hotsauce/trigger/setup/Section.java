package dev.hotsauce.trigger.setup;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a channel's setup, in the order of its file. Each is named as its route is. */
public enum Section {
    SETTINGS("settings", Shape.ONE),
    MODULES("module", Shape.NAMED),
    BUILT_INS("built-in", Shape.NAMED),
    COMMANDS("command", Shape.NAMED),
    TRIGGERS("trigger", Shape.NAMED),
    TIMERS("timer", Shape.NAMED),
    RULES("rule", Shape.NAMED),
    COUNTERS("counter", Shape.NAMED),
    FILTERS("filter", Shape.NAMED),
    FILTER_SETTINGS("filter-settings", Shape.ONE),
    ADMINS("admin", Shape.PEOPLE),
    REGULARS("regular", Shape.PEOPLE),
    BOTS("bot", Shape.PEOPLE),
    STRINGS("string", Shape.NAMED),
    GAME("game", Shape.ONE),
    POINTS_SETTINGS("points-settings", Shape.ONE),
    ECONOMY_SETTINGS("economy-settings", Shape.ONE);

    enum Shape {
        ONE,
        NAMED,
        PEOPLE
    }

    final Shape shape;
    private final String noun;

    Section(String noun, Shape shape) {
        this.noun = noun;
        this.shape = shape;
    }

    static Optional<Section> labelled(String label) {
        return Stream.of(values())
                .filter(section -> section.label().equalsIgnoreCase(label))
                .findAny();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What one of its entries is called. */
    String noun() {
        return noun;
    }

    boolean holdsItems() {
        return this == COMMANDS || this == TRIGGERS || this == TIMERS || this == RULES;
    }

    /** Whether another service stores it. */
    boolean isElsewhere() {
        return this == SETTINGS || this == MODULES || this == STRINGS || this == GAME || this == POINTS_SETTINGS;
    }
}
