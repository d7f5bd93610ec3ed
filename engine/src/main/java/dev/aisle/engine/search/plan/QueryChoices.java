package dev.aisle.engine.search.plan;

import dev.aisle.engine.search.plan.words.WordClause;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What people's choices do for one query, among the products that the caller may see. The leaders come first, in order. */
public record QueryChoices(List<Choice> products) {
    public static final QueryChoices NONE = new QueryChoices(List.of());

    /** The highest {@link Choice#boost}. */
    public static final float MOST_BOOST = 0.5f;

    /**
     * What they do for one product.
     *
     * @param first its first variant
     * @param boost the share that its score gains
     * @param lead its share of the query's choices if they put it before all that only match the words, and else 0
     * @param isFound whether the query finds it even if it lacks the words
     * @param further what a variant must hold to be found so, if the product was chosen for only a part of the query
     */
    public record Choice(
            int first,
            float boost,
            float lead,
            boolean isFound,
            @Nullable WordClause further) {}

    /** Answers the plan stage's questions about choices. */
    public interface Source {
        Source NONE = (_, _, _) -> QueryChoices.NONE;

        /**
         * The choices for a text as it was typed, and as it was corrected if it was.
         *
         * @param full what a full match holds, of the words that are searched for
         */
        QueryChoices of(String typed, @Nullable String corrected, WordClause full) throws IOException;

        /** Whether people's choices find products for a text, of which none meets the clause. */
        default boolean contradicts(String typed, WordClause asTyped, WordClause corrected) throws IOException {
            return false;
        }
    }
}
