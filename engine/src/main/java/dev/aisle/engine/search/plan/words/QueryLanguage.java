package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.WordRelation;

/** Tells which of a catalog's languages a query is in, since {@code the} is a stop word in English and tea in French. */
final class QueryLanguage {
    private QueryLanguage() {}

    /** The language whose records know most of the words. The index's own language wins a tie. */
    static Language of(AnalyzedText typed, IndexStatistics index) {
        Language best = typed.language();
        if (index.languages().stream().allMatch(best::equals)) {
            return best;
        }
        long most = known(typed, best, index.vocabulary());
        for (Language language : index.languages()) {
            long known = known(typed, language, index.vocabulary());
            if (known > most) {
                best = language;
                most = known;
            }
        }
        return best;
    }

    private static long known(AnalyzedText typed, Language language, Vocabulary vocabulary) {
        return typed.tokens().stream()
                .filter(token -> token.isWord() && knows(language, token.text(), vocabulary))
                .count();
    }

    private static boolean knows(Language language, String word, Vocabulary vocabulary) {
        String stem = language.stem(word);
        return language.isStopWord(word)
                || WordForms.frequency(vocabulary.related(WordRelation.INFLECTION, language, stem)) > 0
                || WordForms.frequency(vocabulary.related(WordRelation.COMPOUND, language, stem)) > 0;
    }
}
