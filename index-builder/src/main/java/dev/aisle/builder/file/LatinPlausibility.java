package dev.aisle.builder.file;

import java.util.List;
import java.util.regex.Pattern;

/** Judges whether the characters past ASCII in some words stand where a Latin-script language would put them. */
final class LatinPlausibility {
    /** The small letters of French, German, Spanish, Portuguese, Italian, the Nordic languages, and so on eastwards. */
    private static final List<String> ALPHABETS = List.of(
            "àâçéèêëîïôùûüœ",
            "äöüßé",
            "áéíñóúü",
            "áàâãçéêíóôõú",
            "àèéìòù",
            "åäöæøé",
            "áæðéíóöúþ", // With its rare ý, Icelandic would explain any Turkish.
            "ąćęłńóśźż",
            "áčďéěíňóřšťúůýž",
            "áäčďéíľňóôšťúýž",
            "áéíóöőúüű",
            "ăâîşţ",
            "čćđšž",
            "çğıİöşüâ",
            "ąčęėįšųūž",
            "āčēģīķļņšūž");

    /** The signs of shops' texts, each in the places where it is written. */
    private static final Pattern SIGN = Pattern.compile("[’´–—®™©…•·×°\\u00a0\\u00ad]"
            + "|(?<!\\p{L})[£¥§±½¼¾¿¡„‚]|(?<=[\\dmnt])[²³ºª]|(?<!\\p{L})[€‘“”«»]|[€‘“”«»](?!\\p{L})");

    private static final String WORDS_OF_ONE_LETTER = "àáåèéíóøú";
    private static final int MISPLACED_PENALTY = 3;

    private final StringBuilder letters = new StringBuilder();
    private int signs;
    private int misplaced;
    private int inOtherScript;
    private int total;

    /** The words stand between spaces. */
    LatinPlausibility(String words) {
        var sign = SIGN.matcher(words).useTransparentBounds(true);
        for (int i = 1; i < words.length() - 1; i++) {
            if (words.charAt(i) >= 0x80) {
                judge(
                        words.charAt(i - 1),
                        words.charAt(i),
                        words.charAt(i + 1),
                        sign.region(i, i + 1).matches());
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

    /** A point for each sign, and for each letter of the language that explains most of them. */
    int score() {
        long ofOneLanguage = ALPHABETS.stream()
                .mapToLong(alphabet ->
                        letters.chars().filter(c -> alphabet.indexOf(c) >= 0).count())
                .max()
                .orElseThrow();
        return signs + (int) ofOneLanguage - MISPLACED_PENALTY * misplaced;
    }

    /** The score with the benefit of the doubt, since names from several languages meet in any catalog. */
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
