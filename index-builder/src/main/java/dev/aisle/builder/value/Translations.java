package dev.aisle.builder.value;

import java.util.Comparator;
import java.util.Locale;

/** Chooses among the languages in which a feed gives one text. */
public final class Translations {
    private Translations() {}

    /** Puts the wanted code first, then its language's other codes, then English. All others compare as equal. */
    public static Comparator<String> preferring(String wanted) {
        String code = normalized(wanted);
        return Comparator.comparingInt(given -> distance(normalized(given), code));
    }

    private static int distance(String given, String wanted) {
        if (given.equals(wanted)) {
            return 0;
        }
        if (language(given).equals(language(wanted))) {
            return 1;
        }
        return language(given).equals("en") ? 2 : 3;
    }

    private static String normalized(String code) {
        return code.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String language(String code) {
        return code.split("-", 2)[0];
    }
}
