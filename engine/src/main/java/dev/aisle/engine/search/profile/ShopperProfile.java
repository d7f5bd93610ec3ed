package dev.aisle.engine.search.profile;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.index.signals.WeightAccumulator;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.Person;
import dev.aisle.engine.request.Personalization;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * One shopper's affinity for each variant, from 0 to 1. It has two sources: item-to-item collaborative filtering, from
 * the products that the shopper showed interest in to their neighbours, and the {@link AttributeAffinity attributes}
 * that those products share. Change none of its parts.
 *
 * @param maxBoost the share by which an affinity of 1 raises a score
 * @param history the products in which the shopper has shown interest, each by its first variant
 * @param likedProducts the variants of the products of interest and of their neighbours
 * @param interest the interest in each of those products, by its first variant
 * @param attributes the strongest first
 */
public record ShopperProfile(
        float maxBoost,
        Affinities history,
        @Nullable FixedBitSet likedProducts,
        WeightAccumulator interest,
        List<AttributeAffinity> attributes,
        Grouping grouping) {
    public static final ShopperProfile NONE =
            new ShopperProfile(0, Affinities.NONE, null, new WeightAccumulator(0), List.of(), Grouping.NONE);

    /** The boost for an affinity of 1, for each unit of {@code personalization_weight}. */
    private static final float BOOST_PER_WEIGHT = 0.3f;
    /**
     * The square of the interest in a product counts this much for the product itself. So a habit stays first, while what
     * was bought once, long ago, gives way to what is new to the shopper.
     */
    private static final float ITSELF = 1.2f;

    /** Interest in a product counts this much for a neighbour, times their similarity. */
    private static final float NEIGHBOUR = 1.4f;
    /** The sum of such interest at which the affinity for a product is 0.5. */
    private static final float HALF_SATURATION = 0.5f;
    /** Only this many of the products of most interest pass interest on to their neighbours. */
    private static final int MAX_SEEDS = 64;
    /** The weight of a cohort's interests for a shopper without a history, and for one with a history. */
    private static final float COHORT_ALONE = 0.8f;

    private static final float COHORT_BESIDE = 0.2f;
    private static final float CONTEXT_SHARE = 0.5f;
    private static final int MAX_VISITED = 200;

    /** Goes only by the variants of the reader, and the fields that the caller may see. */
    public static ShopperProfile of(
            FilteredReader reader,
            Predicate<String> isVisible,
            BehaviouralSignals signals,
            @Nullable Person person,
            Personalization request)
            throws IOException {
        boolean isAnonymous = person == null && request.visit().isEmpty();
        if (request.weight() == 0
                || (isAnonymous
                        && request.cohort().isEmpty()
                        && request.context().isEmpty())) {
            return NONE;
        }
        var history = new WeightAccumulator(SignalsWriter.LONGEST_PROFILE);
        SignalsFile file = signals.file();
        if (file != null && person != null) {
            signals.addTo(history, file.profile(person.key()), 1);
        }
        addVisit(history, request.visit(), reader, isVisible);
        Affinities own = history.top(Integer.MAX_VALUE, _ -> true);
        float cohortScale = history.size() == 0 ? COHORT_ALONE : COHORT_BESIDE;
        signals.addCohorts(history, request.cohort(), cohortScale, reader.isTrusted());
        signals.addCohorts(history, request.context(), cohortScale * CONTEXT_SHARE, reader.isTrusted());

        Grouping grouping = reader.catalog().grouping();
        FixedBitSet visible = reader.variants();
        Affinities seeds =
                history.top(Integer.MAX_VALUE, doc -> visible.nextSetBit(doc, grouping.last(doc) + 1) != NO_MORE_DOCS);
        if (seeds.size() == 0) {
            return NONE;
        }
        var interest = new WeightAccumulator(Math.min(seeds.size(), MAX_SEEDS) * SignalsWriter.MOST_NEIGHBOURS);
        for (int i = 0; i < seeds.size(); i++) {
            interest.add(seeds.product(i), ITSELF * seeds.weight(i) * seeds.weight(i));
            if (i < MAX_SEEDS) {
                signals.addTo(interest, signals.neighbours(seeds.product(i)), NEIGHBOUR * seeds.weight(i));
            }
        }
        FixedBitSet liked = reader.catalog().none();
        for (int doc : interest.products()) {
            grouping.addProduct(liked, doc);
        }
        List<AttributeAffinity> attributes = AttributeAffinity.of(seeds, reader, isVisible);
        return new ShopperProfile(BOOST_PER_WEIGHT * request.weight(), own, liked, interest, attributes, grouping);
    }

    /** If not, every affinity is 0. */
    public boolean isKnown() {
        return likedProducts != null;
    }

    public float affinity(int doc) {
        float sum = likedProducts != null && likedProducts.get(doc) ? interest.of(grouping.first(doc)) : 0;
        float affinity = sum / (sum + HALF_SATURATION);
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.get(i).variants().get(doc)) {
                affinity = noisyOr(affinity, attributes.get(i).strength());
            }
        }
        return affinity;
    }

    /** The affinity for a variant that is not among the {@link #likedProducts}. {@code held} has a bit for each of its attributes. */
    public float affinityForAttributes(int held) {
        float affinity = 0;
        for (int i = 0; i < attributes.size(); i++) {
            affinity = (held >> i & 1) == 0
                    ? affinity
                    : noisyOr(affinity, attributes.get(i).strength());
        }
        return affinity;
    }

    /** A new set of those of the variants for which the shopper has any affinity. */
    public FixedBitSet withAffinity(FixedBitSet variants) {
        FixedBitSet liked = likedProducts == null ? new FixedBitSet(variants.length()) : likedProducts.clone();
        attributes.forEach(attribute -> liked.or(attribute.variants()));
        liked.and(variants);
        return liked;
    }

    /** An action in this visit says more than the same action in the past, so it counts as its interest's square root. */
    private static void addVisit(
            WeightAccumulator history, List<Interaction> visit, FilteredReader reader, Predicate<String> isVisible)
            throws IOException {
        int left = MAX_VISITED;
        for (Interaction interaction : visit.reversed()) {
            float interest = (float) Math.sqrt(interaction.action().interest());
            for (int i = 0; i < interaction.productIds().size() && interest > 0 && left > 0; i++, left--) {
                int doc = findProduct(interaction.productIds().get(i), reader, isVisible);
                if (doc >= 0) {
                    history.add(doc, Math.max(0, interest - history.of(doc)));
                }
            }
        }
    }

    /** The first variant of the product that an id names, or -1. A hidden variant's id and a private key name none. */
    private static int findProduct(String id, FilteredReader reader, Predicate<String> isVisible) throws IOException {
        Catalog catalog = reader.catalog();
        int doc = catalog.find(id);
        if (doc >= 0 && reader.variants().get(doc)) {
            return catalog.grouping().first(doc);
        }
        return isVisible.test(StandardField.PRODUCT_GROUP_ID.key()) ? catalog.firstWithKey(id) : -1;
    }

    /** The chance that at least one of two independent signs is right. */
    private static float noisyOr(float one, float other) {
        return one + other - one * other;
    }
}
