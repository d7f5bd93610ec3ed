package dev.aisle.engine.search.plan.spell;

import java.util.Arrays;

/**
 * The speller's error model: a weighted Damerau-Levenshtein distance. An arbitrary substitution costs 1, and common
 * typos (a doubled letter, a neighbouring key, a similar sound) cost less. Reusable by one thread.
 */
final class ErrorModel {
    private static final float DOUBLING = 0.4f;
    private static final float TRANSPOSITION = 0.6f;
    private static final float VOWEL = 0.65f;
    private static final float ALIKE = 0.7f;
    private static final float NEIGHBOUR = 0.85f;
    private static final float DELETION = 0.7f;
    private static final float INSERTION = 0.9f;
    private static final float FIRST_LETTER = 0.4f;

    private static final String VOWELS = "aeiouyаеиоуыэюя";
    private static final int[] SOUND_ALIKE = pairs("ck cs sz mn dt bp fv gj kq gq vw bd cq sx uw");

    /** The rows of a QWERTY keyboard, and its diagonals in both directions. */
    private static final int[] NEXT_KEYS =
            pairs("qwertyuiop asdfghjkl zxcvbnm qaz wsx edc rfv tgb yhn ujm ik ol wa esz rdx tfc ygv uhb ijn okm pl");

    private final String typed;
    private float[] twoBack;
    private float[] back;
    private float[] row;
    private int bestLength;

    ErrorModel(String typed) {
        this.typed = typed;
        twoBack = new float[typed.length() + 1];
        back = new float[typed.length() + 1];
        row = new float[typed.length() + 1];
    }

    /** The cost of typing this for the whole word. Above {@code limit} it is not exact. */
    float cost(String meant, float limit) {
        return fill(meant, limit, false) + firstLetter(meant);
    }

    /** The cost of typing this for the word's nearest prefix, whose length {@link #prefixLength} then gives. */
    float costOfPrefix(String meant, float limit) {
        return fill(meant, limit, true) + firstLetter(meant);
    }

    int prefixLength() {
        return bestLength;
    }

    /** After {@link #cost}: the cost of typing only the first {@code length} letters for that word. */
    float costOfFirst(int length) {
        return row[length];
    }

    private float firstLetter(String meant) {
        boolean swapped = typed.length() > 1
                && meant.length() > 1
                && typed.charAt(0) == meant.charAt(1)
                && typed.charAt(1) == meant.charAt(0);
        return typed.charAt(0) == meant.charAt(0) || swapped ? 0 : FIRST_LETTER;
    }

    private float fill(String meant, float limit, boolean anyPrefix) {
        int size = typed.length();
        row[0] = 0;
        for (int t = 1; t <= size; t++) {
            row[t] = row[t - 1] + insertion(t - 1);
        }
        float best = Float.MAX_VALUE / 2;
        float leastBefore = 0;
        for (int m = 1; m <= meant.length(); m++) {
            float[] spare = twoBack;
            twoBack = back;
            back = row;
            row = spare;
            char wanted = meant.charAt(m - 1);
            float deletion = m > 1 && meant.charAt(m - 2) == wanted ? DOUBLING : DELETION;
            row[0] = back[0] + deletion;
            float least = row[0];
            for (int t = 1; t <= size; t++) {
                char got = typed.charAt(t - 1);
                float cost = Math.min(back[t] + deletion, row[t - 1] + insertion(t - 1));
                if (back[t - 1] < cost) {
                    cost = Math.min(cost, back[t - 1] + substitution(got, wanted));
                }
                if (m > 1 && t > 1 && got == meant.charAt(m - 2) && typed.charAt(t - 2) == wanted) {
                    cost = Math.min(cost, twoBack[t - 2] + TRANSPOSITION);
                }
                row[t] = cost;
                least = Math.min(least, cost);
            }
            if (anyPrefix && row[size] <= best) {
                best = row[size];
                bestLength = m;
            }
            if (least > limit && leastBefore > limit) {
                Arrays.fill(row, Float.MAX_VALUE / 2);
                break;
            }
            leastBefore = least;
        }
        return anyPrefix ? best : row[size];
    }

    private float insertion(int at) {
        return at > 0 && typed.charAt(at) == typed.charAt(at - 1) ? DOUBLING : INSERTION;
    }

    private float substitution(char got, char wanted) {
        if (got == wanted) {
            return 0;
        }
        if (VOWELS.indexOf(got) >= 0 && VOWELS.indexOf(wanted) >= 0) {
            return VOWEL;
        }
        return paired(SOUND_ALIKE, got, wanted) ? ALIKE : paired(NEXT_KEYS, got, wanted) ? NEIGHBOUR : 1;
    }

    private static boolean paired(int[] pairs, char one, char other) {
        return one >= 'a' && one <= 'z' && other >= 'a' && other <= 'z' && (pairs[one - 'a'] >> (other - 'a') & 1) != 0;
    }

    /** For each letter, a bit for each that stands next to it in one of the rows. */
    private static int[] pairs(String rows) {
        int[] pairs = new int[26];
        for (String row : rows.split(" ", -1)) {
            for (int i = 1; i < row.length(); i++) {
                pairs[row.charAt(i) - 'a'] |= 1 << (row.charAt(i - 1) - 'a');
                pairs[row.charAt(i - 1) - 'a'] |= 1 << (row.charAt(i) - 'a');
            }
        }
        return pairs;
    }
}
