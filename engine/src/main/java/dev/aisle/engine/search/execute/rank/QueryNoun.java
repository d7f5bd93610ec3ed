package dev.aisle.engine.search.execute.rank;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.match.Zone;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/**
 * Tells a query that names a kind of product from one that describes. Many titles that hold {@code laptop} are of a
 * laptop, so {@code Laptop Bag} is something else. Few that hold {@code leather} are of leather, so {@code Leather Bag}
 * is what was meant.
 */
final class QueryNoun {
    private static final int SAMPLE = 48;

    private QueryNoun() {}

    /** Whether the word ends a phrase in a third of the titles that hold it, by an even sample of the full matches. */
    static boolean namesAKind(ScoringContext context, WordMatcher match, SearchedFields fields, int word)
            throws IOException {
        FixedBitSet variants = match.full(context.reader().variants());
        variants.and(match.union(word, expansion -> expansion.zone() == Zone.TITLE));
        var evidence = new Evidence(match, fields);
        int count = sample(variants, context.catalog().grouping(), evidence.docs);
        if (count == 0) {
            return true;
        }
        evidence.read(count);
        NumberReader shapes = context.catalog().numbers(Fields.TITLE_STRUCTURE);
        int titles = 0;
        int naming = 0;
        for (int i = 0; i < count; i++) {
            long shape = shapes.get(evidence.docs[i]);
            if (!TitleStructure.isAccessory(shape)) {
                titles++;
                naming += (evidence.positions[word][i] & TitleStructure.namingBits(shape)) != 0 ? 1 : 0;
            }
        }
        return 3 * naming >= titles;
    }

    /** Takes one variant of every so many products, and returns how many it took. */
    private static int sample(FixedBitSet variants, Grouping products, int[] docs) {
        int stride = Math.ceilDiv(products.count(variants), SAMPLE);
        int count = 0;
        int skip = 0;
        for (int doc = Grouping.next(variants, 0);
                doc != NO_MORE_DOCS;
                doc = Grouping.next(variants, products.last(doc) + 1)) {
            if (skip-- == 0) {
                docs[count++] = doc;
                skip = stride - 1;
            }
        }
        return count;
    }
}
