package dev.hotsauce.trigger.variable;

import dev.hotsauce.common.module.Line;

/** The words that variables give. They are strings of the base module. */
public enum VariableLine implements Line {
    YEAR("@1@ year"),
    YEARS("@1@ years"),
    MONTH("@1@ month"),
    MONTHS("@1@ months"),
    DAY("@1@ day"),
    DAYS("@1@ days"),
    HOUR("@1@ hour"),
    HOURS("@1@ hours"),
    MINUTE("@1@ minute"),
    MINUTES("@1@ minutes"),
    SECOND("@1@ second"),
    SECONDS("@1@ seconds"),
    NOT_FOLLOWING("not following"),
    OFFLINE("offline");

    private final String defaultText;

    VariableLine(String defaultText) {
        this.defaultText = defaultText;
    }

    @Override
    public String defaultText() {
        return defaultText;
    }
}
