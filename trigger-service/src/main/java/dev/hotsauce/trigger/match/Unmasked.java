package dev.hotsauce.trigger.match;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.SpoofChecker;
import dev.hotsauce.common.chat.ChatText;
import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text with its disguises taken off. ASCII is never changed, or "modem" would meet "modern".
 *
 * @param plain without invisible characters, accents and fancy alphabets
 * @param latin also with look-alikes as the Latin letters that they imitate
 * @param disguised whether the look-alikes are there to deceive, and are not just another language
 */
public record Unmasked(String plain, String latin, boolean disguised) {
    /** They show as a gap, which may stand for a space or sit inside a word. */
    private static final String BLANKS = "\u2800\u3164\uFFA0\u115F\u1160";

    /** Unicode lists these as like no ASCII letter, but anyone reads them as one. */
    private static final String SMALL_CAPITALS = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ";

    private static final String LOOSE_LIKENESSES = "вкмнтκτεηχ";
    private static final String LOOSELY_LIKE = "bkmhtktenx";
    private static final int WHITE_ON_BLACK_CIRCLE_A = 0x1F150;
    private static final int WHITE_ON_BLACK_SQUARE_A = 0x1F170;
    private static final int REGIONAL_INDICATOR_A = 0x1F1E6;

    /** A right-to-left override shows what follows it in reverse. */
    private static final Pattern BACKWARDS = Pattern.compile("\\x{202E}([^\\x{202C}]*+)");

    /** Loaded by the first line that needs it. */
    private static final class Confusables {
        private static final SpoofChecker CHECKER = new SpoofChecker.Builder().build();
    }

    public static Unmasked of(String text) {
        if (LineText.isAscii(text)) {
            return new Unmasked(text, text, false);
        }
        String bare = withoutOrnaments(BACKWARDS
                .matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(
                        new StringBuilder(run.group(1)).reverse().toString())));
        StringBuilder spaced = new StringBuilder();
        StringBuilder latin = new StringBuilder();
        bare.codePoints().forEach(c -> {
            if (BLANKS.indexOf(c) >= 0) {
                spaced.append(' ');
            } else {
                spaced.appendCodePoint(c);
                int loose = LOOSE_LIKENESSES.indexOf(c);
                latin.appendCodePoint(loose >= 0 ? LOOSELY_LIKE.charAt(loose) : latinTwinOf(c));
            }
        });
        return new Unmasked(ChatText.oneLine(spaced.toString()), ChatText.oneLine(latin.toString()), deceives(bare));
    }

    public static boolean isInvisible(int c) {
        return c > 127 && UCharacter.hasBinaryProperty(c, UProperty.DEFAULT_IGNORABLE_CODE_POINT);
    }

    /** A mark that any script can wear. The vowel signs of Hindi or Thai, and the voicing of kana, are spelling. */
    public static boolean isAccent(int c) {
        return LineText.isMark(c) && UnicodeScript.of(c) == UnicodeScript.INHERITED && c != 0x3099 && c != 0x309A;
    }

    private static String withoutOrnaments(String text) {
        StringBuilder bare = new StringBuilder(text.length());
        Normalizer2.getNFCInstance().normalize(text).codePoints().forEach(c -> {
            if (c < 128 || BLANKS.indexOf(c) >= 0 || c == 'й' || c == 'Й') {
                bare.appendCodePoint(c);
            } else if (!isInvisible(c)) {
                partsOf(c).codePoints().forEach(part -> {
                    char under = bare.isEmpty() ? ' ' : bare.charAt(bare.length() - 1);
                    boolean takesNoMark = under < 128 || BLANKS.indexOf(under) >= 0;
                    if (!isAccent(part) && !(takesNoMark && LineText.isMark(part))) {
                        // A raised letter may be a small capital underneath.
                        int small = SMALL_CAPITALS.indexOf(part);
                        bare.appendCodePoint(small >= 0 ? 'a' + small : part);
                    }
                });
            }
        });
        return Normalizer2.getNFCInstance().normalize(bare);
    }

    private static String partsOf(int c) {
        for (int first : new int[] {WHITE_ON_BLACK_CIRCLE_A, WHITE_ON_BLACK_SQUARE_A, REGIONAL_INDICATOR_A}) {
            if (c >= first && c < first + 26) {
                return Character.toString('A' + c - first);
            }
        }
        String parts = Normalizer2.getNFKDInstance().normalize(Character.toString(c));
        // Spelt out, a sign such as ™ would join the word before it.
        return Character.isLetter(c) || ChatText.length(parts) == 1 ? parts : Character.toString(c);
    }

    /** The ASCII letter that Unicode lists it as confusable with, or else itself. */
    private static int latinTwinOf(int c) {
        if (c < 128 || !Character.isLetterOrDigit(c)) {
            return c;
        }
        String skeleton = Confusables.CHECKER.getSkeleton(Character.toString(c));
        // Skeletons spell m as rn, and I as l.
        if (skeleton.equals("rn")) {
            return 'm';
        }
        if (skeleton.equals("l") && Character.isUpperCase(c)) {
            return 'I';
        }
        char first = skeleton.isEmpty() ? ' ' : skeleton.charAt(0);
        return first < 128
                        && Character.isLetter(first)
                        && skeleton.chars().skip(1).allMatch(LineText::isMark)
                ? first
                : c;
    }

    /** A word mixes ASCII with look-alikes, or a script shows no letter but look-alikes. */
    private static boolean deceives(String text) {
        Set<UnicodeScript> imitating = EnumSet.noneOf(UnicodeScript.class);
        Set<UnicodeScript> genuine = EnumSet.noneOf(UnicodeScript.class);
        boolean wordHasAscii = false;
        boolean wordHasLookAlike = false;
        for (int c : text.codePoints().toArray()) {
            if (!LineText.isInAWord(c)) {
                wordHasAscii = false;
                wordHasLookAlike = false;
            } else if (c < 128) {
                wordHasAscii |= Character.isLetter(c);
            } else {
                boolean twin = latinTwinOf(c) != c;
                (twin ? imitating : genuine).add(UnicodeScript.of(c));
                wordHasLookAlike |= twin || LOOSE_LIKENESSES.indexOf(c) >= 0;
            }
            if ((wordHasAscii && wordHasLookAlike) || BLANKS.indexOf(c) >= 0) {
                return true;
            }
        }
        return !genuine.containsAll(imitating);
    }
}
