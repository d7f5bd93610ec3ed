package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The questions of the plan stage that only postings can answer. Every answer is about the variants that the caller may
 * see, and the answers of several shards can be put together: by "or", by sum, and by taking any one.
 */
public interface IndexCounts {

    /** Whether an expansion is worth keeping, because some variant may hold it. */
    boolean occurs(TermExpansion expansion) throws IOException;

    /** How many variants meet all of the clauses. */
    int count(List<WordClause> clauses) throws IOException;

    /** One of the variants that meet a clause, or null if none does. */
    @Nullable
    Variant example(WordClause clause) throws IOException;
}
