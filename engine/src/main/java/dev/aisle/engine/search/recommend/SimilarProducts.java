package dev.aisle.engine.search.recommend;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.index.signals.WeightAccumulator;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.semantic.VectorSimilarity;
import dev.aisle.engine.semantic.Vectors;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the products that are most like some others, in two phases. Shared terms, vectors and behavioural neighbours each
 * put products on a shortlist, and only those are scored, with their price and popularity. For one thread.
 */
final class SimilarProducts {
    /** Each seed costs a search of its own. */
    private static final int MOST_SEEDS = 5;

    /** How many more products than were asked for go on the shortlist. */
    private static final int SPARE = 30;

    /** So many variants that tie for the shortlist's last place all go on it. Of more, the most popular do. */
    private static final int MOST_TIED = 200;

    private static final float MEANING = 0.5f;

    /** Products with nothing in common have a cosine of up to about this. */
    private static final float LEAST_COSINE = 0.4f;

    private static final float NEIGHBOUR = 0.4f;

    /** The share of its score that a product loses for a price far from the seed's. At twice or half, it loses half this. */
    private static final float PRICE = 0.3f;

    private static final float POPULARITY = 0.08f;

    /** The share of its score that an accessory keeps where the seed is none, and the other way round. */
    private static final float OTHER_KIND = 0.6f;

    /** The share that a title keeps which has the seed's head noun only to qualify its own: {@code Cheese Cake} for a cheese. */
    private static final float ONLY_MENTIONS = 0.85f;

    /** As {@link #PRICE}, for the length of the title, since a long one shares words by chance. */
    private static final float LENGTH = 0.2f;

    private final SearchContext context;
    private final ScoringContext scoring;
    private final Catalog catalog;
    private final Grouping products;

    SimilarProducts(SearchContext context, ScoringContext scoring) {
        this.context = context;
        this.scoring = scoring;
        this.catalog = context.catalog();
        this.products = catalog.grouping();
    }

    /** The best {@code count} products {@code among} a set, each with the variant that is most alike. */
    List<Hit> of(List<Integer> seeds, FixedBitSet among, int count) throws IOException {
        Map<Integer, Hit> byProduct = new HashMap<>();
        List<Integer> used = seeds.subList(0, Math.min(MOST_SEEDS, seeds.size()));
        for (int i = 0; i < used.size() && !context.budget().isSpent(); i++) {
            for (Hit hit : new Seed(used.get(i)).alike(among, count + SPARE)) {
                byProduct.merge(
                        products.first(hit.doc()),
                        hit,
                        (one, other) -> new Hit(one.doc(), one.score() + other.score()));
            }
        }
        List<Hit> hits = new ArrayList<>(byProduct.values());
        hits.sort(Comparator.comparingDouble((Hit hit) -> -hit.score()).thenComparingInt(Hit::doc));
        return hits.subList(0, Math.min(count, hits.size()));
    }

    /** One variant that others are compared with. */
    private final class Seed {
        private final SharedTerms terms;
        private final @Nullable VectorSimilarity meaning;
        private final WeightAccumulator neighbours = new WeightAccumulator(SignalsWriter.MOST_NEIGHBOURS);
        private final Popularity popularity;
        private final NumberReader titles = catalog.numbers(Fields.TITLE_STRUCTURE);
        private final ColumnReader prices = catalog.column(StandardField.SALE_PRICE.key());
        private final double price;
        private final boolean seesTitles = context.fields().isVisible(StandardField.TITLE.key());
        private final long title;

        Seed(int doc) throws IOException {
            terms = new SharedTerms(context, catalog.records().get(doc).tree());
            Vectors vectors = catalog.vectors();
            meaning = vectors == null ? null : vectors.similarityTo(doc);
            scoring.signals().addTo(neighbours, scoring.signals().neighbours(doc), NEIGHBOUR);
            popularity = scoring.popularity();
            price = context.fields().isVisible(StandardField.SALE_PRICE.key()) ? priceOf(doc) : 0;
            title = titles.get(doc);
        }

        /** The best variant of each product on the shortlist. */
        List<Hit> alike(FixedBitSet among, int count) throws IOException {
            List<Hit> hits = new ArrayList<>();
            int[] docs = Grouping.toArray(shortlist(among, count));
            int[] headNouns = terms.headNounIn(docs);
            for (int i = 0; i < docs.length; i++) {
                int doc = docs[i];
                var hit = new Hit(doc, score(doc) * (seesTitles ? titleFit(titles.get(doc), headNouns[i]) : 1));
                if (hits.isEmpty() || products.last(hits.getLast().doc()) < doc) {
                    hits.add(hit);
                } else if (hit.score() > hits.getLast().score()) {
                    hits.set(hits.size() - 1, hit);
                }
            }
            return hits;
        }

        private FixedBitSet shortlist(FixedBitSet among, int count) throws IOException {
            BitSlicedSum.Leaders leaders = terms.sums().leaders(among, products, count);
            FixedBitSet shortlist = leaders.above();
            if (leaders.tied().cardinality() <= MOST_TIED) {
                shortlist.or(leaders.tied());
            } else {
                for (Hit tied : new BrowseOrdering(scoring).top(leaders.tied(), count)) {
                    shortlist.set(tied.doc());
                }
            }
            for (int first : neighbours.products()) {
                products.addProduct(shortlist, first);
            }
            if (meaning != null) {
                shortlist.or(meaning.above(LEAST_COSINE, among, count));
            }
            shortlist.and(among);
            return shortlist;
        }

        private float score(int doc) throws IOException {
            float score = terms.share(doc) + neighbours.of(products.first(doc));
            if (meaning != null) {
                score += MEANING * Math.max(0, meaning.of(doc) - LEAST_COSINE) / (1 - LEAST_COSINE);
            }
            if (price > 0) {
                score *= 1 - PRICE * gap(price, priceOf(doc));
            }
            return score * (1 + POPULARITY * popularity.of(doc));
        }

        /** The share of its score that a variant keeps, by the structure of its title and the seed's head noun in it. */
        private float titleFit(long other, int headNoun) {
            boolean onlyMentions = headNoun != 0 && (headNoun & TitleStructure.namingBits(other)) == 0;
            return (TitleStructure.isAccessory(other) == TitleStructure.isAccessory(title) ? 1 : OTHER_KIND)
                    * (onlyMentions ? ONLY_MENTIONS : 1)
                    * (1 - LENGTH * gap(TitleStructure.length(title), TitleStructure.length(other)));
        }

        /** From 0 for equal numbers towards 1. It is 0 too where one is unknown. */
        private static float gap(double one, double other) {
            return one > 0 && other > 0 ? (float) (1 - Math.min(one, other) / Math.max(one, other)) : 0;
        }

        /** 0 if it has none. */
        private double priceOf(int doc) throws IOException {
            return prices.read(doc) > 0 && prices.value(0) < prices.numberCount() ? prices.number(prices.value(0)) : 0;
        }
    }
}
