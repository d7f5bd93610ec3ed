package dev.aisle.engine.search.profile;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.events.QueryText;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.ChoiceTable;
import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.index.signals.RecommendationTables;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.index.signals.WeightAccumulator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A signals file, joined to a catalog. The file names products by key, and this finds their variants, which takes one
 * lookup for each product and eight bytes of heap for each variant of the catalog. Without a file it knows nothing,
 * and costs nothing. Thread-safe.
 */
public final class BehaviouralSignals {
    /** k-anonymity: a cohort or query of fewer people could identify them, so shoppers get nothing from it. */
    public static final int FEWEST_PEOPLE = 3;

    /** Popularity is scaled by at least this, so that a new shop's first click does not count as a best seller. */
    private static final float LEAST_TOP_POPULARITY = 3;

    private final Catalog catalog;
    private final @Nullable SignalsFile file;
    private final ChoiceTable choices;
    private final int[] docOfProduct;
    private final int[] productOfDoc;
    private final float[] popularity;
    private final int[] byPopularity;
    private final RecommendationTables recommendations;
    private final RankingModel model;

    public BehaviouralSignals(Catalog catalog, @Nullable SignalsFile file) throws IOException {
        this.catalog = catalog;
        this.file = file;
        choices = file == null ? ChoiceTable.ABSENT : ChoiceTable.of(file);
        docOfProduct = new int[file == null ? 0 : file.products()];
        FixedBitSet live = catalog.all();
        productOfDoc = new int[docOfProduct.length == 0 ? 0 : live.length()];
        popularity = new float[productOfDoc.length];
        Arrays.fill(productOfDoc, -1);
        if (file != null) {
            findProducts(file, live);
        }
        byPopularity = sortByPopularity();
        recommendations = file == null ? RecommendationTables.NONE : RecommendationTables.of(file);
        model = RankingModel.read(file);
    }

    public static int fewestPeople(boolean trusted) {
        return trusted ? 1 : FEWEST_PEOPLE;
    }

    public RankingModel model() {
        return model;
    }

    public @Nullable SignalsFile file() {
        return file;
    }

    /**
     * A new reader of popularity. Without signals, it is scaled by the products that the caller may see. With them it
     * is scaled by the whole catalog, since all callers share the order of {@link #byPopularity}.
     */
    public Popularity popularity(IndexStatistics index) throws IOException {
        return popularity.length == 0 ? new Popularity(catalog, index.highestRank(), popularity) : blended();
    }

    /** The first variant of each product that has signals, the most popular first. Shared: do not change it. */
    public int[] byPopularity() {
        return byPopularity;
    }

    /** Adds some of the file's products to weights, each as its first variant, unless the catalog has lost it. */
    public void addTo(WeightAccumulator weights, Affinities products, float scale) {
        for (int i = 0; i < products.size(); i++) {
            int doc = docOfProduct[products.product(i)];
            if (doc >= 0) {
                weights.add(doc, scale * products.weight(i));
            }
        }
    }

    /** Adds the average of what some cohorts like, leaving out those that are too small for the caller. */
    void addCohorts(WeightAccumulator weights, List<Long> traits, float scale, boolean trusted) throws IOException {
        var cohorts = new ArrayList<Affinities>();
        for (int i = 0; file != null && i < traits.size(); i++) {
            SignalsFile.Cohort cohort = file.cohort(traits.get(i));
            if (cohort.people() >= fewestPeople(trusted)) {
                cohorts.add(cohort.likes());
            }
        }
        cohorts.forEach(likes -> addTo(weights, likes, scale / cohorts.size()));
    }

    /** What the people who like this variant's product also like. */
    public Affinities neighbours(int doc) throws IOException {
        int product = productOf(doc);
        return file == null || product < 0 ? Affinities.NONE : file.neighbours(product);
    }

    /** What people bought in one order with this variant's product. */
    public Affinities boughtWith(int doc) throws IOException {
        int product = productOf(doc);
        return product < 0 ? Affinities.NONE : recommendations.boughtWith(product);
    }

    /** The products that are gaining interest. */
    public Affinities trending() {
        return recommendations.trending();
    }

    public ChoiceTable choices() {
        return choices;
    }

    /** The first variant of one of the file's products, or -1 if the catalog has lost it. */
    public int firstVariant(int product) {
        return docOfProduct[product];
    }

    public @Nullable PastQuery pastQuery(String typed) throws IOException {
        return file == null || file.queries() == 0 ? null : file.query(QueryText.normalize(typed));
    }

    private int productOf(int doc) {
        return productOfDoc.length == 0 ? -1 : productOfDoc[catalog.grouping().first(doc)];
    }

    private void findProducts(SignalsFile signals, FixedBitSet live) throws IOException {
        TermLookup keys = catalog.terms(Fields.PRODUCT);
        float highest = LEAST_TOP_POPULARITY;
        for (int product = 0; product < docOfProduct.length; product++) {
            int doc = keys.find(signals.productKey(product)).firstIn(live);
            docOfProduct[product] = doc;
            if (doc >= 0) {
                productOfDoc[doc] = product;
                popularity[doc] = signals.popularity(product);
                highest = Math.max(highest, popularity[doc]);
            }
        }
        for (int doc : docOfProduct) {
            if (doc >= 0) {
                Arrays.fill(popularity, doc, catalog.grouping().last(doc) + 1, (float)
                        (Math.log1p(popularity[doc]) / Math.log1p(highest)));
            }
        }
    }

    private Popularity blended() throws IOException {
        return new Popularity(catalog, catalog.order().highestRank(), popularity);
    }

    private int[] sortByPopularity() throws IOException {
        Popularity blended = blended();
        LongStream.Builder keys = LongStream.builder();
        for (int doc = 0; doc < productOfDoc.length; doc++) {
            if (productOfDoc[doc] >= 0) {
                keys.add((long) ~blended.level(doc) << Integer.SIZE | doc);
            }
        }
        return keys.build().sorted().mapToInt(key -> (int) key).toArray();
    }
}
