package dev.aisle.engine.search.profile;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.events.QueryText;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.index.signals.WeightAccumulator;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A learned file, with its products found in a catalog. Finding them takes one lookup each, and eight bytes of heap
 * for each variant of the catalog. Without a file it knows nothing, and costs nothing. Thread-safe.
 */
public final class BehaviouralSignals {
    /** No cohort or query of fewer people is shown to a shopper, since it could be told whose it is. */
    public static final int FEWEST_PEOPLE = 3;

    /** Keeps a new shop's first click from counting as much as a best seller. */
    private static final float LEAST_TOP_POPULARITY = 3;

    private final Catalog catalog;
    private final @Nullable SignalsFile file;
    private final int[] docOfProduct;
    private final int[] productOfDoc;
    private final float[] popularity;
    private final int[] byPopularity;

    public BehaviouralSignals(Catalog catalog, @Nullable SignalsFile file) throws IOException {
        this.catalog = catalog;
        this.file = file;
        docOfProduct = new int[file == null ? 0 : file.products()];
        FixedBitSet live = catalog.all();
        productOfDoc = new int[docOfProduct.length == 0 ? 0 : live.length()];
        popularity = new float[productOfDoc.length];
        Arrays.fill(productOfDoc, -1);
        if (file != null) {
            findProducts(file, live);
        }
        byPopularity = rank();
    }

    public static int fewestPeople(boolean trusted) {
        return trusted ? 1 : FEWEST_PEOPLE;
    }

    public @Nullable SignalsFile file() {
        return file;
    }

    /** A blend has one scale for every caller, since {@link #byPopularity} has one order. */
    public Popularity popularity(FilteredReader slice) throws IOException {
        return popularity.length == 0 ? new Popularity(catalog, slice.highestRank(), popularity) : blended();
    }

    private Popularity blended() throws IOException {
        return new Popularity(
                catalog, FilteredReader.whole(catalog, true, LruCache.NONE).highestRank(), popularity);
    }

    /** The first variant of each product that people showed interest in, the most popular first. Shared: do not change it. */
    public int[] byPopularity() {
        return byPopularity;
    }

    /** Adds products, each by its first variant, to some weights. Those that the catalog no longer has are left out. */
    public void addTo(WeightAccumulator weights, Affinities products, float scale) {
        for (int i = 0; i < products.size(); i++) {
            int doc = docOfProduct[products.product(i)];
            if (doc >= 0) {
                weights.add(doc, scale * products.weight(i));
            }
        }
    }

    /** What the people who like this variant's product also like. */
    public Affinities neighbours(int doc) throws IOException {
        int product =
                productOfDoc.length == 0 ? -1 : productOfDoc[catalog.grouping().first(doc)];
        return file == null || product < 0 ? Affinities.NONE : file.neighbours(product);
    }

    public @Nullable PastQuery pastQuery(String typed) throws IOException {
        return file == null || file.queries() == 0 ? null : file.query(QueryText.normalize(typed));
    }

    private void findProducts(SignalsFile learned, FixedBitSet live) throws IOException {
        TermLookup keys = catalog.terms(Fields.PRODUCT);
        float highest = LEAST_TOP_POPULARITY;
        for (int product = 0; product < docOfProduct.length; product++) {
            int doc = keys.find(learned.productKey(product)).firstIn(live);
            docOfProduct[product] = doc;
            if (doc >= 0) {
                productOfDoc[doc] = product;
                popularity[doc] = learned.popularity(product);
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

    private int[] rank() throws IOException {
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
