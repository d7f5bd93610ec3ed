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
 * What has been typed so far, corrected if nothing that the caller may see holds it.
 *
 * @param variants the visible variants that hold all the words
 * @param markup knows the letters that were typed rightly
 */
record Typing(WordMatcher match, FixedBitSet variants, TypedMarkup markup) {
    /** Until more of the word follows, {@code d'a} reads as one word, like {@code it's}, and not as {@code d'agneau} does. */
    private static final Pattern OPEN_ELISION = Pattern.compile("['’](?=\\pL$)");

    static Typing of(SuggestContext context, SearchedFields fields, CompletionRequest request) throws IOException {
        FixedBitSet visible = context.search().visible();
        WordMatcher typed = context.match(fields, request.q(), request.isUnfinished());
        FixedBitSet variants =
                typed.tokens().isEmpty() ? context.search().catalog().none() : typed.full(visible);
        Matcher elision = OPEN_ELISION.matcher(request.q());
        if (variants.scanIsEmpty() && elision.find()) {
            typed = context.match(fields, elision.replaceFirst(" "), true);
            variants = typed.full(visible);
        }
        Correction correction =
                variants.scanIsEmpty() ? new Speller(context.planning(), fields).correct(typed.query()) : null;
        TypedMarkup markup = new TypedMarkup(request.q(), correction != null, context.language());
        if (correction == null) {
            return new Typing(typed, variants, markup);
        }
        WordMatcher meant = context.match(fields, correction.text(), request.isUnfinished());
        return new Typing(meant, meant.full(visible), markup);
    }
}
