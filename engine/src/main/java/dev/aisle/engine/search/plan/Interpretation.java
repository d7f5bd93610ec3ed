package dev.aisle.engine.search.plan;

import dev.aisle.engine.search.plan.phrase.Segmentation;
import dev.aisle.engine.search.plan.spell.Correction;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import org.jspecify.annotations.Nullable;

/**
 * How a search's text is understood.
 *
 * @param full what a full match holds, of the words that are searched for
 * @param spelling null if no error was found
 * @param semantic null if the search goes by words alone
 * @param choices what people chose for the text
 */
public record Interpretation(
        Segmentation segmentation,
        WordClause full,
        @Nullable Spelling spelling,
        @Nullable Semantic semantic,
        QueryChoices choices) {

    /**
     * A correction of the typed words.
     *
     * @param full what a full match of the corrected words holds
     * @param isApplied whether they are searched for, or only offered
     */
    public record Spelling(Correction correction, WordClause full, boolean isApplied) {}

    /** The texts to embed, of which one may be empty, and the similarity from which a product counts as near. */
    public record Semantic(String words, String like, float threshold) {}

    /** The words that are searched for, corrected or as typed. */
    public WordQuery query() {
        return full.query();
    }
}
