package dev.aisle.engine.index.lexicon;

/**
 * Rules out corrections by the length of their longest common subsequence with the typed word, before they are even
 * decoded. It is Hyyrö's bit-parallel algorithm, one step a letter. It may count too many, never too few. Immutable.
 */
final class LcsFilter {
    /** Letters are told apart by their low six bits, which the last byte of their UTF-8 holds too. */
    private static final int ALPHABET = 64;

    private final long[] matchMasks = new long[ALPHABET];

    LcsFilter(String typed) {
        for (int i = 0; i < Math.min(typed.length(), Long.SIZE); i++) {
            matchMasks[typed.charAt(i) % ALPHABET] |= 1L << i;
        }
    }

    /** The length of the LCS of the first {@code typedLetters} and the first {@code letters} of a lexicon's word. */
    int length(int typedLetters, Lexicon lexicon, int number, int letters) {
        int end = lexicon.start(number + 1);
        long unmatched = -1;
        for (int i = lexicon.start(number), seen = 0; i < end && seen < letters; i++) {
            byte last = lexicon.text(i);
            if (last >= 0 || i + 1 == end || (lexicon.text(i + 1) & 0xC0) != 0x80) {
                long matching = unmatched & matchMasks[last & (ALPHABET - 1)];
                unmatched = (unmatched + matching) | (unmatched - matching);
                seen++;
            }
        }
        return Long.bitCount(~unmatched & (typedLetters >= Long.SIZE ? -1 : (1L << typedLetters) - 1));
    }
}
