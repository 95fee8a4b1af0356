package dev.hotsauce.common.chat;

import java.util.List;
import java.util.regex.Pattern;

/** The cleaning that a line of chat needs on its way in or out. */
public final class ChatText {
    /** Twitch's limit for one message. */
    public static final int LONGEST = 500;

    private static final String ACTION_START = "\u0001ACTION ";
    private static final String ACTION_END = "\u0001";

    // Chat clients append one of these so that Twitch lets a repeated line through.
    private static final int GRAPHEME_JOINER = 0x034F;
    private static final int UNASSIGNED_TAG = 0xE0000;

    private static final Pattern COMMAND_OPENING = Pattern.compile("^[ !/.]+");

    private ChatText() {}

    /** What the viewer typed: without the wrapper of {@code /me}, invisible suffixes or doubled spaces. */
    public static String normalise(String raw) {
        String text =
                oneLine(isAction(raw) ? raw.substring(ACTION_START.length()).replace(ACTION_END, "") : raw);
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == GRAPHEME_JOINER || text.charAt(end - 1) == ' ')) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Whether the raw line was sent with {@code /me}. */
    public static boolean isAction(String raw) {
        return raw.startsWith(ACTION_START);
    }

    /** Trims, and turns each run of spaces, line breaks and control characters into one space. */
    public static String oneLine(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder line = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                gap = true;
            } else if (c != UNASSIGNED_TAG && Character.getType(c) != Character.SURROGATE) {
                if (gap && !line.isEmpty()) {
                    line.append(' ');
                }
                line.appendCodePoint(c);
                gap = false;
            }
        }
        return line.toString();
    }

    /** Printable ASCII with single spaces between its words, as most chat is. */
    private static boolean isPlain(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
                return false;
            }
            before = c;
        }
        return before != ' ';
    }

    /** Strips whatever would make Twitch, this bot or another take the line for a command. */
    public static String withoutCommandOpening(String text, List<String> prefixes) {
        String rest = text;
        for (int before = -1; before != rest.length(); ) {
            before = rest.length();
            for (String prefix : prefixes) {
                rest = rest.startsWith(prefix) ? rest.substring(prefix.length()) : rest;
            }
            rest = COMMAND_OPENING.matcher(rest).replaceFirst("");
        }
        return rest;
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Cuts to at most {@code most} code points, the last of which is then an ellipsis. */
    public static String shorten(String text, int most) {
        return length(text) <= most ? text : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }
}
