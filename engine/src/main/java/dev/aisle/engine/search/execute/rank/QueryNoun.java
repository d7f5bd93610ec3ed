package dev.aisle.engine.search.execute.rank;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.search.plan.words.CatalogNames;
import dev.aisle.engine.search.plan.words.IndexTerms;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a query's head noun is a type of product, or only describes one. Many titles that hold {@code laptop}
 * are of laptops, so {@code Laptop Bag} is not what that query asks for. Few titles that hold {@code leather} are of
 * leather itself, so {@code Leather Bag} is.
 */
final class QueryNoun {
    private static final int SAMPLE = 48;

    private record KindKey(List<IndexTerms.Values> kinds) implements LruCache.Key<FixedBitSet> {}

    private QueryNoun() {}

    /** Whether the noun names the product in a third of the titles that hold it, by an even sample of full matches. */
    static boolean isProductType(ScoringContext context, ScoringQuery query) throws IOException {
        FixedBitSet variants = query.matcher.full(context.reader().variants());
        variants.and(query.inTitle(query.head));
        var block = new TermMatches(query);
        int count = sample(variants, context.catalog().grouping(), block.docs);
        if (count == 0) {
            return true;
        }
        block.read(count);
        NumberReader structures = context.catalog().numbers(Fields.TITLE_STRUCTURE);
        int titles = 0;
        int naming = 0;
        for (int i = 0; i < count; i++) {
            long structure = structures.get(block.docs[i]);
            if (!TitleStructure.isAccessory(structure)) {
                titles++;
                naming += (block.positions[query.head][i] & TitleStructure.namingBits(structure)) != 0 ? 1 : 0;
            }
        }
        return 3 * naming >= titles;
    }

    /** The variants in the categories and types that the noun or another name for it is the head of. Null if there are none. Shared: do not change it. */
    static @Nullable FixedBitSet kindOf(ScoringContext context, WordQuery query, int noun) throws IOException {
        List<IndexTerms.Values> kinds = CatalogNames.kindsOf(context.index(), query, noun);
        if (kinds.isEmpty()) {
            return null;
        }
        LruCache cache = context.reader().cache();
        FixedBitSet variants = cache.get(new KindKey(kinds));
        if (variants != null) {
            return variants;
        }
        variants = context.catalog().none();
        TermLookup terms = context.catalog().terms(Fields.VALUE);
        for (IndexTerms.Values kind : kinds) {
            terms.addExisting(kind.field(), variants);
        }
        variants.flip(0, variants.length()); // A product without a category may be of any kind.
        for (IndexTerms.Values kind : kinds) {
            for (JsonNode name : kind.values()) {
                terms.find(ValueTerms.term(kind.field(), ValueKey.of(name))).addTo(variants);
            }
        }
        cache.put(new KindKey(kinds), variants, variants.length() / Byte.SIZE);
        return variants;
    }

    /** Takes a variant of every n-th product, up to {@link #SAMPLE}, and returns how many it took. */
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
