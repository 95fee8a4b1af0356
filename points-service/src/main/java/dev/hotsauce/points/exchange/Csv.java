package dev.hotsauce.points.exchange;

import dev.hotsauce.common.chat.ChatText;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Rows that a spreadsheet shows as they are written. */
final class Csv {
    /** Without it, Excel reads UTF-8 as another encoding. */
    static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]");

    private Csv() {}

    static String row(Object... cells) {
        // A spreadsheet that splits at semicolons starts a new cell after one, unless it is quoted.
        CSVFormat format =
                CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();
        return format.format(Stream.of(cells)
                        .map(cell -> cell instanceof String text ? inert(text) : cell)
                        .toArray()) + "\r\n";
    }

    private static String inert(String text) {
        String line = ChatText.oneLine(text).replaceAll(";(?=\\s*[=+@-])", ";'");
        return FORMULA.matcher(line).lookingAt() ? "'" + line : line;
    }
}
