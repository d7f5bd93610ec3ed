package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.phrase.Segmentation;
import dev.aisle.engine.search.plan.phrase.Segmenter;
import dev.aisle.engine.search.plan.spell.Correction;
import dev.aisle.engine.search.plan.spell.Speller;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * What has been typed so far, with its spelling corrected if it matches nothing that the caller may see.
 *
 * @param variants the visible variants that have all the words, and the price or the size that was typed
 * @param markup knows which letters were typed correctly
 * @param conditions the phrases that state such conditions, each after a space
 */
record CompletionInput(WordMatcher match, FixedBitSet variants, TypedMarkup markup, String conditions) {
    /** An unfinished elision: {@code d'a} is tokenized as one word, like {@code it's}, but {@code d'agneau} as two. */
    private static final Pattern OPEN_ELISION = Pattern.compile("['’](?=\\pL$)");

    private static final Pattern AMOUNT = Pattern.compile("\\p{Sc}?\\d{1,2}$");
    private static final int SHORTEST_FINISHED = 4;
    private static final int MOST_FINISHED = 3;

    /** {@code choices} are the fields to look in. A later choice is tried only if those before it find nothing. */
    static CompletionInput of(SuggestContext context, List<SearchedFields> choices, CompletionRequest request)
            throws IOException {
        var markup = new TypedMarkup(request.q(), false, context.language());
        CompletionInput typed = read(context, choices, request.q(), request.isUnfinished(), markup);
        if (!typed.variants.scanIsEmpty()) {
            return typed;
        }
        Matcher elision = OPEN_ELISION.matcher(request.q());
        if (elision.find()) {
            typed = read(context, choices, elision.replaceFirst(" "), true, markup);
        }
        String before = context.interprets() ? withoutBegunPhrase(context, request, typed) : null;
        CompletionInput shorter =
                before == null || !typed.variants.scanIsEmpty() ? typed : read(context, choices, before, false, markup);
        if (!shorter.variants.scanIsEmpty()) {
            return shorter;
        }
        WordQuery words = typed.match.query();
        for (String finished : finishedByVocabulary(context, words)) {
            CompletionInput other = read(context, choices, finished + typed.conditions, false, markup);
            if (!other.variants.scanIsEmpty()) {
                return other;
            }
        }
        Correction correction = new Speller(context.planning(), words.fields()).correct(words);
        if (correction == null || !correction.isSure()) {
            return typed;
        }
        return read(
                context,
                choices,
                correction.text() + typed.conditions,
                words.text().unfinished() && typed.conditions.isEmpty(),
                new TypedMarkup(request.q(), true, context.language()));
    }

    /** A price that finds nothing has only been begun too, as {@code under 10} is on the way to 100. */
    private static @Nullable String withoutBegunPhrase(
            SuggestContext context, CompletionRequest request, CompletionInput typed) {
        String q = request.q();
        boolean endsInPrice = !typed.conditions.isEmpty() && Character.isDigit(q.charAt(q.length() - 1));
        return Segmenter.withoutBegunPhrase(
                context.planning(), endsInPrice ? AMOUNT.matcher(q).replaceFirst("") : q);
    }

    /** {@code trous} begins no word of a shop that sells pants, but it begins one that finds them. */
    private static List<String> finishedByVocabulary(SuggestContext context, WordQuery words) {
        if (!words.text().unfinished()
                || words.tokens().isEmpty()
                || !context.planning().settings().dictionaries().usesBuiltIn()) {
            return List.of();
        }
        Token last = words.tokens().getLast();
        return ShoppingVocabulary.of(context.language()).linkedWords(last.text().charAt(0)).stream()
                .filter(word -> last.text().length() >= SHORTEST_FINISHED && word.startsWith(last.text()))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .limit(MOST_FINISHED)
                .map(word -> words.text().text().substring(0, last.start()) + word)
                .toList();
    }

    /** A last word that could be a phrase, such as {@code m} or {@code new}, is first taken for the beginning of a word. */
    private static CompletionInput read(
            SuggestContext context, List<SearchedFields> choices, String text, boolean unfinished, TypedMarkup markup)
            throws IOException {
        Segmentation query = context.segment(choices.getLast(), text);
        List<Segmentation> readings = new ArrayList<>(List.of(query));
        if (unfinished
                && !query.endsInWord()
                && query.parts().getLast().text().chars().allMatch(Character::isLetter)) {
            int last = query.typed().lastIndexOf(query.parts().getLast().text());
            readings.addFirst(context.segment(choices.getLast(), query.typed().substring(0, last))
                    .followedBy(query.typed().substring(last)));
        }
        CompletionInput input = null;
        for (int i = 0; i < readings.size() * choices.size() && (input == null || input.variants.scanIsEmpty()); i++) {
            Segmentation reading = readings.get(i % readings.size());
            WordMatcher match = context.match(
                    choices.get(i / readings.size()), reading.words(), unfinished && reading.endsInWord());
            FixedBitSet variants = match.tokens().isEmpty()
                    ? context.catalog().none()
                    : match.full(context.search().visible());
            context.narrow(reading, variants);
            input = new CompletionInput(match, variants, markup, reading.conditionsAsTyped());
        }
        return Objects.requireNonNull(input);
    }
}
