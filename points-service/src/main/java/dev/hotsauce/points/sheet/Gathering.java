package dev.hotsauce.points.sheet;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.input.InvalidField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a file's lines one at a time, finds its columns, and keeps only the cells that matter. */
final class Gathering {
    private static final int LONGEST_CELL = 100;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

    private record Written(int line, String name, String id, String points) {}

    private final UnaryOperator<String> loginOf;
    private final List<Line> opening = new ArrayList<>();
    private final List<Written> written = new ArrayList<>();
    private final List<ImportReport.Skip> skipped = new ArrayList<>();
    private @Nullable Columns columns;
    private String advice = "";

    Gathering(UnaryOperator<String> loginOf) {
        this.loginOf = loginOf;
    }

    void take(Line line) {
        if (line.filled().isEmpty()) {
            return;
        }
        if (columns != null) {
            takeRow(line, columns);
            return;
        }
        columns = Columns.inHeader(line).orElse(null);
        if (columns != null) {
            columns.requireOneOfEach(line);
            opening.clear();
        } else {
            opening.add(line);
            if (opening.size() == Columns.LINES_SEARCHED) {
                goOnWithoutAHeader();
            }
        }
    }

    void add(int line, String name, String id, String points) {
        requireRoom(line);
        written.add(new Written(
                line,
                ChatText.shorten(name, LONGEST_CELL),
                ChatText.shorten(id, LONGEST_CELL),
                ChatText.shorten(points, LONGEST_CELL)));
    }

    /** Added to the complaint about a missing header. */
    void advise(String sentence) {
        advice = ". " + sentence;
    }

    void skip(String name, String reason) {
        skipped.add(new ImportReport.Skip(ChatText.shorten(name, LONGEST_CELL), reason));
    }

    Balances balances() {
        if (!opening.isEmpty()) {
            goOnWithoutAHeader();
        }
        Amounts amounts = new Amounts();
        written.forEach(row -> amounts.survey(row.points()));
        Map<String, Balances.Balance> byName = new LinkedHashMap<>();
        long sum = 0;
        for (Written row : written) {
            if (amounts.isAmbiguous(row.points())) {
                throw Line.faultAt(
                        row.line(),
                        InvalidField.quote(row.points())
                                + " could be thousands or a fraction. Save the points with no decimals and no thousands marks");
            }
            try {
                long points = Amounts.read(row.points());
                if (TOTAL.matcher(row.name()).matches() && points == sum && !byName.isEmpty()) {
                    throw new InvalidField("it", "is the total of the rows above");
                }
                sum += points;
                keep(balanceIn(row, points), byName);
            } catch (InvalidField bad) {
                skip(row.name(), "line " + row.line() + ": " + bad.getMessage());
            }
        }
        return new Balances(List.copyOf(byName.values()), List.copyOf(skipped));
    }

    private Balances.Balance balanceIn(Written row, long points) {
        if (!row.id().matches("\\d{0,18}")) {
            throw new InvalidField("the Twitch id", InvalidField.quote(row.id()) + " is not all digits");
        }
        // Exports put an apostrophe before a name that a spreadsheet would take for a formula.
        String name = row.name().replaceFirst("^'(?=[=+@-])", "");
        return new Balances.Balance(
                row.line(), name.isEmpty() && !row.id().isEmpty() ? "" : loginOf.apply(name), row.id(), points);
    }

    private static void keep(Balances.Balance balance, Map<String, Balances.Balance> byName) {
        Balances.Balance earlier = byName.putIfAbsent(balance.name(), balance);
        if (earlier != null) {
            throw new InvalidField(
                    "the viewer", "is on line " + earlier.line() + " already, with " + earlier.points() + " points");
        }
    }

    private void goOnWithoutAHeader() {
        List<Line> rows =
                opening.stream().dropWhile(title -> title.filled().size() < 2).toList();
        Columns found = rows.stream()
                .findFirst()
                .flatMap(Columns::inBareRow)
                .orElseThrow(() -> (rows.isEmpty() ? opening : rows)
                        .get(0)
                        .fault("no header names the columns. Head the logins \"name\" and the balances \"points\""
                                + advice));
        opening.subList(0, opening.size() - rows.size()).forEach(title -> takeRow(title, found));
        columns = found;
        opening.clear();
        rows.forEach(row -> takeRow(row, found));
    }

    private void takeRow(Line line, Columns at) {
        if (line.filled().stream().anyMatch(column -> column >= at.width())) {
            requireRoom(line.number());
            skip(
                    line.cell(at.name()),
                    "line " + line.number()
                            + ": it has more cells than the first row. A number with a comma needs quotes");
        } else if (Amounts.isNumber(line.cell(at.points()))
                || Columns.inHeader(line).isEmpty()) {
            add(line.number(), line.cell(at.name()), line.cell(at.id()), line.cell(at.points()));
        }
    }

    private void requireRoom(int line) {
        if (written.size() + skipped.size() >= Balances.MOST_ROWS) {
            throw Line.faultAt(line, "a file may have " + Balances.MOST_ROWS + " rows. Split it, and import each part");
        }
    }
}
