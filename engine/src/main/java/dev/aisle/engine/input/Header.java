package dev.aisle.engine.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares column names, and other labels, however they are written. */
public final class Header {
    private static final Pattern ACCENTS = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{M}+");

    private Header() {}

    /** The name without case, spaces, punctuation and accents: {@code "Größe (EU)"} gives {@code grosseeu}. */
    public static String key(String name) {
        return String.join("", words(name));
    }

    /** The words of {@link #key}. A capital after a small letter begins a word, as in {@code costPrice}. */
    public static List<String> words(String name) {
        return split(withoutAccents(name));
    }

    /** The name in the form of an attribute's: {@code "Länge (cm)"} gives {@code länge_cm}. */
    public static String snakeCase(String name) {
        return String.join("_", split(Normalizer.normalize(name, Normalizer.Form.NFC)));
    }

    private static List<String> split(String name) {
        var words = new ArrayList<String>();
        var word = new StringBuilder();
        int previous = ' ';
        for (int i = 0; i < name.length(); i += Character.charCount(previous)) {
            int c = name.codePointAt(i);
            if (!isWordPart(c) || (Character.isUpperCase(c) && Character.isLowerCase(previous))) {
                end(word, words);
            }
            if (isWordPart(c)) {
                word.appendCodePoint(Character.toLowerCase(c));
            }
            previous = c;
        }
        end(word, words);
        return words;
    }

    private static void end(StringBuilder word, List<String> words) {
        if (!word.isEmpty()) {
            words.add(word.toString());
            word.setLength(0);
        }
    }

    private static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || Character.isAlphabetic(c);
    }

    private static String withoutAccents(String name) {
        if (name.chars().allMatch(c -> c < 0x80)) {
            return name;
        }
        String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("");
        return Normalizer.normalize(bare, Normalizer.Form.NFC)
                .replace("ß", "ss")
                .replace('ł', 'l')
                .replace('Ł', 'L')
                .replace('ø', 'o')
                .replace('Ø', 'O')
                .replace('ı', 'i');
    }

    /** The keys of a comma-separated list of labels. */
    public static Set<String> keys(String labels) {
        return Stream.of(labels.split(",")).map(Header::key).collect(Collectors.toUnmodifiableSet());
    }
}
