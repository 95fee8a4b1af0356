package dev.hotsauce.points.sheet;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV with any of the usual separators. */
final class SeparatedText {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int CHARACTERS_SEARCHED = 20_000;
    private static final int LONGEST_LINE = 10_000;

    /** Quotes let a row span lines, and the parser holds all of its cells. */
    private static final int LONGEST_ROW = 100_000;

    private static final class Rows extends FilterReader {
        private long left = LONGEST_ROW;

        Rows(String text) {
            super(new StringReader(text));
        }

        @Override
        public int read(char[] into, int from, int most) throws IOException {
            if (left < 0) {
                throw new IOException("The row is too long");
            }
            int count = super.read(into, from, most);
            left -= count;
            return count;
        }
    }

    private SeparatedText() {}

    static void read(String text, Gathering gathering) {
        if (text.isBlank()) {
            throw new InvalidField("body", "is empty");
        }
        requireShortLines(text);
        parse(text, separatorOf(text), gathering::take);
    }

    /** The one that reveals a header, or else a first row of a name and a number. */
    private static char separatorOf(String text) {
        List<String> opening = text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED))
                .lines()
                .toList();
        List<Predicate<Line>> signs = List.of(
                line -> Columns.inHeader(line).isPresent(),
                line -> Columns.inBareRow(line).isPresent());
        for (Predicate<Line> sign : signs) {
            for (String line : opening) {
                for (char separator : SEPARATORS) {
                    if (shows(sign, line, separator)) {
                        return separator;
                    }
                }
            }
        }
        // A space never reveals a header, since a title such as "Viewer points" would pass for one.
        return opening.stream().anyMatch(line -> shows(signs.get(1), line, ' ')) ? ' ' : ',';
    }

    private static boolean shows(Predicate<Line> sign, String line, char separator) {
        List<Line> rows = new ArrayList<>();
        try {
            parse(line, separator, rows::add);
        } catch (InvalidField openQuote) {
            return false;
        }
        return rows.stream().anyMatch(sign);
    }

    private static void parse(String text, char separator, Consumer<Line> take) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .setTrailingData(true)
                .get();
        long next = 1;
        Rows rows = new Rows(text);
        try (CSVParser parser = CSVParser.parse(rows, format)) {
            for (CSVRecord row : parser) {
                rows.left = LONGEST_ROW;
                take.accept(new Line(
                        (int) next,
                        row.stream()
                                .limit(Line.MOST_CELLS)
                                .map(SeparatedText::tidied)
                                .toList()));
                next = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException openQuote) {
            throw Line.faultAt(
                    next,
                    "a quotation mark is never closed"
                            + (rows.left < 0 ? ", or the row is longer than " + LONGEST_ROW + " characters" : ""));
        }
    }

    /** {@code ="007"} is how people make a spreadsheet keep a text. */
    private static String tidied(String cell) {
        String text = ChatText.oneLine(cell.replace("\u200B", "").replace("\uFEFF", ""));
        return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
                ? text.substring(2, text.length() - 1)
                : text;
    }

    private static void requireShortLines(String text) {
        int number = 1;
        for (int start = 0; start < text.length(); number++) {
            int end = text.indexOf('\n', start);
            int length = (end < 0 ? text.length() : end) - start;
            if (length > LONGEST_LINE) {
                throw Line.faultAt(number, "it is longer than " + LONGEST_LINE + " characters");
            }
            start += length + 1;
        }
    }
}
