package dev.hotsauce.system.switching;

import static dev.hotsauce.testing.Workbooks.workbook;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What leans on the JDK's parsers, encodings and locale data, of which a native image has only a part. */
@ExtendWith(SharedStack.class)
class PlatformIT {
    private static final String SHEET = """
            <sheet><row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row><c t='s'><v>2</v></c><c><v>70</v></c></row></sheet>""";

    private static Http.Answer take(TestChannel channel, byte[] file) {
        return channel.api().send("POST", "/imports?from=points", HttpRequest.BodyPublishers.ofByteArray(file));
    }

    @Test
    void workbooksAndOtherEncodingsAreReadAndDamageIsNamed(Stack stack) {
        TestChannel channel = stack.channel();
        take(channel, workbook(SHEET, 1)).ok();
        take(channel, "name\tpoints\r\nbob\t20".getBytes(UTF_16)).ok();
        take(channel, "Año 2030\nname;points\ncat;1\u00A0000".getBytes(Charset.forName("windows-1252")))
                .ok();
        for (String damaged : List.of(
                SHEET.replace("</sheet>", ""),
                SHEET.replace("<v>70", "<v><b/>70"),
                "<x:sheet/>",
                "<a>".repeat(50),
                "<?xml version='1.0' encoding='none'?>" + SHEET)) {
            take(channel, workbook(damaged, 1)).isProblem(400, "damaged workbook");
        }
        assertThat(Stream.of("ann", "bob", "cat").map(channel::balance)).containsExactly(70L, 20L, 1_000L);
    }

    @Test
    void timesHaveTheirZonesAndNames(Stack stack) {
        TestChannel channel = stack.channel();
        channel.api()
                .put(
                        "/commands/when",
                        "{'response': '$(time Asia/Tokyo, EEEE d MMMM h:mm a z XXX), $(math 2^10), $(urlencode ñ)'}");
        channel.chat("ann", "!when");
        assertThat(channel.said(1).get(0))
                .matches("\\w+day \\d+ [A-Z][a-z]+ \\d+:\\d\\d [AP]M JST \\+09:00, 1024, %C3%B1");
    }
}
