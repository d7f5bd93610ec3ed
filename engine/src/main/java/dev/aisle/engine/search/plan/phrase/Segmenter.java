package dev.aisle.engine.search.plan.phrase;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.Schema;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.QueryReading;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.words.CatalogNames;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.SearchedFields;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a query's proposed phrases are conditions, and which are a product's own words after all. It goes by
 * all that the caller may see, so that a filter never changes what a query means. For one query.
 */
public final class Segmenter {
    private static final String PRICE = StandardField.SALE_PRICE.key();
    private static final String ORIGINAL_PRICE = StandardField.ORIGINAL_PRICE.key();
    private final PlanningContext context;
    private final SearchedFields fields;
    private final String text;
    private final List<Lexeme> query;
    private final Cues cues;
    private final CatalogSizes sizes;
    private final List<QueryReading.Part> parts = new ArrayList<>();
    private final List<Filter> conditions = new ArrayList<>();
    private final List<Filter> preferred = new ArrayList<>();
    private final List<JsonNode> wantedSizes = new ArrayList<>();
    private final List<JsonNode> exactSizes = new ArrayList<>();

    private Segmenter(PlanningContext context, SearchedFields fields, String typed) throws IOException {
        this.context = context;
        this.fields = fields;
        this.text = PlainText.ofName(typed);
        this.query = Lexeme.allOf(text);
        this.cues = new Cues(context.index());
        this.sizes = canFilter(CatalogSizes.FIELD) ? CatalogSizes.of(context.index(), cues) : CatalogSizes.NONE;
    }

    /** {@code fields} are those that the words are searched in. */
    public static Segmentation of(PlanningContext context, SearchedFields fields, String typed) throws IOException {
        return typed.isBlank() ? Segmentation.plain(typed) : new Segmenter(context, fields, typed).segment(typed);
    }

    /**
     * The query without a last phrase that has only been begun: {@code jacket und} or {@code jacket size}.
     * Null if it has none. After a space, the last word is not the beginning of another.
     */
    public static @Nullable String withoutBegunPhrase(PlanningContext context, String typed) {
        List<Lexeme> query = Lexeme.allOf(typed);
        var cues = new Cues(context.index());
        boolean isFinished = !typed.equals(typed.stripTrailing());
        for (int first = Math.max(1, query.size() - 4); first < query.size(); first++) {
            int at = cues.skip(Cue.AT_MOST, query, cues.skip(Cue.SIZE, query, first));
            boolean isBegun = cues.isBegun(query, first, isFinished)
                    || (at > first && !isFinished && cues.isBegun(query, at, false));
            if (!query.get(first).isGlued() && isBegun) {
                return typed.substring(0, query.get(first).start());
            }
        }
        return null;
    }

    /** Whether the last word of several needs another after it, as {@code under} and {@code without} do. */
    public static boolean endsInOpenPhrase(PlanningContext context, String text) {
        List<Lexeme> query = Lexeme.allOf(text);
        var cues = new Cues(context.index());
        return query.size() > 1
                && Stream.of(Cue.AT_MOST, Cue.AT_LEAST, Cue.WITHOUT)
                        .anyMatch(cue -> cues.has(cue, query, query.size() - 1)
                                && !query.getLast().is("max"));
    }

    private Segmentation segment(String typed) throws IOException {
        List<Phrase> proposed = new PhraseScanner(context, text, query, cues, sizes).scan();
        proposed.removeIf(this::isPlainlyWords);
        if (proposed.isEmpty()) {
            return Segmentation.plain(typed);
        }
        var evidence = new PhraseEvidence(context, fields, blanked(proposed));
        List<Phrase> accepted = new ArrayList<>();
        for (Phrase candidate : proposed) {
            Phrase phrase = withSizeInTitles(candidate, evidence);
            QueryReading.Part part = context.budget().isSpent() ? null : decide(phrase, evidence);
            if (part != null) {
                parts.add(part);
                accepted.add(phrase);
            }
        }
        if (!wantedSizes.isEmpty()) {
            conditions.add(new Filter.OneOf(CatalogSizes.FIELD, wantedSizes));
        }
        String inPlace = blanked(accepted);
        Language language = context.index().language();
        boolean hasWords =
                Tokenizer.ofQuery(inPlace, language).stream().anyMatch(token -> !language.isStopWord(token.text()));
        if (accepted.isEmpty() || (!hasWords && conditions.isEmpty())) {
            return Segmentation.plain(typed);
        }
        if (!exactSizes.isEmpty() && exactSizes.size() < wantedSizes.size()) {
            preferred.addFirst(new Filter.OneOf(CatalogSizes.FIELD, exactSizes));
        }
        return new Segmentation(text, hasWords ? inPlace : " ".repeat(text.length()), parts, conditions, preferred);
    }

    /** Most numbers, and words such as {@code small}, are no size of the catalog. Saying so takes no postings. */
    private boolean isPlainlyWords(Phrase phrase) {
        return phrase.meaning() instanceof Phrase.InSize(TypedSize size, boolean isNamed)
                && !isNamed
                && sizes.valuesOf(size, true).isEmpty()
                && !isOnlyASize(phrase, size);
    }

    /** Where only titles give the size, as {@code X-Large Gloves} does, the word "size" is ignored and the rest are words. */
    private Phrase withSizeInTitles(Phrase phrase, PhraseEvidence evidence) throws IOException {
        int first = cues.skip(Cue.SIZE, query, phrase.first());
        return phrase.meaning() instanceof Phrase.InSize wanted
                        && wanted.size().form() == TypedSize.Form.LETTERS
                        && first > phrase.first()
                        && !evidence.hasAny(sizes.valuesLike(wanted.size()))
                        && evidence.isMatched(typed(new Phrase(first, phrase.end(), phrase.meaning())))
                ? new Phrase(phrase.first(), first, new Phrase.Filler())
                : phrase;
    }

    /** Null if the phrase stays words. */
    private QueryReading.@Nullable Part decide(Phrase phrase, PhraseEvidence evidence) throws IOException {
        String typed = typed(phrase);
        return switch (phrase.meaning()) {
            case Phrase.PriceRange range ->
                evidence.isInNames(typed) || continuesAName(phrase, evidence) ? null : price(typed, range);
            case Phrase.Reduced _ -> reduced(phrase, evidence);
            case Phrase.InSize size -> size(phrase, size, evidence);
            case Phrase.Excluding excluding ->
                (excluding.marker().equals("-") ? evidence.isInTitles(withPrevious(phrase)) : evidence.isInNames(typed))
                        ? null
                        : exclusion(typed, excluding, evidence);
            case Phrase.Filler _ ->
                isPartOfAName(phrase, evidence, null) || CatalogNames.fieldOf(context, typed) != null
                        ? null
                        : QueryReading.Part.ignored(typed);
        };
    }

    /** Whether the phrase's first word ends a name, as {@code max} does in {@code air max 270}. */
    private boolean continuesAName(Phrase phrase, PhraseEvidence evidence) throws IOException {
        Lexeme first = query.get(phrase.first());
        return phrase.first() > 0
                && cues.has(Cue.ENDS_NAMES, query, phrase.first())
                && phrase.end() == phrase.first() + 2
                && evidence.isInTitles(
                        text.substring(query.get(phrase.first() - 1).start(), first.end()));
    }

    private QueryReading.Part price(String typed, Phrase.PriceRange range) {
        boolean applies = canFilter(PRICE);
        if (applies) {
            conditions.add(new Filter.Range(PRICE, bound(range.from()), bound(range.to())));
        }
        return QueryReading.Part.range(typed, PRICE, range.from(), range.to(), applies);
    }

    /** A catalog without earlier prices may have a category or a tag of that name, which the word then finds. */
    private QueryReading.@Nullable Part reduced(Phrase phrase, PhraseEvidence evidence) throws IOException {
        boolean applies = canFilter(PRICE) && canFilter(ORIGINAL_PRICE);
        String last = query.get(phrase.end() - 1).text();
        if (applies ? evidence.isInTitles(withNext(phrase)) : evidence.isInShortFields(last)) {
            return null;
        }
        if (applies) {
            conditions.add(new Filter.OnSale());
        }
        return QueryReading.Part.range(typed(phrase), ORIGINAL_PRICE, null, null, applies);
    }

    private QueryReading.@Nullable Part size(Phrase phrase, Phrase.InSize wanted, PhraseEvidence evidence)
            throws IOException {
        TypedSize size = wanted.size();
        List<JsonNode> values = sizes.valuesOf(size, true);
        if (!wanted.isNamed() && values.isEmpty() && evidence.isMatched(typed(phrase))) {
            return null;
        }
        if (wanted.isNamed()) {
            // Products that come in no sizes may have one in their names: "Work Boot Size 10".
            if (evidence.isInNames(typed(phrase)) && !evidence.hasAny(values)) {
                return null;
            }
        } else if (!values.isEmpty()) {
            boolean isSize = switch (size.form()) {
                case NUMBER -> evidence.hasAny(values) && evidence.mostHaveAny(sizes.valuesLike(size));
                default ->
                    evidence.mostHaveAny(sizes.valuesLike(size))
                            || (isOnlyASize(phrase, size) && evidence.findsNothing());
            };
            if (!isSize || isPartOfAName(phrase, evidence, values)) {
                return null;
            }
        }
        wantedSizes.addAll(values);
        exactSizes.addAll(sizes.valuesOf(size, false));
        List<JsonNode> shown =
                values.isEmpty() ? List.of(TextNode.valueOf(size.key().toUpperCase(Locale.ROOT))) : values;
        return QueryReading.Part.oneOf(typed(phrase), CatalogSizes.FIELD, shown, !values.isEmpty());
    }

    /** Whether it can hardly be anything else, as {@code xl} cannot and {@code large} can. */
    private boolean isOnlyASize(Phrase phrase, TypedSize size) {
        return size.form() == TypedSize.Form.LETTERS
                && size.key().length() > 1
                && typed(phrase).length() <= 4;
    }

    private QueryReading.Part exclusion(String typed, Phrase.Excluding excluding, PhraseEvidence evidence)
            throws IOException {
        List<String> forms = Stream.concat(Stream.of(excluding.marker() + " *"), cues.lackingForms().stream())
                .filter(form -> !form.equals("- *"))
                .distinct()
                .toList();
        boolean applies = false;
        for (String word : excluding.words()) {
            Exclusion exclusion = Exclusion.of(context, word, forms, evidence);
            conditions.add(exclusion.condition());
            preferred.add(exclusion.preferred());
            applies |= exclusion.applies();
        }
        return QueryReading.Part.without(typed, String.join(", ", excluding.words()), applies);
    }

    /**
     * One word is part of a name only with its neighbour, as {@code best} is in {@code Best Friend Mug}. A variant that has
     * one of {@code ownSizes} does not count, since many feeds add the size to the title.
     */
    private boolean isPartOfAName(Phrase phrase, PhraseEvidence evidence, @Nullable List<JsonNode> ownSizes)
            throws IOException {
        for (String span : List.of(withNext(phrase), withPrevious(phrase))) {
            if (ownSizes == null ? evidence.isInNames(span) : evidence.isInTitlesWithout(span, ownSizes)) {
                return true;
            }
        }
        return false;
    }

    /** Empty at the start of the query. */
    private String withPrevious(Phrase phrase) {
        return phrase.first() == 0
                ? ""
                : text.substring(
                        query.get(phrase.first() - 1).start(),
                        query.get(phrase.end() - 1).end());
    }

    /** Empty at the end of the query. */
    private String withNext(Phrase phrase) {
        return phrase.end() == query.size()
                ? ""
                : text.substring(
                        query.get(phrase.first()).start(),
                        query.get(phrase.end()).end());
    }

    private boolean canFilter(String field) {
        Schema schema = context.index().schema();
        return (schema.hasNumbers(field) || schema.hasText(field))
                && context.fields().isFilterable(field);
    }

    private String typed(Phrase phrase) {
        return text.substring(
                query.get(phrase.first()).start(), query.get(phrase.end() - 1).end());
    }

    private String blanked(List<Phrase> phrases) {
        char[] chars = text.toCharArray();
        for (Phrase phrase : phrases) {
            Arrays.fill(
                    chars,
                    query.get(phrase.first()).start(),
                    query.get(phrase.end() - 1).end(),
                    ' ');
        }
        return new String(chars);
    }

    private static Filter.Bound bound(@Nullable BigDecimal amount) {
        return new Filter.Bound(amount == null ? null : DecimalNode.valueOf(amount), true);
    }
}
