package dev.aisle.engine.search.execute.match;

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
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.FixedBitSet;

/** Matches words and phrases as a condition, without ranking them. For one thread. */
public final class Phrases {

    private final View view;

    public Phrases(View view) {
        this.view = view;
    }

    /**
     * Keeps the variants that hold the words in a field, or with {@code phrase} hold them in that order. The index finds
     * those that may, and their stored records settle it; when the time is spent, the rest are dropped.
     */
    public void narrow(String field, String text, boolean phrase, FixedBitSet variants) throws IOException {
        boolean anywhere = field.equals(Filter.FULL_TEXT);
        SearchedFields fields = searched(field);
        WordMatcher match = new Planner(view, fields).plan(text, false);
        if (match.words().isEmpty()) {
            variants.clear();
            return;
        }
        variants.and(match.full(variants));
        if (!phrase || match.words().size() == 1) {
            return;
        }
        List<String> wanted = stems(match.tokens(), match.language());
        Predicate<String> counts =
                name -> anywhere ? fields.includes(name) && view.fields().isVisible(name) : name.equals(field);
        Records records = view.catalog().records();
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            if (view.budget().isSpent() || !holds(records.get(doc), counts, wanted, match.language())) {
                variants.clear(doc);
            }
        }
    }

    /** Keeps the variants that hold the words in a field, of which the last may go on. */
    public void narrowToBegun(String field, String text, FixedBitSet variants) throws IOException {
        WordMatcher match = new Planner(view, searched(field)).plan(text, true);
        variants.and(match.words().isEmpty() ? view.catalog().none() : match.full(variants));
    }

    private SearchedFields searched(String field) {
        return field.equals(Filter.FULL_TEXT) ? SearchedFields.all(view) : SearchedFields.only(view, field);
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
