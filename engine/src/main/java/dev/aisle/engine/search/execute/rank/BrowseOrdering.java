package dev.aisle.engine.search.execute.rank;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.search.profile.AttributeAffinity;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.search.profile.ShopperProfile;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * The order of a search without words: what is popular and suits the shopper comes first, and ties stand in index
 * order. A large set is split by the shopper's likings, into parts whose variants all suit alike. Only the most popular
 * of each part are scored, and a part that cannot reach the page is never made.
 */
public final class BrowseOrdering implements Ordering {
    private final ScoringContext context;
    private final ShopperProfile taste;

    public BrowseOrdering(ScoringContext context) {
        this.context = context;
        this.taste = context.profile();
    }

    /** If not, the index order is the whole order. */
    public static boolean applies(ScoringContext context) {
        return context.signals().byPopularity().length > 0 || context.profile().isKnown();
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        if (!applies(context) || count == 0) {
            return new IndexOrdering(context).top(variants, count);
        }
        var race = new Race(count);
        race.run(variants);
        return race.best.docs().stream().map(doc -> new Hit(doc, 0)).toList();
    }

    /** A fit in levels of popularity, weighed against those as in a search with words. */
    private int levels(float fit) {
        return Math.round(fit * taste.lift() / Relevance.POPULARITY * Popularity.LEVELS);
    }

    /** The search for one page. */
    private final class Race {
        private final int count;
        private final BestProducts best;
        private final Popularity popularity;
        private final List<AttributeAffinity> likings = taste.likings();

        /** A set this small is scored sooner than its leaders are found among all popular products. */
        private final int smallSet;

        Race(int count) throws IOException {
            this.count = count;
            best = new BestProducts(context, count);
            popularity = context.popularity();
            smallSet =
                    Math.max(count, (int) Math.sqrt(count * (context.signals().byPopularity().length / 8.0)));
        }

        void run(FixedBitSet variants) throws IOException {
            FixedBitSet known = taste.known();
            if (known == null) {
                visit(variants, 0, 0);
                return;
            }
            FixedBitSet part = variants.clone();
            part.and(known);
            offerAll(part);
            part.xor(variants);
            visit(part, 0, 0);
        }

        /** {@code held} has a bit for each of the first {@code depth} likings that all these variants have. */
        private void visit(FixedBitSet variants, int depth, int held) throws IOException {
            if (variants.cardinality() <= smallSet) {
                offerAll(variants);
            } else if (depth == likings.size()) {
                offerLeaders(variants, levels(taste.ofLikings(held)));
            } else {
                FixedBitSet part = variants.clone();
                part.and(likings.get(depth).variants());
                if (canEnter(held | -1 << depth)) {
                    visit(part, depth + 1, held | 1 << depth);
                }
                if (canEnter(held | -2 << depth)) {
                    part.xor(variants);
                    visit(part, depth + 1, held);
                }
            }
        }

        /** The slack is for rounding. */
        private boolean canEnter(int held) {
            return levels(taste.ofLikings(held)) + Popularity.LEVELS + 16 >= best.threshold();
        }

        /** The leaders by the feed's popularity, and those by what people did. */
        private void offerLeaders(FixedBitSet variants, int lift) throws IOException {
            Grouping products = context.catalog().grouping();
            boolean isOneSegment = context.catalog().order().runEnds().length == 1;
            int found = 0;
            int last = 0;
            for (int first : context.signals().byPopularity()) {
                int end = products.last(first) + 1;
                int doc = variants.nextSetBit(first, end);
                if (doc == NO_MORE_DOCS) {
                    continue;
                }
                int level = popularity.level(first);
                // Ties across segments are not in this order, so those with the last leader come along.
                if (level + lift < best.threshold() || (found++ >= count && (level < last || isOneSegment))) {
                    break;
                }
                last = level;
                for (; doc < end; doc++) {
                    if (variants.get(doc)) {
                        best.offer(doc, level + lift);
                    }
                }
            }
            for (int doc : IndexOrdering.firstOfEachSegment(context, variants, count)) {
                best.offer(doc, popularity.level(doc) + lift);
            }
        }

        private void offerAll(FixedBitSet variants) throws IOException {
            int[] docs = Grouping.toArray(variants);
            int[] keys = new int[docs.length];
            for (int i = 0; i < docs.length; i++) {
                keys[i] = popularity.level(docs[i]) + levels(taste.of(docs[i]));
            }
            best.offerAll(docs, keys);
        }
    }
}
