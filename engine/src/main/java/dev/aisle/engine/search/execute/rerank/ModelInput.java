package dev.aisle.engine.search.execute.rerank;

import dev.aisle.engine.search.execute.rank.Feature;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a ranking model may weigh. A stored model knows each by its name, so one whose meaning changes takes a new name.
 * What people chose for the query and what suits the shopper are not among them: they keep their weight in the score.
 */
public enum ModelInput {
    WORDS,
    NEIGHBOURS,
    COVERAGE,
    NAMING,
    ACCESSORY,
    KIND,
    POPULARITY,
    /** The logarithm of the price. */
    PRICE,
    /** The share that is off the original price. */
    DISCOUNT,
    RATING,
    /** Minus the logarithm of the days by which the product is older than the window's newest, counted from 30. */
    NEWNESS;

    public static final List<ModelInput> ALL = List.of(values());

    private final String key = name().toLowerCase(Locale.ROOT);

    public String key() {
        return key;
    }

    /** The weights of a stored model in the order of {@link #ALL}. Those that this release does not know are left out. */
    static float[] inOrder(Map<String, Float> weights) {
        float[] ordered = new float[ALL.size()];
        for (int input = 0; input < ordered.length; input++) {
            ordered[input] = weights.getOrDefault(ALL.get(input).key, 0f);
        }
        return ordered;
    }

    /** NaN if the product lacks it. */
    float of(float[] features, ProductFacts product) {
        return switch (this) {
            case WORDS -> (float) Math.log(Math.max(0.1f, Feature.WORDS.in(features)));
            case NEIGHBOURS -> Feature.NEIGHBOURS.in(features);
            case COVERAGE -> Feature.COVERAGE.in(features);
            case NAMING -> Feature.NAMING.in(features);
            case ACCESSORY -> Feature.ACCESSORY.in(features);
            case KIND -> Feature.KIND.in(features);
            case POPULARITY -> Feature.POPULARITY.in(features);
            case PRICE -> product.logPrice();
            case DISCOUNT -> product.discount();
            case RATING -> product.rating();
            case NEWNESS -> product.newness();
        };
    }
}
