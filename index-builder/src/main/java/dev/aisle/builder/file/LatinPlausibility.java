package dev.aisle.builder.file;

import dev.aisle.engine.analysis.WordLists;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Scores one decoding of some words: whether their characters past ASCII stand where a language in Latin script would
 * put them. The code page with the best score is the likeliest.
 */
final class LatinPlausibility {
    private static final List<String> ALPHABETS =
            new WordLists(LatinPlausibility.class, "alphabets.properties").list("ALPHABETS");

    /** Punctuation and symbols that are common in shops' texts, each only where it is normally written. */
    private static final Pattern SIGN = Pattern.compile("[’´–—®™©…•·×°\\u00a0\\u00ad]"
            + "|(?<!\\p{L})[£¥§±½¼¾¿¡„‚]|(?<=[\\dmnt])[²³ºª]|(?<!\\p{L})[€‘“”«»]|[€‘“”«»](?!\\p{L})");

    private static final String WORDS_OF_ONE_LETTER = "àáåèéíóøú";
    private static final int MISPLACED_PENALTY = 3;

    private final StringBuilder letters = new StringBuilder();
    private int signs;
    private int misplaced;
    private int inOtherScript;
    private int total;

    /** {@code words} has a space before and after each word. */
    LatinPlausibility(String words) {
        var sign = SIGN.matcher(words).useTransparentBounds(true);
        for (int i = 1; i < words.length() - 1; i++) {
            if (words.charAt(i) >= 0x80) {
                boolean isSign = sign.region(i, i + 1).matches();
                judge(words.charAt(i - 1), words.charAt(i), words.charAt(i + 1), isSign);
            }
        }
    }

    private void judge(char before, char c, char after, boolean isSign) {
        total++;
        boolean inWord = Character.isLetter(before) || Character.isLetter(after);
        if (before >= 0x80 && after >= 0x80 && Character.isLetter(c)) {
            inOtherScript++;
        }
        if (isSign) {
            signs++;
        } else if (!Character.isLetter(c)) {
            misplaced += inWord || c == '\uFFFD' || c == '¤' ? 1 : 0;
        } else if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
            misplaced++;
        } else if (inWord || WORDS_OF_ONE_LETTER.indexOf(Character.toLowerCase(c)) >= 0) {
            letters.append(c == 'İ' ? c : Character.toLowerCase(c));
        }
    }

    /** A point for each symbol and letter of the best-fitting alphabet, less a penalty for misplaced characters. */
    int score() {
        long ofOneLanguage = ALPHABETS.stream()
                .mapToLong(alphabet ->
                        letters.chars().filter(c -> alphabet.indexOf(c) >= 0).count())
                .max()
                .orElseThrow();
        return signs + (int) ofOneLanguage - MISPLACED_PENALTY * misplaced;
    }

    /** The score plus a margin that another code page must exceed, since catalogs mix names of several languages. */
    int scoreToBeat() {
        return score() + MISPLACED_PENALTY + total / 20;
    }

    /** Whether whole words are made of such characters, as in Cyrillic or Greek. */
    boolean isOtherScript() {
        return inOtherScript * 4 > total;
    }

    boolean isPlausible() {
        return !isOtherScript() && misplaced * 10 <= total;
    }
}
