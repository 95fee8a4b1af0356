package dev.hotsauce.trigger.dialect;

import java.util.function.Function;

/** Whose variables a text has. The same spelling can mean different things. */
public enum Dialect {
    NIGHTBOT(NightbotVariables::translate),
    STREAMELEMENTS(StreamElementsVariables::translate),
    FOSSABOT(FossabotVariables::translate);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
    private final Function<Use, String> meaning;

    Dialect(Function<Use, String> meaning) {
        this.meaning = meaning;
    }

    String translate(Use use) {
        return meaning.apply(use);
    }

    /** To the others, a brace after a dollar sign is JavaScript or plain text. */
    boolean takesBraces() {
        return this == STREAMELEMENTS;
    }
}
