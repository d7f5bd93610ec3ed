package dev.aisle.engine.analysis;

import java.util.Map;
import java.util.Set;

/**
 * A plural-only stemmer for English. A stem need not be a word: dropping a final {@code e} from singular and plural
 * alike handles {@code boxes}, {@code cases} and {@code cookies} without a dictionary.
 */
final class EnglishPlurals {
    private static final Map<String, String> IRREGULAR = Language.EN.words.namesByWord("plural.");
    private static final Set<String> SINGULAR = Language.EN.words.set("singulars_in_s");

    private EnglishPlurals() {}

    static String stem(String word) {
        String singular = singular(IRREGULAR.getOrDefault(word, word));
        if (singular.endsWith("men")) {
            return replaceEnd(singular, 2, "an");
        }
        if (singular.length() > 3 && singular.endsWith("ie")) {
            return replaceEnd(singular, 2, "y");
        }
        boolean mayBePluralE = endsWithAny(singular, "sse", "xe", "che", "she", "zze", "tze")
                || (singular.length() > 5 && endsWithAny(singular, "oe", "use", "vase", "lase"))
                || singular.equals("lense")
                || singular.equals("buse");
        return mayBePluralE ? replaceEnd(singular, 1, "") : singular;
    }

    private static String singular(String word) {
        if (word.length() < 3 || !word.endsWith("s") || word.endsWith("ss") || SINGULAR.contains(word)) {
            return word;
        }
        if (word.length() == 3) {
            return "aeiou".indexOf(word.charAt(1)) >= 0 || word.equals("abs") ? word : replaceEnd(word, 1, "");
        }
        if (endsWithAny(word, "knives", "wives")) {
            return replaceEnd(word, 3, "fe");
        }
        if (endsWithAny(word, "shelves", "loaves", "halves", "calves", "wolves", "scarves", "dwarves")
                || word.equals("elves")) {
            return replaceEnd(word, 3, "f");
        }
        return word.endsWith("us") && !endsWithAny(word, "menus", "tutus", "aus", "pus")
                ? word
                : replaceEnd(word, 1, "");
    }

    private static boolean endsWithAny(String word, String... endings) {
        for (String ending : endings) {
            if (word.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    private static String replaceEnd(String word, int length, String ending) {
        return word.substring(0, word.length() - length).concat(ending);
    }
}
