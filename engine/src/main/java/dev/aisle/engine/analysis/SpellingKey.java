package dev.aisle.engine.analysis;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a field's values to keys that only the spellings of one value share: {@code Off-White} and {@code off white},
 * {@code Grey} and {@code gray}, {@code XL} and {@code Extra Large}. Where in doubt it keeps values apart, so signs stay, and so
 * does whatever stands between two digits. Immutable.
 */
public final class SpellingKey {
    /** Words of this length may be written as one, as {@code lightblue} is. Shorter ones may not: {@code S/M} is no {@code SM}. */
    private static final int SHORTEST_JOINED = 3;

    private static final Pattern ACCENTS = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{M}+");
    private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}_/-]+");
    private static final Pattern DECIMAL = Pattern.compile("\\d+[.,]\\d");
    private static final Pattern LETTER_SIZE =
            Pattern.compile("(?:([2-9]) ?(?:x|extra) ?|((?:(?:x|extra) ?){0,9}))(s|small|l|large)");
    private static final Set<String> MEDIUM = Set.of("m", "med", "medium");
    private static final Set<String> ONE_SIZE = Set.of("os", "o s", "osfa", "onesize", "onesizefitsall");

    private final boolean holdsSizes;
    private final boolean holdsNames;

    public SpellingKey(String field) {
        holdsSizes = SizeOrder.isSizeField(field);
        holdsNames = field.equals("brand");
    }

    public String of(String value) {
        String text = bare(value);
        String size = holdsSizes ? letterSizes(text) : null;
        if (size != null) {
            return size;
        }
        String key = GAP.matcher(text).replaceAll(gap -> between(text, gap.start(), gap.end()));
        if (holdsSizes && ONE_SIZE.contains(key)) {
            return "onesize";
        }
        return holdsNames
                ? key
                : key.replace("grey", "gray")
                        .replace("colour", "color")
                        .replace("multicolored", "multicolor")
                        .replace("ochre", "ocher");
    }

    /** In lower case and without accents. Other scripts' marks make other letters, and stay. */
    private static String bare(String value) {
        String text = value.strip().toLowerCase(Locale.ROOT);
        if (text.chars().allMatch(c -> c < 0x80)) {
            return text;
        }
        text = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return DASHES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("-")
                .replace("ß", "ss")
                .replace('ς', 'σ')
                .replace('’', '\'');
    }

    /** What the key has for a run of spaces, hyphens, underscores and slashes. */
    private static String between(String text, int start, int end) {
        String signs = text.substring(start, end).replaceAll("[\\s\\p{Z}]", "");
        if (start == 0 || end == text.length()) {
            return signs;
        }
        char before = text.charAt(start - 1);
        char after = text.charAt(end);
        if (isLetter(before) && isLetter(after)) {
            return letters(text, start - 1, -1) >= SHORTEST_JOINED && letters(text, end, 1) >= SHORTEST_JOINED
                    ? ""
                    : " ";
        }
        if (isLetter(before) && Character.isDigit(after)) {
            boolean mayBeMinus = text.charAt(end - 1) == '-'
                    && (end - start > 1
                            || DECIMAL.matcher(text).region(end, text.length()).lookingAt());
            return mayBeMinus ? "-" : "";
        }
        if (Character.isDigit(before) && isLetter(after)) {
            return signs.contains("/") ? "/" : "";
        }
        return signs.isEmpty() && isNumeral(before) && isNumeral(after) ? " " : signs;
    }

    private static int letters(String text, int from, int step) {
        int count = 0;
        for (int at = from; at >= 0 && at < text.length() && isLetter(text.charAt(at)); at += step) {
            count++;
        }
        return count;
    }

    private static boolean isLetter(char c) {
        return Character.isAlphabetic(c);
    }

    private static boolean isNumeral(char c) {
        return Character.isDigit(c) || c == '.' || c == ',';
    }

    /** The short form of a letter size, or of several such as {@code Small/Medium}. Null for any other text. */
    private static @Nullable String letterSizes(String text) {
        String one = letterSize(text);
        if (one != null || text.indexOf('/') < 0) {
            return one;
        }
        var sizes = new StringJoiner(" ");
        for (String part : text.split("/", -1)) {
            String size = letterSize(part);
            if (size == null) {
                return null;
            }
            sizes.add(size);
        }
        return sizes.toString();
    }

    private static @Nullable String letterSize(String text) {
        String words = text.replace('-', ' ').replace('_', ' ').strip();
        if (MEDIUM.contains(words)) {
            return "m";
        }
        Matcher size = LETTER_SIZE.matcher(words);
        if (!size.matches()) {
            return null;
        }
        long extras = size.group(1) == null
                ? size.group(2).chars().filter(c -> c == 'x').count()
                : Integer.parseInt(size.group(1));
        return "x".repeat((int) extras) + size.group(3).charAt(0);
    }
}
