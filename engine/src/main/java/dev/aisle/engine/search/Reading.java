package dev.aisle.engine.search;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.reply.Spellcheck;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.search.execute.match.Keywords;
import dev.aisle.engine.search.execute.match.Planner;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.spell.Correction;
import dev.aisle.engine.search.plan.spell.Speller;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * How a search's text is understood.
 *
 * @param match the words that are searched for, corrected or as typed
 * @param full the visible variants that hold them all. Shared: do not change it
 * @param correction null if no error was found
 * @param corrected the visible variants that hold all the corrected words
 */
record Reading(
        SearchedFields fields,
        WordMatcher match,
        FixedBitSet full,
        @Nullable Correction correction,
        FixedBitSet corrected,
        boolean applied) {
    /** Whether to correct is settled on all that the caller may see, so that a filter never changes what the words mean. */
    static Reading of(View view, TextQuery wording, List<Token> hints) throws IOException {
        SearchedFields fields = SearchedFields.of(view, wording.searchedFields(), wording.excludedFields());
        Planner planner = new Planner(view, fields);
        List<Token> keywords = wording.like().isBlank() ? List.of() : Keywords.of(wording.like(), view);
        List<Token> allHints = Stream.concat(keywords.stream(), hints.stream()).toList();
        WordMatcher typed = planner.plan(wording.q(), wording.prefix(), allHints);
        FixedBitSet full = full(view, wording, typed, keywords);
        Correction correction = full.scanIsEmpty() || Boolean.TRUE.equals(wording.correct())
                ? new Speller(view, fields).correct(typed)
                : null;
        if (correction == null) {
            return new Reading(fields, typed, full, null, full, false);
        }
        WordMatcher meant = planner.plan(correction.text(), wording.prefix(), allHints);
        FixedBitSet corrected = full(view, wording, meant, keywords);
        return Boolean.FALSE.equals(wording.correct())
                ? new Reading(fields, typed, full, correction, corrected, false)
                : new Reading(fields, meant, corrected, correction, corrected, true);
    }

    /** {@code total} is what the corrected words find under the request's filters. */
    Spellcheck spellcheck(int total) {
        if (correction == null) {
            return Spellcheck.NO_ERRORS;
        }
        return new Spellcheck(
                new Spellcheck.Suggestion(
                        correction.original(),
                        correction.originalMarkup(),
                        correction.text(),
                        correction.markup(),
                        total),
                applied);
    }

    /** Signs alone match nothing. With no words, a hit must share a keyword with {@code like}. */
    private static FixedBitSet full(View view, TextQuery wording, WordMatcher match, List<Token> keywords)
            throws IOException {
        if (!match.tokens().isEmpty()) {
            return match.full(view.visible());
        }
        if (!wording.like().isBlank()) {
            return match.any(view.visible(), word -> keywords.contains(word.token()));
        }
        return wording.q().isBlank() ? view.visible() : view.catalog().none();
    }
}
