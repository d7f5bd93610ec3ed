package dev.aisle.engine.search;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.search.execute.filter.Domain;
import dev.aisle.engine.search.execute.match.Planner;
import dev.aisle.engine.search.execute.match.QueryWord;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Finds the tiers of a search. */
final class Matching {
    private Matching() {}

    /** Null if the request wants none, or enough of the {@code domain} matches in full. */
    static @Nullable Tier partial(
            View view, Reading reading, @Nullable Meaning meaning, PartialMatching wanted, FixedBitSet domain)
            throws IOException {
        WordMatcher match = reading.match();
        if (!wanted.enabled() || (match.tokens().isEmpty() && meaning == null)) {
            return null;
        }
        if (view.grouping().count(Domain.within(view, domain, reading.full())) > wanted.threshold()) {
            return null;
        }
        boolean hasWords = match.words().stream().anyMatch(Matching::isTelling);
        WordMatcher loose = new Planner(view, reading.fields()).loosen(match);
        Predicate<QueryWord> suffices = word ->
                hasWords ? isTelling(word) : word.required() && word.token().kind() == Token.Kind.NUMBER;
        FixedBitSet variants = match.any(domain, suffices);
        if (variants.scanIsEmpty()) {
            variants = loose.any(domain, suffices);
        }
        // A code or a number means nothing to the model, which would only find others that look like it.
        if (meaning != null && (hasWords || match.tokens().isEmpty())) {
            variants.or(meaning.near(domain));
        }
        variants.andNot(reading.full());
        return new Tier(false, variants, loose);
    }

    /** A number, a unit or a letter alone is no reason to show a product. */
    private static boolean isTelling(QueryWord word) {
        return word.required()
                && (word.token().kind() == Token.Kind.GRAM
                        || (word.token().isWord() && word.token().text().length() > 1));
    }
}
