package dev.aisle.engine.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Suggests the known name that is nearest to a mistyped one, by Levenshtein distance. */
public final class Names {
    private static final int LONGEST_COMPARED = 200;

    private Names() {}

    /** Returns {@code ; did you mean "color"?} for the nearest of the known names, or nothing if none is near. */
    public static String suggestion(String typed, Collection<String> known) {
        if (typed.length() > LONGEST_COMPARED) {
            return "";
        }
        String wanted = typed.toLowerCase(Locale.ROOT);
        String nearest = null;
        int least = Math.max(2, wanted.length() / 3) + 1;
        for (String name : known) {
            int distance = distance(wanted, name.toLowerCase(Locale.ROOT), least);
            if (distance < least || (distance == least && nearest != null && name.compareTo(nearest) < 0)) {
                least = distance;
                nearest = name;
            }
        }
        return nearest == null ? "" : "; did you mean " + Json.quote(nearest) + "?";
    }

    /** The part after the last dot is compared too, so {@code season} suggests {@code custom_attributes.season}. */
    private static int distance(String typed, String name, int limit) {
        String lastPart = name.substring(name.lastIndexOf('.') + 1);
        String typedPart = typed.substring(typed.lastIndexOf('.') + 1);
        if (name.endsWith("_" + typed)) {
            return 2;
        }
        return Math.min(edits(typed, name, limit), 1 + edits(typedPart, lastPart, limit));
    }

    private static int edits(String from, String to, int limit) {
        if (Math.abs(from.length() - to.length()) > limit) {
            return limit + 1;
        }
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, column -> column);
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
