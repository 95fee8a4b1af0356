package dev.hotsauce.points.sheet;

import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.TextFiles;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The balances in a file, with one for each name.
 *
 * @param skipped every row that could not be used, with its line
 */
public record Balances(List<Balance> rows, List<ImportReport.Skip> skipped) {
    public static final int MOST_ROWS = 250_000;

    /** The id is empty unless the file gave it, and only then can the login be. */
    public record Balance(int line, String login, String id, long points) {
        public String name() {
            return login.isEmpty() ? "id " + id : login;
        }
    }

    /**
     * Reads CSV, xlsx or StreamElements' JSON. Throws {@link InvalidField} if the file cannot be read as a whole.
     *
     * @param loginOf gives the login for a name as it is written, or throws {@link InvalidField}
     */
    public static Balances read(byte[] file, UnaryOperator<String> loginOf) {
        Gathering gathering = new Gathering(loginOf);
        if (Workbook.isZip(file)) {
            Workbook.read(file, gathering);
            return gathering.balances();
        }
        if (file.length > 1 && file[0] == (byte) 0xD0 && file[1] == (byte) 0xCF) {
            throw new InvalidField("body", "is an old or password-protected workbook. Save it as xlsx or CSV");
        }
        String text = TextFiles.decode(file);
        if (Pattern.compile("\\s*+(\\{|\\[\\s*[{\\]])").matcher(text).lookingAt()) {
            JsonBalances.read(text, gathering);
        } else {
            SeparatedText.read(text, gathering);
        }
        return gathering.balances();
    }
}
