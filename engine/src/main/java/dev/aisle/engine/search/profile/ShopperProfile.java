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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** How well each variant suits one shopper, from 0 to 1. Immutable once made. */
public final class ShopperProfile {
    public static final ShopperProfile NONE =
            new ShopperProfile(0, null, new WeightAccumulator(0), List.of(), Grouping.NONE);

    /** The maxBoost of a perfect fit, for each unit of {@code personalization_weight}. */
    private static final float LIFT_PER_WEIGHT = 0.3f;

    /** Interest in a product counts this much for the product itself, and for each neighbour as much as they are alike. */
    private static final float ITSELF = 0.8f;

    /** The sum of those at which a product half fits. */
    private static final float HALF_FIT = 0.5f;

    private static final int SEEDS_OF_NEIGHBOURS = 64;
    private static final int MOST_VISITED = 200;

    /** A cohort stands in for a history, and only adds to one. */
    private static final float COHORT_ALONE = 0.8f;

    private static final float COHORT_BESIDE = 0.2f;
    private static final float CONTEXT_SHARE = 0.5f;

    private final float maxBoost;
    private final @Nullable FixedBitSet likedProducts;
    private final WeightAccumulator ofProduct;
    private final List<AttributeAffinity> attributes;
    private final Grouping grouping;

    /** What a request may go by. */
    public record Bounds(FilteredReader slice, Predicate<String> isVisibleField, int fewestPeople) {}

    private ShopperProfile(
            float maxBoost,
            @Nullable FixedBitSet likedProducts,
            WeightAccumulator ofProduct,
            List<AttributeAffinity> attributes,
            Grouping grouping) {
        this.maxBoost = maxBoost;
        this.likedProducts = likedProducts;
        this.ofProduct = ofProduct;
        this.attributes = attributes;
        this.grouping = grouping;
    }

    public static ShopperProfile of(
            Catalog catalog,
            BehaviouralSignals behaviour,
            @Nullable Person person,
            Personalization request,
            Bounds bounds)
            throws IOException {
        if (request.weight() == 0
                || (person == null
                        && request.visit().isEmpty()
                        && request.cohort().isEmpty()
                        && request.context().isEmpty())) {
            return NONE;
        }
        Grouping grouping = catalog.grouping();
        FixedBitSet visible = bounds.slice().variants();
        Affinities liked = liked(catalog, behaviour, person, request, bounds)
                .top(Integer.MAX_VALUE, doc -> visible.nextSetBit(doc, grouping.last(doc) + 1) != NO_MORE_DOCS);
        if (liked.size() == 0) {
            return NONE;
        }
        var ofProduct =
                new WeightAccumulator(Math.min(liked.size(), SEEDS_OF_NEIGHBOURS) * SignalsWriter.MOST_NEIGHBOURS);
        for (int i = 0; i < liked.size(); i++) {
            ofProduct.add(liked.product(i), ITSELF * liked.weight(i));
            if (i < SEEDS_OF_NEIGHBOURS) {
                behaviour.addTo(ofProduct, behaviour.neighbours(liked.product(i)), liked.weight(i));
            }
        }
        FixedBitSet likedProducts = catalog.none();
        for (int doc : ofProduct.products()) {
            grouping.addProduct(likedProducts, doc);
        }
        return new ShopperProfile(
                LIFT_PER_WEIGHT * request.weight(),
                likedProducts,
                ofProduct,
                AttributeAffinity.of(catalog, liked, bounds),
                grouping);
    }

    public boolean isKnown() {
        return likedProducts != null;
    }

    /** By how much a perfect fit raises a score. */
    public float maxBoost() {
        return maxBoost;
    }

    public float affinity(int doc) {
        float sum = likedProducts != null && likedProducts.get(doc) ? ofProduct.of(grouping.first(doc)) : 0;
        float fit = sum / (sum + HALF_FIT);
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.get(i).variants().get(doc)) {
                fit = either(fit, attributes.get(i).strength());
            }
        }
        return fit;
    }

    /** The fit of a variant that has these attributes, a bit for each, and is not {@link #likedProducts}. */
    public float affinityForAttributes(int held) {
        float fit = 0;
        for (int i = 0; i < attributes.size(); i++) {
            fit = (held >> i & 1) == 0 ? fit : either(fit, attributes.get(i).strength());
        }
        return fit;
    }

    /** The strongest first. */
    public List<AttributeAffinity> attributes() {
        return attributes;
    }

    /** The variants that suit for their own sake, and not only for a liking. Shared: do not change it. */
    public @Nullable FixedBitSet likedProducts() {
        return likedProducts;
    }

    /** A new set of those of the variants that suit at all. */
    public FixedBitSet withAffinity(FixedBitSet variants) {
        FixedBitSet suited = likedProducts == null ? new FixedBitSet(variants.length()) : likedProducts.clone();
        attributes.forEach(liking -> suited.or(liking.variants()));
        suited.and(variants);
        return suited;
    }

    /** The products that the shopper, or people like them, showed interest in, each by its first variant. */
    private static WeightAccumulator liked(
            Catalog catalog,
            BehaviouralSignals behaviour,
            @Nullable Person person,
            Personalization request,
            Bounds bounds)
            throws IOException {
        var liked = new WeightAccumulator(SignalsWriter.LONGEST_PROFILE);
        SignalsFile file = behaviour.file();
        if (file != null && person != null) {
            behaviour.addTo(liked, file.profile(person.key()), 1);
        }
        addVisit(catalog, request.visit(), bounds, liked);
        int fewestPeople = bounds.fewestPeople();
        if (file != null) {
            float scale = liked.size() == 0 ? COHORT_ALONE : COHORT_BESIDE;
            addCohorts(behaviour, cohorts(file, request.cohort(), fewestPeople), scale, liked);
            addCohorts(behaviour, cohorts(file, request.context(), fewestPeople), scale * CONTEXT_SHARE, liked);
        }
        return liked;
    }

    /** What is done now says more than the same deed in the past. */
    private static void addVisit(Catalog catalog, List<Interaction> visit, Bounds bounds, WeightAccumulator liked)
            throws IOException {
        int left = MOST_VISITED;
        for (Interaction interaction : visit.reversed()) {
            for (int i = 0;
                    i < interaction.productIds().size() && interaction.action().interest() > 0 && left > 0;
                    i++, left--) {
                int doc = productNamed(catalog, interaction.productIds().get(i), bounds);
                if (doc >= 0) {
                    liked.add(
                            doc,
                            Math.max(0, (float) Math.sqrt(interaction.action().interest()) - liked.of(doc)));
                }
            }
        }
    }

    /** To a caller, the id of a hidden variant and a private product key name nothing. -1 then. */
    private static int productNamed(Catalog catalog, String id, Bounds bounds) throws IOException {
        int doc = catalog.find(id);
        if (doc >= 0 && bounds.slice().variants().get(doc)) {
            return catalog.grouping().first(doc);
        }
        return bounds.isVisibleField().test(StandardField.PRODUCT_GROUP_ID.key()) ? catalog.firstWithKey(id) : -1;
    }

    private static List<Affinities> cohorts(SignalsFile file, List<Long> traits, int fewestPeople) throws IOException {
        var found = new ArrayList<Affinities>();
        for (long trait : traits) {
            SignalsFile.Cohort cohort = file.cohort(trait);
            if (cohort.people() >= fewestPeople) {
                found.add(cohort.likes());
            }
        }
        return found;
    }

    private static void addCohorts(
            BehaviouralSignals behaviour, List<Affinities> cohorts, float scale, WeightAccumulator liked) {
        cohorts.forEach(likes -> behaviour.addTo(liked, likes, scale / cohorts.size()));
    }

    /** The chance that at least one of two independent signs is right. */
    private static float either(float one, float other) {
        return one + other - one * other;
    }
}
