package dev.hotsauce.dashboard.page;

import java.util.Arrays;

/** What a page says of the step that led to it. A link can only pick one, and so cannot put words in Hotsauce's mouth. */
public enum Notice {
    SAVED("Saved. It holds from the next line of chat."),
    REMOVED("Removed."),
    RESTORED("The default is back."),
    ADJUSTED("The balance is adjusted."),
    REVERSED("It is reversed, with an opposite entry in each viewer's history."),
    ERASED("The viewer is erased, and the ledger still balances."),
    AUTHORISED("Twitch has confirmed it."),
    RETRIED("The service has the record again. If it fails once more, it comes back here."),
    SIGNED_OUT("You are signed out.");

    private final String text;

    Notice(String text) {
        this.text = text;
    }

    /** Empty for any other word. */
    static String textOf(String word) {
        return Arrays.stream(values())
                .filter(notice -> notice.name().equalsIgnoreCase(word))
                .map(notice -> notice.text)
                .findAny()
                .orElse("");
    }
}
