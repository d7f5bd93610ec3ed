package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int MOST_WORDS = 1000;
    private static final Pattern WORD = Pattern.compile("[0-9@-z\\x80-\\xff]{1,60}");
    private static final Pattern INNER_CAPITAL = Pattern.compile("[\\P{ASCII}&&\\P{Lu}][\\P{ASCII}&&\\p{Lu}]");

    /**
     * Latin code pages, which {@link UniversalDetector} cannot tell apart. Of those that score the same, the first
     * wins.
     */
    private static final List<String> OTHER_LATIN = List.of(
            "windows-1250", "windows-1254", "x-MacRoman", "IBM850", "ISO-8859-15", "ISO-8859-2", "windows-1257");

    /** Names that files and the detector give, each with the larger code page that is usually meant. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "US-ASCII", "windows-1252",
            "ISO-8859-1", "windows-1252",
            "ISO-8859-9", "windows-1254",
            "SHIFT_JIS", "windows-31j",
            "GB2312", "GB18030",
            "EUC-KR", "x-windows-949");

    private static final String CYRILLIC = "windows-1251";

    private CodePages() {}

    /** The code page that a name stands for in practice, or null if it is unknown. */
    static @Nullable Charset named(String name) {
        try {
            return Charset.forName(SUPERSETS.getOrDefault(name.toUpperCase(Locale.ROOT), name));
        } catch (IllegalArgumentException _) {
            return null;
        }
    }

    static Charset guess(byte[] text, int end) {
        byte[] words = nonAsciiWords(text, end);
        Charset latin = bestLatin(words);
        if (new LatinPlausibility(new String(words, latin)).isPlausible()) {
            return latin;
        }
        Charset detected = detect(words);
        if (detected == null || detected.equals(WESTERN)) {
            boolean otherScript = new LatinPlausibility(new String(words, WESTERN)).isOtherScript();
            detected = otherScript ? Charset.forName(CYRILLIC) : latin;
        }
        return isRatherChinese(words, detected) ? Charset.forName("GB18030") : detected;
    }

    /** The detector mistakes short Chinese text for the rare KOI8-R, or for Cyrillic with capitals inside words. */
    private static boolean isRatherChinese(byte[] words, Charset detected) {
        String text = new String(words, detected);
        boolean unlikely = detected.name().equals("KOI8-R")
                || INNER_CAPITAL.matcher(text).results().count() * 20 > text.length();
        return unlikely && new String(words, Charset.forName("GB2312")).indexOf('\uFFFD') < 0;
    }

    /** The words with a byte past ASCII, each once, so that a brand on every row does not outvote the rest. */
    private static byte[] nonAsciiWords(byte[] text, int end) {
        return WORD.matcher(new String(text, 0, end, ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c >= 0x80))
                .distinct()
                .limit(MOST_WORDS)
                .collect(joining(" ", " ", " "))
                .getBytes(ISO_8859_1);
    }

    private static Charset bestLatin(byte[] words) {
        Charset best = WESTERN;
        int toBeat = new LatinPlausibility(new String(words, WESTERN)).scoreToBeat();
        for (String name : OTHER_LATIN) {
            Charset charset = Charset.forName(name);
            int score = new LatinPlausibility(new String(words, charset)).score();
            if (score > toBeat) {
                best = charset;
                toBeat = score;
            }
        }
        return best;
    }

    private static @Nullable Charset detect(byte[] words) {
        var detector = new UniversalDetector();
        detector.handleData(words);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null) {
            return null;
        }
        // Each pair has its small letters in the same places, so the detector can hardly tell them apart.
        return named(
                switch (name) {
                    case "MACCYRILLIC" -> CYRILLIC;
                    case "ISO-8859-7" -> "windows-1253";
                    default -> name;
                });
    }
}
