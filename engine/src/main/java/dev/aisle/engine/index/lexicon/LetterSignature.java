package dev.aisle.engine.index.lexicon;

/**
 * A word's set of letters and its length, in one int: a prefilter for edit distance. One edit adds at most one letter
 * to the set and removes at most one, so a scan rules out nearly every word at about a nanosecond each.
 */
final class LetterSignature {
    private static final int LETTER_BITS = 26;
    private static final int LETTERS = (1 << LETTER_BITS) - 1;

    private LetterSignature() {}

    /** Zero for a number, which is never a correction. */
    static int of(String word) {
        int letters = 0;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c < 'a') {
                return 0;
            }
            letters |= 1 << ((c - 'a') % LETTER_BITS);
        }
        return letters | Math.min(word.length(), 63) << LETTER_BITS;
    }

    static boolean hasNearLetters(int typed, int word, int edits) {
        int missing = Integer.bitCount(typed & ~word & LETTERS);
        int extra = Integer.bitCount(word & ~typed & LETTERS);
        return ((edits - missing) | (edits - extra)) >= 0; // One branch, which nearly always goes the same way.
    }

    /** {@code beginnings} has the signature of each prefix of the typed word, by its length. */
    static boolean mayBeNearOneOf(int[] beginnings, int word) {
        int length = length(word);
        return length > 0
                && length < beginnings.length
                && Integer.bitCount(word & ~beginnings[Math.min(length + 1, beginnings.length - 1)] & LETTERS) <= 1
                && Integer.bitCount(beginnings[length - 1] & ~word & LETTERS) <= 1;
    }

    static boolean mayBeginNear(int typed, int word, int edits) {
        return length(word) >= length(typed) - edits && Integer.bitCount(typed & ~word & LETTERS) <= edits;
    }

    static int length(int signature) {
        return signature >>> LETTER_BITS;
    }
}
