package dev.hotsauce.points.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.points.ledger.Ledger;
import dev.hotsauce.testing.Workbooks;
import java.util.List;
import java.util.stream.Collectors;

/** The input is a file of balances. One that starts with a tag is also tried as a workbook's sheet. */
public final class BalancesFuzz {
    private BalancesFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(input);
        if (input.length > 0 && input[0] == '<') {
            check(Workbooks.workbook("<sheet>" + new String(input, UTF_8) + "</sheet>", 1));
        }
    }

    private static void check(byte[] file) {
        Balances balances;
        try {
            balances = read(file);
        } catch (InvalidField refused) {
            requireOneLine(refused.getMessage());
            return;
        }
        balances.skipped().forEach(skip -> requireOneLine(skip.name() + ": " + skip.reason()));
        assertThat(balances.rows()).extracting(Balances.Balance::name).doesNotHaveDuplicates();
        balances.rows().forEach(row -> assertThat(row.points()).isBetween(0L, Ledger.MOST_ISSUED));

        // The @ keeps a viewer who is called Total from passing for one.
        String clean = balances.rows().stream()
                .map(row ->
                        (row.login().isEmpty() ? "" : "@" + row.login()) + "," + row.id() + "," + row.points() + "\n")
                .collect(Collectors.joining("", "login,twitch_id,points\n", ""));
        assertThat(shown(read(clean.getBytes(UTF_8)))).isEqualTo(shown(balances));
    }

    private static Balances read(byte[] file) {
        return Balances.read(file, name -> Logins.parse("user", name));
    }

    private static List<String> shown(Balances balances) {
        return balances.rows().stream()
                .map(row -> row.login() + "/" + row.id() + "=" + row.points())
                .toList();
    }

    private static void requireOneLine(String message) {
        assertThat(message).hasSizeLessThan(ChatText.LONGEST).doesNotContain("\n", "\r", "\0");
    }
}
