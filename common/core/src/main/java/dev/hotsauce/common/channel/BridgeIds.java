package dev.hotsauce.common.channel;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;

/** The ids of bridge channels and their users. Another chat has only names, so an id is made from the name. */
public final class BridgeIds {
    private static final String OPENING = "bridge:";
    private static final int LONGEST_NAME = 64;

    private BridgeIds() {}

    public static boolean isBridged(String id) {
        return id.startsWith(OPENING);
    }

    public static String channel(String login) {
        return OPENING + login;
    }

    public static String loginOf(String channelId) {
        return channelId.substring(OPENING.length());
    }

    /** The same name in another channel is another person, since it may be on another chat service. */
    public static Viewer user(String channelId, String written) {
        return user("user", channelId, written);
    }

    public static Viewer user(String field, String channelId, String written) {
        String name = written.strip().replaceFirst("^@+(?=.)", "");
        if (name.isEmpty()
                || ChatText.length(name) > LONGEST_NAME
                || !ChatText.oneLine(name).equals(name)) {
            throw new InvalidField(
                    field,
                    "must be a name of 1 to " + LONGEST_NAME + " characters on one line, not "
                            + InvalidField.quote(written));
        }
        String login = CommandLine.fold(name);
        return new Viewer(channelId + "/" + login, login, name);
    }
}
