package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.CharArrayMap;
import org.apache.lucene.analysis.en.KStemFilter;

/**
 * The words that are spelled correctly whether or not a catalog has them: those of the {@link ShoppingVocabulary}, and in
 * English the 28,000 of the dictionary of Lucene's KStem stemmer. Thread-safe.
 */
public final class CommonWords {
    // An ending must fit its word, or "runing" and "boxs" would pass.
    private static final Pattern ENDS_UNDOUBLED = Pattern.compile("([^aeiou]{2}|[aeiou]{2}[^aeiou]|[wxy])(ed|ing)$");
    private static final Pattern TAKES_ES = Pattern.compile("(s|x|z|ch|sh|o)es$");
    private static final Pattern TAKES_NO_S = Pattern.compile("(s|x|z|ch|sh|[^aeiou]y)s$");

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
        return isListed.test(word)
                || (word.endsWith("ies") && isListed.test(word.substring(0, word.length() - 3) + 'y'))
                || (word.endsWith("ed") && word.length() > 4 && isFormOf(word, isListed, "d"))
                || (isFormOf(word, isListed, "ed", "ing")
                        && ENDS_UNDOUBLED.matcher(word).find())
                || (isFormOf(word, isListed, "es") && TAKES_ES.matcher(word).find())
                || (isFormOf(word, isListed, "s") && !TAKES_NO_S.matcher(word).find());
    }

    private static boolean isFormOf(String word, Predicate<String> isListed, String... endings) {
        for (String ending : endings) {
            if (word.endsWith(ending) && isListed.test(word.substring(0, word.length() - ending.length()))) {
                return true;
            }
        }
        return false;
    }
}
