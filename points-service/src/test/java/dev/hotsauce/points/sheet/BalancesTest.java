package dev.hotsauce.points.sheet;

import static dev.hotsauce.testing.Workbooks.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BalancesTest {
    private static final String SHEET = """
            <worksheet><sheetData>
            <row r="1"><c r="A1" t="inlineStr"><is><t>My channel</t></is></c></row>
            <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="str"><v>Rank</v></c><c r="D3" t="s"><v>1</v></c></row>
            <row r="4"><c r="B4" t="s"><v>2</v></c><c r="D4"><f>1+1</f><v>1.234567E6</v></c></row>
            <row r="5"><c r="B5" t="inlineStr"><is><t>bob</t></is></c><c r="D5"><v>50.0</v></c></row>
            <row r="9"><c r="B9" t="inlineStr"><is><t>cat</t></is></c><c r="D9"><v>1.234</v></c></row>
            </sheetData></worksheet>""";

    private static Balances read(byte[] file) {
        return Balances.read(file, name -> Logins.parse("user", name));
    }

    private static Balances read(String text) {
        return read(text.replace("\\n", "\n").getBytes(UTF_8));
    }

    private static String shown(Balances balances) {
        return balances.rows().stream()
                .map(row -> row.name() + "=" + row.points())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,points\nann,1234567\nbob,50\n",
                "Username,Seconds,Points\r\nAnn,60,\"1,234,567\"\r\n@BOB,7,50",
                "\uFEFFsep=;\nPoints of my channel;\n\n POINTS ; User Name \n1.234.567,00;ann\n;\n50;bob\n",
                "Viewer points\nrank\tuser\tpoints\n1\tann\t1\u00A0234\u00A0567\nrank\tuser\tpoints\n2\tbob\t50.0\n",
                "login|balance\rann|1'234'567\rbob|+50\r",
                "ann,\"12,34,567\"\nbob,50",
                "ann 1234567\nbob 50",
                "{\"_total\": 2, \"users\": [{\"username\": \"ann\", \"points\": 1234567}]} {\"users\": [{\"points\": \"50\", \"username\": \"Bob\"},]}"
            })
    void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
        for (Charset encoding : List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            Balances balances = read(text.getBytes(encoding));
            assertThat(shown(balances)).isEqualTo("ann=1234567 bob=50");
            assertThat(balances.skipped()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "bob,-40 # below zero", "bob,1.5 # not a whole number", "bob,1e30 # lost digits",
                        "bob,99999999999999999999 # are more than",
                "bob,lots # not a number", "bob, # are missing", "bob,1,234 # more cells",
                        "b o b,5 # must be a Twitch login",
                "ANN,7 # on line 2 already", "Total,1234 # the total of the rows above"
            })
    void aRowThatCannotBeUsedIsSkippedWithItsLine(String row, String reason) {
        Balances balances = read("name,points\nann,1.234\n\n" + row);
        assertThat(shown(balances)).isEqualTo("ann=1234");
        assertThat(balances.skipped())
                .singleElement()
                .satisfies(
                        skip -> assertThat(skip.reason()).startsWith("line 4: ").contains(reason));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "name,points\\nann,5.000\\nbob,12.000 # line 2: \"5.000\" could be thousands",
                "name,points\\nann,1234.500\\nbob,12.500 # line 3: \"12.500\" could be thousands",
                "name,points\\nann,5\\n\"bob,6\\ncat,7 # line 3: a quotation mark",
                "ann,60,5\\nbob,70,6 # line 1: no header",
                "name,points,Points\\nann,1,2 # line 1: two columns",
                "{\"users\": [\\n{\"username\": \"ann\", # line 2",
                "{\"commands\": []} # no list of users",
                "\\n # is empty"
            })
    void aFileThatCouldBeMisreadIsRefusedWithItsLine(String text, String reason) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InvalidField.class).hasMessageContaining(reason);
    }

    @Test
    void aPartOfAListSaysSo() {
        assertThat(read("{\"_total\": 5000, \"users\": [{\"username\": \"ann\", \"points\": 1}]}")
                        .skipped())
                .singleElement()
                .satisfies(skip -> assertThat(skip.reason()).contains("1 of 5000"));
    }

    @Test
    void aWorkbooksSheetOfPointsIsReadAndItsFractionsAreNoThousands() {
        Balances balances = read(workbook(SHEET, 1));
        assertThat(shown(balances)).isEqualTo("ann=1234567 bob=50");
        assertThat(balances.skipped())
                .extracting(skip -> skip.name() + ": " + skip.reason())
                .containsExactly(
                        "sheet Notes: only the sheet \"Points\" is read",
                        "cat: line 9: the points \"1.2340\" are not a whole number");
    }

    @Test
    void aSheetWithoutAHeaderIsNamedIfThereAreOthers() {
        byte[] file = workbook("<sheet><row><c t='s'><v>2</v></c></row></sheet>", 1);
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("no header", "Only the sheet \"Points\" is read");
    }

    @Test
    void whatIsPastALimitIsRefused() {
        Map<String, byte[]> files = Map.of(
                "expands past 100 MB", workbook(" ".repeat(1 << 20), Parts.LARGEST_EXPANDED_MB + 1),
                "over 1 MB", workbook("<a b='" + "x".repeat(2 << 20) + "'/>", 1),
                "is a damaged workbook", workbook("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", 1),
                "damaged workbook.", Arrays.copyOf(workbook(SHEET, 1), 100),
                "250000 rows", ("name,points\n" + "a,1\n".repeat(Balances.MOST_ROWS + 1)).getBytes(UTF_8),
                "longer than", ",".repeat(20_000).getBytes(UTF_8));
        files.forEach((reason, file) -> assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidField.class)
                .hasMessageContaining(reason));
    }

    @Test
    void aRowThatQuotesSpreadOverLinesHasALimitToo() {
        String row = ("\"\n\"" + ",".repeat(9_000)).repeat(20);
        assertThatThrownBy(() -> read("name,points\nann,5\n" + row))
                .hasMessageContainingAll("line 3", "longer than 100000 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<n%d/>", "<a n%d=''/>", "<a xmlns='n%d'/>", "<t><?n%d?></t>", "<rPh><n%d/></rPh>"})
    void aWorkbookCannotFillTheParserWithNames(String piece) {
        String names = IntStream.range(0, 6_000).mapToObj(piece::formatted).collect(Collectors.joining());
        assertThatThrownBy(() -> read(workbook(SHEET.replace("<sheetData>", names + "<sheetData>"), 1)))
                .hasMessageContaining("damaged workbook");
    }

    @Test
    void aCellsTextMayComeInPieces() {
        String sheet = SHEET.replace("<t>bob</t>", "\n<t>b&#111;<!-- x --><![CDATA[b]]></t>\n");
        assertThat(shown(read(workbook(sheet, 1)))).isEqualTo("ann=1234567 bob=50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b", "c", "row", "rPh"})
    void anElementInsideAValueIsDamage(String element) {
        String sheet = SHEET.replace("<v>50.0</v>", "<v>5<" + element + "/>0</v>");
        assertThatThrownBy(() -> read(workbook(sheet, 1))).hasMessageContaining("damaged workbook");
    }
}
