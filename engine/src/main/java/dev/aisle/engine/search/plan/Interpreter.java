package dev.aisle.engine.search.plan;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.phrase.Segmentation;
import dev.aisle.engine.search.plan.phrase.Segmenter;
import dev.aisle.engine.search.plan.spell.Correction;
import dev.aisle.engine.search.plan.spell.Speller;
import dev.aisle.engine.search.plan.words.HeadNoun;
import dev.aisle.engine.search.plan.words.Keywords;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.semantic.ProductText;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what a search's text means: its words, their spelling, and whether to compare embeddings. For one thread. */
final class Interpreter {
    private final PlanningContext context;
    private final SearchRequest request;
    private final TextQuery text;
    private final QueryChoices.Source choices;

    Interpreter(PlanningContext context, SearchRequest request, QueryChoices.Source choices) {
        this.context = context;
        this.choices = choices;
        this.request = request;
        this.text = request.text();
    }

    /** Whether to correct is settled on all that the caller may see, so that a filter never changes what the words mean. */
    Interpretation interpret() throws IOException {
        SearchedFields fields = SearchedFields.of(context, text.searchedFields(), text.excludedFields());
        var expander = new QueryExpander(context, fields);
        List<Token> keywords = text.like().isBlank() ? List.of() : Keywords.of(text.like(), context);
        List<Token> hints = hints(keywords);
        Segmentation query = segment(fields, text.q());
        WordClause full = full(query, expand(expander, query, hints), keywords);
        boolean isDoubtful = !full.query().tokens().isEmpty()
                && (Boolean.TRUE.equals(text.correct()) || context.counts().count(List.of(full)) == 0);
        String shorter =
                isDoubtful && text.prefix() && interprets() ? Segmenter.withoutBegunPhrase(context, text.q()) : null;
        if (shorter != null && context.counts().count(List.of(full)) == 0) {
            Segmentation before = segment(fields, shorter)
                    .ignoring(text.q().substring(shorter.length()).strip());
            WordClause sofar = full(before, expand(expander, before, hints), keywords);
            if (context.counts().count(List.of(sofar)) > 0) {
                return new Interpretation(
                        before, sofar, null, semantic(sofar.query()), choices.of(shorter, null, sofar));
            }
        }
        // The speller reads the words where they stand, so that a corrected query keeps its price and its size.
        Correction ofWords = isDoubtful
                ? new Speller(context, fields)
                        .correct(
                                query.parts().isEmpty()
                                        ? full.query()
                                        : expander.expand(
                                                query.inPlace(),
                                                full.query().text().unfinished()))
                : null;
        if (ofWords == null) {
            return new Interpretation(query, full, null, semantic(full.query()), choices.of(text.q(), null, full));
        }
        Correction correction =
                query.parts().isEmpty() ? ofWords : new Correction(query.typed(), ofWords.edits(), ofWords.isSure());
        Segmentation meant = segment(fields, correction.text());
        WordClause corrected = full(meant, expand(expander, meant, hints), keywords);
        // What people choose for the typed words tells an abbreviation from a typo.
        boolean applies = correction.isSure()
                && (text.correct() != null ? text.correct() : !choices.contradicts(text.q(), full, corrected));
        var spelling = new Interpretation.Spelling(correction, corrected, applies);
        WordClause searched = applies ? corrected : full;
        return new Interpretation(
                applies ? meant : query,
                searched,
                spelling,
                semantic(searched.query()),
                choices.of(text.q(), applies ? correction.text() : null, searched));
    }

    private Segmentation segment(SearchedFields fields, String query) throws IOException {
        return interprets() ? Segmenter.of(context, fields, query) : Segmentation.plain(query);
    }

    private WordQuery expand(QueryExpander expander, Segmentation query, List<Token> hints) throws IOException {
        WordQuery words = expander.expand(query.words(), text.prefix() && query.endsInWord(), hints);
        return interprets() ? HeadNoun.focused(context, words) : words;
    }

    private boolean interprets() {
        return text.interprets(context.settings().interprets());
    }

    /** With no words, a hit must share a keyword with {@code like}. With neither, a blank text matches all and signs alone nothing. */
    private WordClause full(Segmentation typed, WordQuery query, List<Token> keywords) {
        if (!query.tokens().isEmpty() || (text.like().isBlank() && typed.words().isBlank())) {
            return query.allRequired();
        }
        return query.anyOf(word -> keywords.contains(word.token()));
    }

    /** The keywords of {@code like}, context keywords, and the words that {@code advanced_q} asks for lift the hits that hold them. */
    private List<Token> hints(List<Token> keywords) {
        if (request.advancedQ().isAbsent()
                && request.placement().contextKeywords().isEmpty()) {
            return keywords;
        }
        Map<String, Token> hints = new LinkedHashMap<>();
        Stream.concat(
                        request.advancedQ().filter().wantedWords().map(Filter.OnWords::text),
                        request.placement().contextKeywords().stream())
                .flatMap(words -> Tokenizer.ofQuery(
                        PlainText.ofName(words), context.index().language())
                        .stream())
                .forEach(token -> hints.putIfAbsent(token.text(), token));
        return Stream.concat(keywords.stream(), hints.values().stream()).toList();
    }

    /** One field cannot be taken out of a vector, so a search that leaves out such a field goes by words, unless it asks otherwise. */
    private Interpretation.@Nullable Semantic semantic(WordQuery query) {
        Boolean asked = request.partial().semantic();
        if (Boolean.TRUE.equals(asked) && !context.index().hasVectors()) {
            throw new InvalidInputException(
                    PartialMatching.ENABLE_SEMANTIC_SEARCH.name(),
                    "needs an index that was built with the setting \"semantic\": true");
        }
        boolean wanted = asked != null
                ? asked
                : text.searchedFields().isEmpty()
                        && (text.excludedFields().isEmpty()
                                || !ProductText.drawsOn(new FieldPatterns(text.excludedFields())));
        String words = query.tokens().isEmpty() ? "" : query.text().text();
        return wanted && context.canEmbed() && (!words.isEmpty() || !text.like().isBlank())
                ? new Interpretation.Semantic(
                        words.strip(), text.like().strip(), request.partial().semanticThreshold())
                : null;
    }
}
