package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharArrayMap;
import org.apache.lucene.analysis.en.KStemFilter;

/**
 * The words that are spelled correctly whether or not a catalog has them: those of the {@link ShoppingVocabulary}, and in
 * English the 28,000 of the dictionary of Lucene's KStem stemmer. Thread-safe.
 */
public final class CommonWords {
    private CommonWords() {}

    /** Loaded by the first correction of an English word. */
    private static final class English {
        static final CharArrayMap<?> DICTIONARY = load();

        /** Lucene has no public way to look a word up in it. A test fails if a release moves it. */
        private static CharArrayMap<?> load() {
            try {
                var field = Class.forName(KStemFilter.class.getPackageName() + ".KStemmer")
                        .getDeclaredField("dict_ht");
                field.setAccessible(true);
                return (CharArrayMap<?>) field.get(null);
            } catch (ReflectiveOperationException moved) {
                throw new LinkageError("this release of Lucene keeps KStem's dictionary elsewhere", moved);
            }
        }
    }

    public static boolean has(String word, Language language) {
        ShoppingVocabulary shopping = ShoppingVocabulary.of(language);
        if (language != Language.EN) {
            return shopping.hasWord(word)
                    || (language == Language.DE && isFormOf(word, shopping::hasWord, "en", "e", "n", "s"));
        }
        Predicate<String> isListed = text -> shopping.hasWord(text) || English.DICTIONARY.containsKey(text);
        if (word.endsWith("ies") && isListed.test(word.substring(0, word.length() - 3) + 'y')) {
            return true;
        }
        if (word.endsWith("ed") && word.length() > 4 && isListed.test(word.substring(0, word.length() - 1))) {
            return true;
        }
        if (word.matches(".*([^aeiou]{2}|[aeiou]{2}[^aeiou]|[wxy])(ed|ing)") && isFormOf(word, isListed, "ed", "ing")) {
            return true;
        }
        boolean takesEs = word.matches(".*(s|x|z|ch|sh|o)es");
        boolean takesS = !word.matches(".*(s|x|z|ch|sh|[^aeiou]y)s");
        return isListed.test(word)
                || (takesEs && isFormOf(word, isListed, "es"))
                || (takesS && isFormOf(word, isListed, "s"));
    }

    private static boolean isFormOf(String word, Predicate<String> isListed, String... endings) {
        return Stream.of(endings)
                .anyMatch(ending ->
                        word.endsWith(ending) && isListed.test(word.substring(0, word.length() - ending.length())));
    }
}
