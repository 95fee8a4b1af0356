package dev.hotsauce.system.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

@InABrowser
class ImportingIT {
    private static void choose(Tab tab, String from, String content) {
        tab.choose("From", from)
                .field("Or a file")
                .setInputFiles(new FilePayload("file", "text/plain", content.getBytes(UTF_8)));
    }

    @Test
    void aFileIsPreviewedImportedExportedAndReversed(Stack stack, Chromium.Windows windows) throws IOException {
        TestChannel channel = stack.channel();
        Tab tab = windows.operator(stack).open(channel, "/import");
        choose(tab, "Nightbot", """
                {"commands": [{"name": "!uptime", "message": "<b>All day</b>", "userLevel": "everyone"},
                              {"name": "!sky", "message": "$(weather)", "userLevel": "everyone"},
                              {"name": "!hi", "message": "<b>Hi</b>", "userLevel": "everyone"}]}""");
        tab.press("Preview")
                .showsIn("#report", "1 can be imported")
                .shows("<b>Hi</b>")
                .shows("no counterpart");
        assertThat(channel.api().get("/commands").path("items")).isEmpty();
        tab.page().getByLabel("disable the built-in").check();
        tab.press("Import").showsIn("#report", "2 imported");
        assertThat(channel.api().get("/commands").findValuesAsText("name")).containsExactly("hi", "uptime");

        choose(tab, "Balances, as CSV or xlsx", "name,points\nann,70\n");
        tab.press("Preview")
                .showsIn("#report", "1 can be imported")
                .press("Import")
                .showsIn("#balances", "applied");
        assertThat(Files.readString(tab.page()
                        .waitForDownload(() -> tab.link("Balances").click())
                        .path()))
                .contains("\"ann\",70");
        tab.follow("Reverse").shows("It is reversed");
        assertThat(channel.total()).isZero();

        channel.give("ann", 5);
        tab.open(channel, "/points/viewer?user=ann")
                .follow("Reverse")
                .showsIn("#balance", "0")
                .follow("Erase")
                .shows("is erased");
    }
}
