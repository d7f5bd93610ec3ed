package dev.aisle.engine.search.reformulate;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.execute.match.ShardMatcher;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.search.execute.rank.RelevanceOrdering;
import dev.aisle.engine.search.plan.QueryChoices;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.search.suggest.SuggestContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;

/** Finds similar products by searching for the commonest words of some examples, as Lucene's namesake does. */
record MoreLikeThis(SuggestContext context, SearchedFields fields) {
    private static final int EXAMPLES = 10;
    private static final int KEYWORDS = 12;
    private static final Set<String> DESCRIBING = Set.of("title", "categories", "brand");

    /** By relevance, with what is out of stock last. */
    List<Hit> best(WordMatcher match, FixedBitSet variants, int count) throws IOException {
        var soldOutLast =
                new LayeredOrdering.Layer("out of stock", context.catalog().soldOut(), false);
        var relevance = new RelevanceOrdering(context.scoring(), match, null, QueryChoices.NONE);
        return new LayeredOrdering(context.search().grouping(), List.of(soldOutLast), relevance).top(variants, count);
    }

    /** The products {@code among} a set that are most like a query's best {@code examples}, but for ignored words. */
    List<Hit> like(WordMatcher query, FixedBitSet examples, Set<String> ignored, FixedBitSet among, int count)
            throws IOException {
        if (context.budget().isSpent()) {
            return List.of();
        }
        Map<String, Token> tokens = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Token token : query.tokens()) {
            tokens.putIfAbsent(token.text(), token);
            uses.put(token.text(), EXAMPLES);
        }
        Records records = context.catalog().records();
        for (Hit example : best(query, examples, EXAMPLES)) {
            for (Token token : describing(records.get(example.doc()))) {
                tokens.putIfAbsent(token.text(), token);
                uses.merge(token.text(), 1, Integer::sum);
            }
        }
        List<Token> keywords = tokens.values().stream()
                .filter(token -> isTelling(token) && !ignored.contains(token.text()))
                .sorted(Comparator.comparingInt(token -> -uses.getOrDefault(token.text(), 0)))
                .limit(KEYWORDS)
                .toList();
        WordQuery hinted = new QueryExpander(context.planning(), fields).expand("", false, keywords);
        ShardMatcher matcher = context.shard().matcher();
        FixedBitSet sharing = among.clone();
        sharing.and(matcher.visible(hinted.anyOf(_ -> true)));
        return keywords.isEmpty() ? List.of() : best(matcher.matcher(hinted), sharing, count);
    }

    private List<Token> describing(Variant variant) {
        List<Token> tokens = new ArrayList<>();
        for (FieldValue value : FieldValue.allOf(variant.tree())) {
            if (DESCRIBING.contains(value.field()) && context.fields().isVisible(value.field())) {
                tokens.addAll(Tokenizer.ofQuery(PlainText.ofName(value.value().asText()), context.language()));
            }
        }
        return tokens;
    }

    private boolean isTelling(Token token) {
        return token.kind() == Token.Kind.GRAM
                || (token.isWord()
                        && token.text().length() > 1
                        && !context.language().isStopWord(token.text()));
    }
}
