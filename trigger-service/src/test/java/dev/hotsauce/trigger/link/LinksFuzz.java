package dev.hotsauce.trigger.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import java.util.List;

/** The input is a line of chat, and is also tried as an entry of a list of hosts. */
public final class LinksFuzz {
    private static final Link PLANTED = new Link("planted.example.org", false);

    private LinksFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String line = ChatText.normalise(new String(input, UTF_8));
        List<Link> links = Links.in(line);
        assertThat(Links.in(line.replace(".", "\u200B."))).isEqualTo(links);
        assertThat(Links.in(line + " " + PLANTED.host() + " " + line)).contains(PLANTED);
        assertThat(Links.in(line + " https://" + PLANTED.host() + "/x " + line)).contains(PLANTED);
        anEntryCanBeSavedAgainAndCoversItsHost(line);
    }

    private static void anEntryCanBeSavedAgainAndCoversItsHost(String written) {
        String entry;
        try {
            entry = HostList.entry("allow", written);
        } catch (InvalidField refused) {
            return;
        }
        assertThat(HostList.entry("allow", entry)).isEqualTo(entry);
        HostList list = new HostList(List.of(entry));
        assertThat(Links.in("https://" + entry.replace("*", "any") + "/x"))
                .as(entry)
                .anyMatch(list::covers);
    }
}
