package dev.aisle.engine.search.suggest;

import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.spell.Correction;
import dev.aisle.engine.search.plan.spell.Speller;
import dev.aisle.engine.search.plan.words.SearchedFields;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.FixedBitSet;

/**
 * What has been typed so far, with its spelling corrected if it matches nothing that the caller may see.
 *
 * @param variants the visible variants that have all the words
 * @param markup knows which letters were typed correctly
 */
record CompletionInput(WordMatcher match, FixedBitSet variants, TypedMarkup markup) {
    /** An unfinished elision: {@code d'a} is tokenized as one word, like {@code it's}, but {@code d'agneau} as two. */
    private static final Pattern OPEN_ELISION = Pattern.compile("['’](?=\\pL$)");

    static CompletionInput of(SuggestContext context, SearchedFields fields, CompletionRequest request)
            throws IOException {
        FixedBitSet visible = context.search().visible();
        WordMatcher typed = context.match(fields, request.q(), request.isUnfinished());
        FixedBitSet variants = typed.tokens().isEmpty() ? context.catalog().none() : typed.full(visible);
        Matcher elision = OPEN_ELISION.matcher(request.q());
        if (variants.scanIsEmpty() && elision.find()) {
            typed = context.match(fields, elision.replaceFirst(" "), true);
            variants = typed.full(visible);
        }
        Correction correction =
                variants.scanIsEmpty() ? new Speller(context.planning(), fields).correct(typed.query()) : null;
        TypedMarkup markup = new TypedMarkup(request.q(), correction != null, context.language());
        if (correction == null) {
            return new CompletionInput(typed, variants, markup);
        }
        WordMatcher meant = context.match(fields, correction.text(), request.isUnfinished());
        return new CompletionInput(meant, meant.full(visible), markup);
    }
}
