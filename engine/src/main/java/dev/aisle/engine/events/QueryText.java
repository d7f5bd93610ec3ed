package dev.aisle.engine.events;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The normal form under which a past query is counted and shown. */
public final class QueryText {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cs}]+");

    private QueryText() {}

    /** Lower case, with single spaces and no control character. A search for everything is empty. */
    public static String normalize(String query) {
        String text = SPACE.matcher(Normalizer.normalize(query, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
        return text.equals("*") ? "" : text;
    }
}
