package dev.aisle.engine.index.lexicon;

/**
 * Counts the letters that a typed word and another share in order, in one step a letter. It may count too many and never
 * too few, so it can rule out a word as a correction before that word is even decoded. Immutable.
 */
final class LcsFilter {
    /** Letters are told apart by their low six bits, which the last byte of their UTF-8 holds too. */
    private static final int SLOTS = 64;

    private final long[] placesOfLetters = new long[SLOTS];

    LcsFilter(String typed) {
        for (int i = 0; i < Math.min(typed.length(), Long.SIZE); i++) {
            placesOfLetters[typed.charAt(i) % SLOTS] |= 1L << i;
        }
    }

    /** Of the first {@code typedLetters} and the first {@code letters} of a word in a lexicon. */
    int shared(int typedLetters, Lexicon lexicon, int number, int letters) {
        int end = lexicon.start(number + 1);
        long unmatched = -1;
        for (int i = lexicon.start(number), seen = 0; i < end && seen < letters; i++) {
            byte last = lexicon.text(i);
            if (last >= 0 || i + 1 == end || (lexicon.text(i + 1) & 0xC0) != 0x80) {
                long matching = unmatched & placesOfLetters[last & (SLOTS - 1)];
                unmatched = (unmatched + matching) | (unmatched - matching);
                seen++;
            }
        }
        return Long.bitCount(~unmatched & (typedLetters >= Long.SIZE ? -1 : (1L << typedLetters) - 1));
    }
}
