package dev.hotsauce.trials.bench;

import java.util.SplittableRandom;

/** Made-up words. Chat and phrases share theirs, so a search for phrases keeps starting on ordinary lines. */
final class Words {
    private static final String CONSONANTS = "bdfghklmnprstvw";
    private static final String VOWELS = "aeiou";
    private static final int SYLLABLES = CONSONANTS.length() * VOWELS.length();

    private Words() {}

    /** A different word for each number, and longer for a larger one. None has a c, j, q, x, y or z. */
    static String word(int number) {
        int syllable = number % SYLLABLES;
        String last =
                "" + CONSONANTS.charAt(syllable % CONSONANTS.length()) + VOWELS.charAt(syllable / CONSONANTS.length());
        return number < SYLLABLES ? last : last + word(number / SYLLABLES - 1);
    }

    /** The words that chat uses, the first of them most. */
    static String common(SplittableRandom random) {
        return word(7 * (int) Math.pow(20_000, random.nextDouble()));
    }
}
