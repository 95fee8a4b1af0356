package dev.hotsauce.points.sheet;

import dev.hotsauce.common.input.InvalidField;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a file, with its cells trimmed.
 *
 * @param number as an editor or a spreadsheet shows it
 */
record Line(int number, List<String> cells) {
    /** More than any export has. */
    static final int MOST_CELLS = 200;

    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    List<Integer> filled() {
        return IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isEmpty())
                .boxed()
                .toList();
    }

    InvalidField fault(String reason) {
        return faultAt(number, reason);
    }

    static InvalidField faultAt(long number, String reason) {
        return new InvalidField("body", "is refused at line " + number + ": " + reason);
    }
}
