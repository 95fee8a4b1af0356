package dev.hotsauce.trials.twitch;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a line of the game tells its players. */
public enum GameNews {
    OPENED("in the oven"),
    LIT("is HOT"),
    PASSED("catches it", "Incoming!", "in your lap"),
    WON("braved the heat"),
    DRAWN("Nobody scored"),
    CALLED_OFF("Round cancelled", "takes two");

    private static final Pattern MENTION = Pattern.compile("@(\\w+)");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> signs;

    GameNews(String... signs) {
        this.signs = List.of(signs);
    }

    public static Optional<GameNews> in(Deed deed) {
        return deed.isSay()
                ? Stream.of(values())
                        .filter(news -> news.signs.stream().anyMatch(deed.text()::contains))
                        .findFirst()
                : Optional.empty();
    }

    /** Who is told that they have the potato. */
    public static Optional<String> holderIn(Deed deed) {
        return in(deed).filter(news -> news == LIT || news == PASSED)
                .map(news -> MENTION.matcher(deed.text()))
                .filter(Matcher::find)
                .map(found -> found.group(1));
    }
}
