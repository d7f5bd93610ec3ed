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
 * The order of a search without words: by popularity plus the shopper's affinity, and then in index order. It goes by
 * branch and bound too. A large set is partitioned by the shopper's {@link AttributeAffinity attribute affinities},
 * until all variants of a part have the same affinity. Only the most popular of each part are scored, and a part whose
 * max score is below the threshold is never made. Scores are whole {@linkplain Popularity#level levels of popularity}.
 */
public final class BrowseOrdering implements Ordering {
    /** Levels that are added to a max score, to cover rounding. */
    private static final int SLACK = 16;

    private final ScoringContext context;
    private final ShopperProfile profile;
    private final IndexOrdering indexOrdering;

    public BrowseOrdering(ScoringContext context) {
        this.context = context;
        this.profile = context.profile();
        this.indexOrdering = new IndexOrdering(context);
    }

    /** Whether there are signals or a profile to go by. If not, this is the index order. */
    public static boolean applies(ScoringContext context) {
        return context.signals().byPopularity().length > 0 || context.profile().isKnown();
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        return !applies(context) || count == 0
                ? indexOrdering.top(variants, count)
                : new Traversal(count).run(variants);
    }

    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        return indexOrdering.keyOf(hit).after(SortKey.Part.of(-score(hit.rankedDoc(), context.popularity())));
    }

    private int score(int doc, Popularity popularity) throws IOException {
        return popularity.level(doc) + levels(profile.affinity(doc));
    }

    /** An affinity in levels of popularity. The two weigh against each other as they do in a search with words. */
    private int levels(float affinity) {
        return Math.round(affinity * profile.maxBoost() / Feature.POPULARITY_WEIGHT * Popularity.LEVELS);
    }

    /** One call's walk through the partitions. */
    private final class Traversal {
        private final int count;
        private final TopProductsCollector top;
        private final Popularity popularity;
        private final List<AttributeAffinity> attributes = profile.attributes();

        /** Scoring a set this small is cheaper than looking for its best products in the list of all popular ones. */
        private final int smallSet;

        Traversal(int count) throws IOException {
            this.count = count;
            top = new TopProductsCollector(context, count);
            popularity = context.popularity();
            smallSet =
                    Math.max(count, (int) Math.sqrt(count * (context.signals().byPopularity().length / 8.0)));
        }

        List<Hit> run(FixedBitSet variants) throws IOException {
            FixedBitSet liked = profile.likedProducts();
            FixedBitSet part = variants;
            if (liked != null) {
                part = variants.clone();
                part.and(liked);
                collectAll(part);
                part.xor(variants);
            }
            visit(part, 0, 0);
            return top.hits((doc, _) -> new Hit(doc, 0));
        }

        /** {@code held} has a bit for each of the first {@code depth} attributes that all these variants have. */
        private void visit(FixedBitSet variants, int depth, int held) throws IOException {
            if (variants.cardinality() <= smallSet) {
                collectAll(variants);
            } else if (depth == attributes.size()) {
                collectMostPopular(variants, levels(profile.affinityForAttributes(held)));
            } else {
                FixedBitSet part = variants.clone();
                part.and(attributes.get(depth).variants());
                if (isCompetitive(held | -1 << depth)) {
                    visit(part, depth + 1, held | 1 << depth);
                }
                if (isCompetitive(held | -2 << depth)) {
                    part.xor(variants);
                    visit(part, depth + 1, held);
                }
            }
        }

        /** Whether a variant with these attributes and the highest popularity would reach the threshold. */
        private boolean isCompetitive(int held) {
            return levels(profile.affinityForAttributes(held)) + Popularity.LEVELS + SLACK >= top.threshold();
        }

        /** Collects the first products by their signals, and the first by the feed's popularity, which may have none. */
        private void collectMostPopular(FixedBitSet variants, int boost) throws IOException {
            Grouping products = context.catalog().grouping();
            boolean isOneSegment = context.catalog().order().segmentEnds().length == 1;
            int found = 0;
            int last = 0;
            for (int first : context.signals().byPopularity()) {
                int end = products.last(first) + 1;
                int doc = variants.nextSetBit(first, end);
                if (doc == NO_MORE_DOCS) {
                    continue;
                }
                int level = popularity.level(first);
                // Across segments, this list's ties are not in index order, so all that tie with the last are taken.
                if (level + boost < top.threshold() || (found++ >= count && (level < last || isOneSegment))) {
                    break;
                }
                last = level;
                for (; doc < end; doc++) {
                    if (variants.get(doc)) {
                        top.collect(doc, level + boost);
                    }
                }
            }
            for (int doc : indexOrdering.firstOfEachSegment(variants, count)) {
                top.collect(doc, popularity.level(doc) + boost);
            }
        }

        private void collectAll(FixedBitSet variants) throws IOException {
            int[] docs = Grouping.toArray(variants);
            int[] scores = new int[docs.length];
            for (int i = 0; i < docs.length; i++) {
                scores[i] = score(docs[i], popularity);
            }
            top.collectAll(docs, scores);
        }
    }
}
