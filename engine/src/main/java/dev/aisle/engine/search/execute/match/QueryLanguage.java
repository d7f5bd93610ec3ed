package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.WordRelation;

/** Tells which of a catalog's languages a query is in, since {@code the} is a filler in English and tea in French. */
final class QueryLanguage {
    private QueryLanguage() {}

    /** The language whose records know most of the words. The one that they were read in wins a tie. */
    static Language of(Typed typed, FilteredReader slice) {
        Language best = typed.language();
        if (slice.languages().stream().allMatch(best::equals)) {
            return best;
        }
        long most = known(typed, best, slice.vocabulary());
        for (Language language : slice.languages()) {
            long known = known(typed, language, slice.vocabulary());
            if (known > most) {
                best = language;
                most = known;
            }
        }
        return best;
    }

    private static long known(Typed typed, Language language, Vocabulary vocabulary) {
        return typed.tokens().stream()
                .filter(token -> token.isWord() && knows(language, token.text(), vocabulary))
                .count();
    }

    private static boolean knows(Language language, String word, Vocabulary vocabulary) {
        String stem = language.stem(word);
        return language.isStopWord(word)
                || Forms.frequency(vocabulary.related(WordRelation.INFLECTION, language, stem)) > 0
                || Forms.frequency(vocabulary.related(WordRelation.COMPOUND, language, stem)) > 0;
    }
}
