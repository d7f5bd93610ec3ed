package dev.aisle.engine.search.execute.filter;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.match.ShardMatcher;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Matches words and phrases as a condition, without ranking them. */
final class WordFilter {
    private WordFilter() {}

    /**
     * Keeps the variants that hold the words, and for a phrase hold them in that order. Phrases are matched in two phases:
     * the postings give the candidates, and their stored records settle it. When the time is spent, the rest are dropped,
     * as all are if there was no time to plan the {@code query}.
     */
    static void narrow(SearchContext context, Filter.OnWords condition, @Nullable WordQuery query, FixedBitSet variants)
            throws IOException {
        if (query == null || query.words().isEmpty()) {
            variants.clear();
            return;
        }
        variants.and(new ShardMatcher(context.reader()).newMatcher(query).full(variants));
        if (!(condition instanceof Filter.Words words)
                || !words.phrase()
                || query.words().size() == 1) {
            return;
        }
        Language language = query.text().language();
        List<String> wanted = stems(query.tokens(), language);
        String field = words.field();
        Predicate<String> counts = field.equals(Filter.FULL_TEXT)
                ? name -> query.fields().includes(name) && context.fields().isVisible(name)
                : field::equals;
        Records records = context.catalog().records();
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            if (context.budget().isSpent() || !holds(records.get(doc), counts, wanted, language)) {
                variants.clear(doc);
            }
        }
    }

    private static boolean holds(Variant variant, Predicate<String> counts, List<String> phrase, Language language) {
        for (FieldValue value : FieldValue.allOf(variant.tree())) {
            if (value.value().isTextual() && counts.test(value.field())) {
                String text = FieldBits.plainText(value.field(), value.value().textValue());
                if (Collections.indexOfSubList(stems(Tokenizer.ofQuery(text, language), language), phrase) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> stems(List<Token> tokens, Language language) {
        return tokens.stream().map(token -> language.stem(token.text())).toList();
    }
}
