package dev.hotsauce.system.simulation.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Something that the bot said or did, as a viewer would read it. */
public record Utterance(Kind kind, String text, Matcher details) {
    public enum Kind {
        OPENED("in the oven"),
        LIT(
                "is HOT",
                "@(?<viewer>\\w+) has it.* Pot: (?<pot>\\d+) .* Prize: (?<prize>\\d+). Players: (?<players>[\\w, ]+)"),
        CAUGHT("bare hands", "@(?<viewer>\\w+)"),
        JUGGLED("is juggling", "@(?<viewer>\\w+)"),
        SIZZLING("in your lap", "@(?<viewer>\\w+)"),
        BALANCE_IN_CHAT(", your points", "@(?<viewer>\\w+)"),
        BALANCE_WHISPERED("Your points in", "to (?<viewer>\\w+)"),
        TIMEOUT("timeout of", "of (?<viewer>\\w+)"),

        WON("braved the heat", "@(?<viewer>\\w+) is mashed. @(?<winner>\\w+) .* wins (?<prize>\\d+) points"),
        NOBODY_SCORED("Nobody scored", "@(?<viewer>\\w+)"),
        TOO_FEW("It takes two"),
        RESET("Fresh potato"),
        CANCELLED_FOR_THE_BANK("the bank didn't answer"),
        CANCELLED_FOR_A_LATE_FUSE("I dozed off"),
        CANCELLED_FOR_MISSED_CHAT("missed some chat"),
        CANCELLED_FOR_A_LATE_PASS("a pass beat the bang"),
        CANCELLED_FOR_SILENCE("couldn't say who"),
        CANCELLED_BY_THE_SWITCH("was switched off");

        private final String phrase;
        private final Pattern details;

        Kind(String phrase) {
            this(phrase, "");
        }

        Kind(String phrase, String details) {
            this.phrase = phrase;
            this.details = Pattern.compile(details);
        }

        public boolean endsARound() {
            return compareTo(WON) >= 0;
        }

        public boolean namesTheHolder() {
            return this == LIT || answersAPass();
        }

        boolean answersAPass() {
            return this == CAUGHT || this == JUGGLED || this == SIZZLING;
        }

        boolean isABang() {
            return this == WON || this == NOBODY_SCORED;
        }

        boolean cancels() {
            return compareTo(CANCELLED_FOR_THE_BANK) >= 0;
        }
    }

    public static Utterance timeout(String viewer) {
        return said("timeout of " + viewer);
    }

    public static Utterance whispered(String viewer, String text) {
        return said("to " + viewer + ": " + text);
    }

    public static Utterance said(String text) {
        for (Kind kind : Kind.values()) {
            if (text.contains(kind.phrase)) {
                Matcher details = kind.details.matcher(text);
                if (details.find()) {
                    return new Utterance(kind, text, details);
                }
            }
        }
        throw new IllegalArgumentException("The model cannot read: " + text);
    }

    /** The holder, the loser, or whoever is answered. */
    public String viewer() {
        return details.group("viewer");
    }

    String winner() {
        return details.group("winner");
    }

    long pot() {
        return Long.parseLong(details.group("pot"));
    }

    long prize() {
        return Long.parseLong(details.group("prize"));
    }

    List<String> players() {
        return List.of(details.group("players").split(", ", -1));
    }

    @Override
    public String toString() {
        return text;
    }
}
