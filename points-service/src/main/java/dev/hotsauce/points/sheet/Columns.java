package dev.hotsauce.points.sheet;

import dev.hotsauce.common.input.InvalidField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Where a file has its names and points.
 *
 * @param id the column of Twitch ids, or -1
 * @param width the cells that a row may have
 */
record Columns(int name, int points, int id, int width) {
    /** Title rows may come before the header. */
    static final int LINES_SEARCHED = 50;

    // Each list has the likeliest first.
    private static final List<String> NAMES = List.of(
            "login",
            "userlogin",
            "twitchlogin",
            "username",
            "twitchusername",
            "twitchname",
            "user",
            "viewer",
            "viewername",
            "name",
            "nick",
            "nickname",
            "chatter",
            "displayname");
    private static final List<String> POINTS = List.of(
            "points", "currentpoints", "balance", "pointsbalance", "loyaltypoints", "currency", "amount", "coins");

    /** A plain "user id" may be another bot's own, and would send the points to a stranger. */
    private static final List<String> IDS = List.of("twitchid");

    static Optional<Columns> inHeader(Line line) {
        List<String> titles = line.cells().stream().map(Columns::folded).toList();
        int name = find(NAMES, titles);
        int points = find(POINTS, titles);
        return name < 0 || points < 0
                ? Optional.empty()
                : Optional.of(new Columns(name, points, find(IDS, titles), titles.size()));
    }

    /** Without a header, only a row of just a name and a number is unmistakable. */
    static Optional<Columns> inBareRow(Line line) {
        List<Integer> filled = line.filled();
        return filled.size() == 2
                        && line.cell(filled.get(0)).matches("@?\\w+")
                        && Amounts.isNumber(line.cell(filled.get(1)))
                ? Optional.of(new Columns(filled.get(0), filled.get(1), -1, filled.get(1) + 1))
                : Optional.empty();
    }

    void requireOneOfEach(Line header) {
        for (int column : List.of(name, points)) {
            if (header.cells().stream()
                            .filter(title -> folded(title).equals(folded(header.cell(column))))
                            .count()
                    > 1) {
                throw header.fault("two columns are headed " + InvalidField.quote(header.cell(column)));
            }
        }
    }

    private static int find(List<String> known, List<String> titles) {
        return known.stream()
                .map(titles::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static String folded(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
