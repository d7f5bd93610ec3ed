package dev.aisle.engine.search.reformulate;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.execute.match.Planner;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.search.execute.rank.RelevanceOrdering;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;

/** Ranks products by their likeness to a query, or to other products. For one thread. */
final class Likeness {
    private static final int EXAMPLES = 10;
    private static final int KEYWORDS = 12;
    private static final Set<String> DESCRIBING = Set.of("title", "categories", "brand");

    private final View view;
    private final SearchedFields fields;

    Likeness(View view, SearchedFields fields) {
        this.view = view;
        this.fields = fields;
    }

    /** By relevance, with what is out of stock last. */
    List<Hit> best(WordMatcher match, FixedBitSet variants, int count) throws IOException {
        List<LayeredOrdering.Layer> stock =
                List.of(new LayeredOrdering.Layer("out of stock", view.catalog().soldOut(), false));
        return new LayeredOrdering(
                        view.grouping(), stock, new RelevanceOrdering(ScoringContext.of(view), match, fields))
                .top(variants, count);
    }

    /** The products {@code among} a set that share most with the best {@code examples} of a query, the ignored words aside. */
    List<Hit> like(WordMatcher query, FixedBitSet examples, Set<String> ignored, FixedBitSet among, int count)
            throws IOException {
        if (view.budget().isSpent()) {
            return List.of();
        }
        Map<String, Token> tokens = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Token token : query.tokens()) {
            tokens.putIfAbsent(token.text(), token);
            uses.put(token.text(), EXAMPLES);
        }
        Records records = view.catalog().records();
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
        WordMatcher match = new Planner(view, fields).plan("", false, keywords);
        return keywords.isEmpty() ? List.of() : best(match, match.any(among, _ -> true), count);
    }

    private List<Token> describing(Variant variant) {
        List<Token> tokens = new ArrayList<>();
        for (FieldValue value : FieldValue.allOf(variant.tree())) {
            if (DESCRIBING.contains(value.field()) && view.fields().isVisible(value.field())) {
                tokens.addAll(Tokenizer.ofQuery(PlainText.ofName(value.value().asText()), view.language()));
            }
        }
        return tokens;
    }

    private boolean isTelling(Token token) {
        return token.kind() == Token.Kind.GRAM
                || (token.isWord()
                        && token.text().length() > 1
                        && !view.language().isStopWord(token.text()));
    }
}
